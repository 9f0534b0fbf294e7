import { createCatalogue, formatSymbol, formatWith } from "../../src";
import { failure } from "../support/helpers";

const show = (value, format, options = {}) =>
  formatWith(`<v:${format}>`, { v: value }, { timeZone: "UTC", ...options });

test.each(
  [
    ["istanbul", "upper", "İSTANBUL", "tr"],
    ["ÄB", "lower", "äb"],
    ["¿qué tal?", "capitalize", "¿Qué tal?"],
    ["ijs", "capitalize", "IJs", "nl"],
    [" a ", "trim | upper", "A"],
    ["a.b.c", 'replace(".", "$&>")', "a$&>b$&>c"],
    ["a|b", 'replace("|",-)|upper', "A-B"],
    [undefined, 'default("n/a")', "n/a"],
    [null, "N2|upper|default(none)", "none"],
    [undefined, "default(0)|N2", "0.00"],
    ["", "default(x)", ""],
    ["2026-03-01", "MMMM|upper", "MARCH"],
    [12, "0|0", "1|2"],
    [1, "0'|upper|'", "1|upper|"],
    ["abcdef", "left(3)", "abc"],
    ["ab", "center(5,*)", "*ab**"],
    [null, "right(2)", "  "],
    ["日本語", "left(5)", "日本 "],
    ["e\u0301👩‍👩‍👧🇯🇵❤️", "right(8,.)", ".e\u0301👩‍👩‍👧🇯🇵❤️"],
    ["ｶﾞｷ", "left(4,.)", "ｶﾞｷ."],
    ["a", "left(4,＊)", "a＊ "],
    ["👩‍👩‍👧".repeat(100), "truncate(150)", `${"👩‍👩‍👧".repeat(74)}…`],
    ["abcdef", "truncate(6)", "abcdef"],
    ["abcdef", 'truncate(5,"..")', "abc.."],
    ["1234.5", "currency(EUR)", "€1,234.50"],
    ["n/a", "currency(EUR)", "n/a"],
    [1234567, "compact", "1.2M"],
    [5, "unit(kilometer,long)", "5 kilometers"],
    [-3, "relative(day)", "3 days ago"],
    [-1, "relative(day)", "yesterday"],
    [-1, "relative(day,always)", "1 day ago"],
    ["2026-03-01", "date(long)", "March 1, 2026"],
    [new Date("2026-03-01T18:20Z"), "time(short)", "6:20 PM"],
    [12, "compact", "12", "ar-EG"],
    [12, "compact", "١٢", "ar-EG-u-nu-arab"],
    ["QÄZ-789", 'like("ABC-123")', "QÄZ-789"],
  ].map(([value, format, text, locale = "en-US"]) => [value, format, text, locale]),
)("%p through %s", (value, format, text, locale) => {
  expect(show(value, format, { locale })).toBe(text);
});

test("columns", () => {
  expect(formatWith('<0:left(10,"-")><1:right(10,"*")>', ["Hello", "World"])).toBe(
    "Hello-----*****World",
  );
});

test.each([
  ["a", "left", "invalid-format"],
  ["a", "left(x)", "invalid-format"],
  ["a", "upper(1)", "invalid-format"],
  [1, "currency(EURO)", "invalid-format"],
  [1, "unit(parsec)", "invalid-format"],
  [true, "compact", "invalid-value"],
  ["QAZ789", 'like("ABCxyz123")', "invalid-value"],
  ["a", "upper|lowr", "unknown-format"],
  ["a", "uper|lower", "unknown-format"],
  [1, "valueOf", "unknown-format"],
])("%p through %s is %s", (value, format, code) => {
  failure(code, () => show(value, format));
});

test("a misspelt name gets a suggestion", () => {
  expect(failure("unknown-format", () => show("a", "uper")).message).toContain(
    'did you mean "upper"?',
  );
});

test("users' formatters come first and get the context", () => {
  const formatters = {
    upper: () => "mine",
    tag: (value, { args, locale, timeZone, format }) =>
      [format(value, "N1"), locale, timeZone, ...args].join("/"),
  };
  expect(show(1, 'tag(a, "b,c")', { formatters, locale: "de" })).toBe("1,0/de/UTC/a/b,c");
  expect(show("a", "upper", { formatters })).toBe("mine");
  expect(show(null, "tag", { formatters })).toBe("");
  expect(show("a", "upper")).toBe("A");
});

test("customFormat adds formats and passes the rest on", () => {
  const radixes = { bin: 2, oct: 8, hex: 16 };
  const customFormat = (value, format) =>
    Number.isInteger(value) && radixes[format] ? value.toString(radixes[format]) : undefined;
  expect(
    formatWith("<0:bin> <0:oct> <0:hex|upper> <0:N1> <1:upper>", [255, "a"], { customFormat }),
  ).toBe("11111111 377 FF 255.0 A");
});

test("a class formats itself, and can pass", () => {
  class Temperature {
    [formatSymbol](format, context) {
      return format === "kelvin" ? `${context.format(293.15, "F1")} K` : undefined;
    }
    toString() {
      return "20 °C";
    }
  }
  expect(
    formatWith("<t:kelvin> <t> <t:kelvin|lower>", { t: new Temperature() }, { locale: "de" }),
  ).toBe("293,2 K 20 °C 293,2 k");
});

test("what a formatter throws is the cause", () => {
  const cause = new RangeError("mine");
  const boom = () => {
    throw cause;
  };
  expect(failure("callback-failed", () => show(1, "boom", { formatters: { boom } })).cause).toBe(
    cause,
  );
  expect(failure("callback-failed", () => show({ toString: boom }, "upper")).cause).toBe(cause);
});

test("so is the error of a translator that a formatter calls", () => {
  const t = createCatalogue({ defaultLocale: "en", messages: { en: {} } }).translator();
  const { cause } = failure("callback-failed", () =>
    show("gone", "t", { formatters: { t: (key) => t(key) } }),
  );
  expect(cause).toMatchObject({ code: "missing-message", key: "gone" });
});

test.each([
  ["currency(USD)", -0.001, "$0.00"],
  ["currency(JPY)", "-0.4", "¥0"],
  ["currency(USD)", -0, "$0.00"],
  ["currency(USD)", -0.005, "-$0.01"],
  ["compact", -0, "0"],
  ["unit(meter)", -0.0001, "0 m"],
  ["bytes", -0.01, "0 bytes"],
])("%s on %p has a minus sign only beside a digit that is not zero", (format, n, text) => {
  expect(formatWith(`<n:${format}>`, { n })).toBe(text);
});

test("slug takes a long run of marks in pieces", () => {
  const marks = "\u0301".repeat(4e4) + "\u0323".repeat(4e4);
  expect(formatWith("<0:slug>", [`a${marks} b`])).toBe("a-b");
  expect(formatWith("<0:slug>", [`я${marks}`])).toHaveLength(8e4 + 1);
});
