import { checkTemplate, formatSymbol, formatWith, unformat } from "../../src";
import { failure } from "../support/helpers";

const money = { [formatSymbol]: () => "EUR 1234.50" };

describe("a column and a number", () => {
  test.each([
    ["F2|right(6)", 1234567.89, "1234567.89"],
    ["right(5)", 200000, "200000"],
    ["center(3)", -12.5, "-12.5"],
    ["right(3)", 10n ** 20n, "100000000000000000000"],
    ["right(5)", "200000", "200000"],
    ["right(5)", "$1,234.50", "$1,234.50"],
    ["right(5)", "(1,234.50)", "(1,234.50)"],
    ["right(5)", "\x1b[31m200000\x1b[39m", "\x1b[31m200000\x1b[39m"],
    ["plus(0.5)|right(2)", 100, "100.5"],
    ["N0|left(3)", 12345, "12,345"],
    ["currency(USD)|left(4)", 1234, "$1,234.00"],
    ['F2|replace(".", "")|left(4)', 1234.5, "123450"],
    ["N0|left(4)", [1000, 2000], "1,000, 2,000"],
    ["C|left(4)", money, "EUR 1234.50"],
    ["N0|right(8)", 12345, "  12,345"],
  ])("%s on %p is whole", (format, n, text) => {
    expect(formatWith(`<n:${format}>`, { n })).toBe(text);
  });

  test.each([
    ["left(2)", 2026, "20"],
    ["N0|truncate(4)", 12345, "12,…"],
    ["right(3)", "pencil", "pen"],
    ["C|left(3)", "unknown", "unk"],
    ["D|left(6)", "2026-03-01", "Sunday"],
    ["epoch(s)|D|left(3)", 0, "Thu"],
    ["N|left(8)", "0f8fad5b-d9cb-469f-a165-70867728950e", "0f8fad5b"],
  ])("%s on %p still cuts", (format, n, text) => {
    expect(formatWith(`<n:${format}>`, { n }, { timeZone: "UTC" })).toBe(text);
  });

  test("one placeholder's number does not spare the next one's text", () => {
    expect(formatWith("<n:N0|left(2)> <s:left(2)>", { n: 1000, s: "abc" })).toBe("1,000 ab");
  });

  test("a user's formatter gets the same from its context", () => {
    const formatters = { cell: (value, { format }) => format(value, "F1|left(3)") };
    expect(formatWith("<0:cell>", 1234, { formatters })).toBe("1234.0");
  });

  test("unformat reads a wider number, where no reading in the column fits", () => {
    expect(unformat("[<n:F2|right(6)>]", "[1234567.89]")).toEqual({ n: 1234567.89 });
    expect(unformat("[<n:right(2)>]", "[200000]")).toEqual({ n: "200000" });
    const options = { onAmbiguous: "throw" };
    expect(unformat("<a:right(3)><b>", "12345", options)).toEqual({ a: "123", b: "45" });
    expect(unformat('<a:D|right(3,"0")><b:D|right(3,"0")>', "1234567")).toBeUndefined();
    expect(unformat("[<s:right(2)>]", "[abc]")).toBeUndefined();
  });
});

describe("a column and a terminal's codes", () => {
  const [red, bold, off, plain] = ["31", "1", "0", "39"].map((code) => `\x1b[${code}m`);
  const link = (url) => `\x1b]8;;${url}\x1b\\`;

  test.each([
    ["left(4)", `${red}ab${off}`, `${red}ab${off}  `],
    ["right(3)", `${bold}${red}日${off}`, ` ${bold}${red}日${off}`],
    ["left(2)", `${red}abcd${plain}`, `${red}ab${plain}`],
    ["left(2)", `${red}ab${bold}cd${off}${off}`, `${red}ab${off}`],
    ["left(2)", `abcd${off}`, `ab${off}`],
    ["left(2)", `\x1b[38;5;0mabc\x1b[48;5;0md\x1b[m`, `\x1b[38;5;0mab\x1b[m`],
    ["left(2)", `${link("http://a")}abcd${link("")}`, `${link("http://a")}ab${link("")}`],
    ["truncate(4)", `${red}abcd${off}`, `${red}abcd${off}`],
    ["truncate(3)", `${red}abcd${off}`, `${red}ab${off}…`],
  ])("%s on %j", (format, s, text) => {
    expect(formatWith(`<s:${format}>`, { s })).toBe(text);
  });

  test("an alignment counts them, as .NET does", () => {
    expect(formatWith("<s,8>", { s: `${red}a` })).toBe(`  ${red}a`);
  });
});

test.each([
  ["line", "left(6)", "a\nb", "a b   "],
  ["line", "left(6)", "a\r\n\u2028\tb", "a b   "],
  ["line", "truncate(3)", "a\nb\nc", "a …"],
  ["line", "left(7)", "\x1b[31ma", " [31ma "],
  ["filename", "left(5)", "a\r\nb", "a__b "],
])("under escape %s, %s on %j counts what is written", (escape, format, s, text) => {
  expect(formatWith(`<s:${format}>`, { s }, { escape })).toBe(text);
});

test("a width that is no number is refused, whatever the value", () => {
  failure("invalid-format", () => formatWith("<a:right(x)>", { a: {} }));
  expect(checkTemplate("<a:right(x)>")).toMatchObject([{ code: "unknown-format" }]);
});
