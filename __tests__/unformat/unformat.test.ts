import { compileMatcher, formatWith, unformat } from "../../src";
import { failure } from "../support/helpers";

const read = (template, text, options = {}) =>
  unformat(template, text, { timeZone: "UTC", ...options });
const FILES = "<n:plural =0[no files] one[one file] other[<.> files]>";

test.each(
  [
    [
      "My name is <0> and I'm <1:00> years old",
      "My name is John and I'm 07 years old",
      ["John", 7],
    ],
    ["My name is <0> <1,3><2,5>", "My name is John 123ABCDE", ["John", "123", "ABCDE"]],
    ["<0>-<1>", "hello-world-stack-overflow", ["hello", "world-stack-overflow"]],
    ['<Code:like("ABCxyz123")>', "QAZplm789", { Code: "QAZplm789" }],
    ['<Code:like("ABCxyz123")>', "QAZ789", undefined],
    ["tag=(<tag>)", "tag=()", { tag: "" }],
    ["[<w,6>]", "[   oak]", { w: "oak" }],
    ["[<w,2>]", "[birch]", { w: "birch" }],
    ["<a><b,3>", "xyzABC", { a: "xyz", b: "ABC" }],
    ["<a:D>;<b:X>", "-42;2F", { a: -42, b: 47 }],
    ["<b:X> <c:X>", "2f FFFFFF85", { b: 47, c: -123 }],
    ["<h:D2><m:D2>", "0715", { h: 7, m: 15 }],
    ["<v:C>", "1.234,50 €", { v: 1234.5 }, { locale: "de-DE" }],
    ["<v:C>", "1.234,50\u00a0€", { v: 1234.5 }, { locale: "de-DE" }],
    ["<v:N1>", "1 234,5", { v: 1234.5 }, { locale: "fr" }],
    ["<v:N0>", "12,34", undefined],
    ["<v:P1> <w:0.0;(0.0)>", "12.5% (3.5)", { v: 0.125, w: -3.5 }],
    ["<v:G> <w:G>", "1.50 2e3", { v: 1.5, w: 2000 }],
    [
      "<v:D> <w:N2>",
      "12345678901234567890 12,345,678,901,234,567.89",
      { v: 12345678901234567890n, w: "12345678901234567.89" },
    ],
    ['<v:N2|default("-")>', "-", { v: null }],
    ["<v:N2>", "", undefined],
    ['<a:left(5,".")><b:D|right(4,"0")>', "ab...0012", { a: "ab", b: 12 }],
    ["<d:yyyy-MM-dd>", "2026-02-31", undefined],
    ["<d:D>", "Monday, March 1, 2026", undefined],
    ["<d:D>", "Sunday, March 1, 2026", { d: new Date("2026-03-01") }],
    ["<d:d MMMM yyyy|upper>", "1 МАРТА 2026", { d: new Date("2026-03-01") }, { locale: "ru" }],
    [
      "<d:s>",
      "2026-03-01T12:00:00",
      { d: new Date("2026-03-01T06:30Z") },
      { timeZone: "Asia/Kolkata" },
    ],
    ["<d:s>", "2026-03-29T02:30:00", undefined, { timeZone: "Europe/Berlin" }],
    [
      "<d:dd/MMM/yyyy:HH:mm:ss zzz>",
      "10/Oct/2000:13:55:36 -0700",
      { d: new Date("2000-10-10T20:55:36Z") },
    ],
    ["<d:d> at <d:t>", "3/1/2026 at 6:20\u202fPM", { d: new Date("2026-03-01T18:20Z") }],
    ["<t:HH:mm>", "07:15", { t: "07:15" }],
    ["<t:HH:mm>", "27:15", undefined],
    ["^(<a>.*)$ [x]+\\", "^(v.*)$ [x]+\\", { a: "v" }],
    ["a.<b>", "axc", undefined],
    ["<u.name>/<u.tags[0]>/<u.tags[1]>", "a/b/c", { u: { name: "a", tags: ["b", "c"] } }],
    ["<a>-<b>-<a>", "x-y-z-x-y", { a: "x-y", b: "z" }],
    ["<a>=<a>", "x=y", undefined],
    ["<a:N0> (<a:F2>)", "1,235 (1234.56)", { a: 1234.56 }],
    ["Hi <a>!", "HI Ada!", { a: "Ada" }, { ignoreCase: true }],
    ["Hi <a>!", "HI Ada!", undefined],
    ["<a>;<b>", "&lt;&amp;;x", { a: "<&", b: "x" }, { escape: "html" }],
    ["<a>,<b>", `"x,""y",'=1`, { a: 'x,"y', b: "=1" }, { escape: "csv" }],
    [FILES, "no files", { n: 0 }],
    [FILES, "one file", { n: 1 }],
    [FILES, "1,200 files", { n: 1200 }],
    [FILES, "1 files", undefined],
    ["<n> <n:plural one[cat] other[cats]>", "3 cats", { n: 3 }],
    ["<n:ordinal one[<.>st] other[<.>th]>", "21st", { n: 21 }],
    ["<r:select admin[Boss] null[Who?] other[Hi <name>]>", "Boss", { r: "admin" }],
    ["<r:select admin[Boss] null[Who?] other[Hi <name>]>", "Who?", { r: null }],
    ["<u:select null[-] other[Hi <.name>]>", "Hi Ada", { u: { name: "Ada" } }],
    ["[<r,6:select other[<.>!]>]", "[  bob!]", { r: "bob" }],
    ["[<r,6:select a[x] other[y]>]", "[ x]", undefined],
    ["plain", "plain", {}],
  ].map(([template, text, data, options = {}]) => [template, text, data, options]),
)("%s on %j", (template, text, data, options) => {
  expect(read(template, text, options)).toEqual(data);
});

test("onAmbiguous shows two readings", () => {
  const { message } = failure("ambiguous-match", () =>
    read("<0>-<1>", "hello-world-stack-overflow", { onAmbiguous: "throw" }),
  );
  expect(message).toContain('["hello","world-stack-overflow"]\n  ["hello-world","stack-overflow"]');
  expect(read("<0>-<1:D>", "a-b-1", { onAmbiguous: "throw" })).toEqual(["a-b", 1]);
  failure("invalid-option", () => read("<a>", "", { onAmbiguous: "last" }));
});

test.each([
  ["<a:list>", "list"],
  ["<a><b>", 'where "a" ends'],
  ["<a><b:select x[<c>] other[y]>", 'where "a" ends'],
  ["<a> <a.b>", "inside a value"],
  ["<t:HH> <t:mm>", "parts of a date"],
])("%s is refused when the matcher is built", (template, reason) => {
  expect(failure("irreversible-template", () => compileMatcher(template)).message).toContain(
    reason,
  );
});

test("an escape function and a misspelt format are refused", () => {
  failure("irreversible-template", () => compileMatcher("<a>", { escape: (text) => text }));
  failure("unknown-format", () => compileMatcher("<a:uper>"));
});

test("paths harm nothing", () => {
  const data = read("<__proto__.x> <constructor.prototype.y> <a[999999999]>", "1 2 3");
  expect(JSON.stringify(data)).toBe(
    '{"__proto__":{"x":"1"},"constructor":{"prototype":{"y":"2"}},"a":{"999999999":"3"}}',
  );
  expect([{}.x, {}.y, Object.getPrototypeOf(data)]).toEqual([
    undefined,
    undefined,
    Object.prototype,
  ]);
});

test.each([
  [
    "id=<n:D>",
    "x id=123, id=-4 id=?",
    [
      [{ n: 123 }, 2, 8],
      [{ n: -4 }, 10, 15],
    ],
  ],
  [
    "<k>: <v>",
    "junk\na: b c\r\nd: e",
    [
      [{ k: "a", v: "b c" }, 5, 11],
      [{ k: "d", v: "e" }, 13, 17],
    ],
  ],
  [
    "<n:D> kg",
    "a 007 kg, 12 kg",
    [
      [{ n: 7 }, 2, 8],
      [{ n: 12 }, 10, 15],
    ],
  ],
])("matchAll of %s", (template, text, matches) => {
  expect([...compileMatcher(template).matchAll(text)]).toEqual(
    matches.map(([data, start, end]) => ({ data, start, end })),
  );
});

// The step limit stands in for a clock: a search that is not linear would pass it.
test.each([
  ["text", "", ",", "a,"],
  ["aligned", ",1", ",", "a,"],
  ["number", ":D", "", "1"],
])("twenty %s fields fail on a near miss in linear steps", (_, format, gap, unit) => {
  const template = `${Array.from({ length: 20 }, (_, index) => `<f${index}${format}>`).join(gap)};<last:D2>`;
  const text = `${unit.repeat(20000)};x`;
  expect(read(template, text, { limits: { steps: 5 * text.length } })).toBeUndefined();
});

test("a search that repeats cannot run away", () => {
  failure("limit-exceeded", () =>
    read("<a>,<b>,<c>,<d>,<a>!", `x${",y".repeat(500)}!`, { limits: { steps: 1e5 } }),
  );
});

test.each([
  ["Total <n:N0>", "Total 98765, Total 1,200", [1200]],
  ["Paid <n:C0>", "Paid $1500", []],
  ["w=<n:F1>", "w=12.39 w=1.5", [1.5]],
  ["<n:D>0", "1205", [12]],
])("matchAll of %s takes no part of a number in %s", (template, text, numbers) => {
  expect([...compileMatcher(template).matchAll(text)].map(({ data }) => data.n)).toEqual(numbers);
});

test("money, iso and clock read back", () => {
  const template =
    "<a:money(USD)> <b:money(JPY)> <c:iso> <d:iso> <e:clock> <f:duration(s)|clock(m)>";
  const text = "-$1,500.25 ¥1,500 2026-03-14T09:30:00.000Z 2026-03-14 27:07:23 62:05";
  const data = unformat(template, text);
  expect(data).toMatchObject({ a: -150025, b: 1500, c: new Date("2026-03-14T09:30Z"), f: 3725 });
  expect(formatWith(template, data)).toBe(text);
  expect(unformat("<a:money(USD)>", "$1.5")).toBeUndefined();
});

test.each([
  ...["round(2)", "decimals(2)", "json", "sort", "reverse", "where(a)", 'split(",")'],
  ...["plus(1 day)", "until(2026-01-01, days)", "assume(UTC)"],
])("%s is refused by name", (step) => {
  const error = failure("irreversible-template", () => unformat(`<a:${step}>`, "1"));
  expect(error.message.split("\n")[0]).toContain(step.split("(")[0]);
});

test.each(["<let a = b><a>", "<@p(a: 1)>", "<@p:upper>"])("%s is refused", (template) => {
  failure("irreversible-template", () => unformat(template, "1", { templates: { p: "<a>" } }));
});
