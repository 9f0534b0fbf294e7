import dayjs from "dayjs";
import Decimal from "decimal.js";
import fc from "fast-check";
import {
  checkCatalogue,
  checkTemplate,
  escapeTemplate,
  formatWith,
  FormatWithError,
} from "../../src";
import { braces, failure } from "../support/helpers";

const DATE = new Date("2026-03-01T18:20:05Z");

test.each([
  [1772389205000, "yyyy-MM-dd", "invalid-format", "epoch"],
  ["1772389205000", "dd.MM.yyyy", "invalid-format", "epoch"],
  [1772389205, "t", "invalid-format", "epoch"],
  [1772389205, "date(long)", "invalid-value", "epoch"],
  [90, "HH:00", "invalid-format", "duration"],
  [90, "mm\\:ss", "invalid-format", "duration"],
  [DATE, "N2", "invalid-format", "is for numbers"],
  [DATE, "F2", "invalid-format", "is for numbers"],
  [DATE, "#,##0.00", "invalid-format", "is for numbers"],
])("%p as %s is refused", (v, format, code, remedy) => {
  expect(failure(code, () => formatWith(`<v:${format}>`, { v })).message).toContain(remedy);
});

test.each([
  [1, " N2", "invalid-format", "drop the space"],
  ["1", "N0 ", "invalid-format", "drop the space"],
  [1, "N0 items", "invalid-format", "outside the placeholder"],
  [1, "%", "invalid-format", "put 0 or #"],
  [DATE, "YYYY-MM-DD", "invalid-format", "yyyy for the year, and dd"],
  ["2026-03-01", "YYYY", "invalid-format", "yyyy"],
  [DATE, "MMM Do", "invalid-format", "dd or d"],
  [DATE, "h:mm A", "invalid-format", "tt"],
  [DATE, "yyyy-mm-dd", "invalid-format", "MM for the month"],
  [DATE, "HH:MM", "invalid-format", "mm for minutes"],
  [DATE, "%Y-%m-%d", "invalid-format", "strftime"],
  [DATE, "%d/%m/%y", "invalid-format", "strftime"],
  [DATE, "%H:%M", "invalid-format", "strftime"],
  [DATE, "%d %B", "invalid-format", "strftime"],
  [1, "plurl one[a] other[b]", "unknown-format", '"plural"'],
  ["a", "Select a[x] other[y]", "unknown-format", '"select"'],
  [1, "plurl other[<.>]", "invalid-block", '"plural"'],
  [1, "currency(cur)", "invalid-format", "currency(<cur>)"],
  [true, "if[Thank you]", "unknown-format", "if then[…]"],
  [1, "if(over 100)", "unknown-format", "if(over 5) then[…]"],
  ["a", "left(3)x", "unknown-format", "put | before"],
  ["a", "upper|list", "unknown-format", "straight after the colon"],
])("%p as %s is refused, and found without data", (v, format, code, remedy) => {
  const template = `<v:${format}>`;
  expect(failure(code, () => formatWith(template, { v })).message).toContain(remedy);
  expect(checkCatalogue({ defaultLocale: "en", messages: { en: { template } } })).toMatchObject([
    { severity: "error" },
  ]);
});

test.each([
  [1, "Yes;;No", "Yes"],
  [1, "'n/a'", "n/a"],
  [2.5e6, "0,,.0MM", "2.5MM"],
  [1, "currency(eur)", "€1.00"],
  [DATE, "'YYYY' yyyy", "YYYY 2026"],
  ["n/a", "YYYY", "n/a"],
  ["n/a", " N2", "n/a"],
])("%p as %s is meant", (v, format, text) => {
  expect(formatWith(`<v:${format}>`, { v })).toBe(text);
});

test.each([
  '{"mode": "fast"}',
  '{"id":7}',
  '{ "a": [1, {"b": null}] }',
  '{"a":{"b":{},"c":{"d":true}}}',
  '{"1": 0}',
])("JSON %s under braces is refused, or kept whole", (json) => {
  const template = `send ${json} to {Name} }}`;
  expect(
    failure("invalid-path", () => formatWith(template, { Name: "Ada" }, braces)).message,
  ).toContain("double its braces");
  expect(formatWith(template, { Name: "Ada" }, { ...braces, onMalformed: "keep" })).toBe(
    `send ${json} to Ada }`,
  );
});

test.each([
  ['{"a":{"b":"${x}"}}', ["${", "}"], '{"a":{"b":"1"}}'],
  ["@media{a{top:{{x}}px}}", ["{{", "}}"], "@media{a{top:1px}}"],
  ["<x> -> <<y>> <x:select other[=> <.>>]>", ["<", ">"], "1 -> <y>> => 1>"],
])("under doubling: opener, %s keeps its closers", (template, delimiters, text) => {
  const options = { delimiters, doubling: "opener" };
  expect(formatWith(template, { x: 1 }, options)).toBe(text);
  expect(formatWith(escapeTemplate(template, options), {}, options)).toBe(template);
});

test("a result depends on its value, or throws, or is meant to be text", () => {
  const later = new Date("1987-11-23T07:48:39.789Z");
  const pairs = [
    [1234567.891, 98765432123456],
    [1772389205000n, 45n],
    ["1772389205000.5", "564652119789"],
    [new Decimal("1234567.891"), new Decimal("98765432123456")],
    [DATE, later],
    [dayjs(DATE), dayjs(later)],
    [DATE.toISOString(), later.toISOString()],
    ["18:20:05", "1.07:48:39.789"],
    ["P3DT18H20M5S", "P9DT7H48M39.789S"],
    [[DATE], [later]],
    ["a", "b"],
  ];
  const piece = fc.constantFrom(
    ..."yyyy YYYY MM dd DD HH hh mm ss tt N C P x Q 2 0 # . , % : / - ( ) $ é kg \\: 'a'".split(
      " ",
    ),
    " ",
  );
  const format = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(""));
  const outcome = (text, v) => {
    try {
      return formatWith(`<v:${text}>`, { v }, { timeZone: "UTC" });
    } catch (error) {
      if (error instanceof FormatWithError && error.code !== "callback-failed") return Symbol();
      throw error;
    }
  };
  fc.assert(
    fc.property(format, fc.constantFrom(...pairs), (text, [one, other]) => {
      // Quoted text is meant, and g is the era, which these dates share.
      fc.pre(!/^[^\dA-Za-z]*$/.test(text.replace(/'a'|\\:/g, "\0")) || !/['\\]/.test(text));
      fc.pre(!text.includes("kg"));
      expect(outcome(text, one)).not.toBe(outcome(text, other));
    }),
    { numRuns: 5000 },
  );
});

test.each([".2f", ",.0f", "%.2f", "%05d", "%d", ".1%"])("printf's %s names ours", (format) => {
  const { message } = failure("invalid-format", () => formatWith(`<v:${format}>`, { v: 1.234 }));
  expect(message).toContain("F2");
});

test.each(["F2%", "N1 kg", "F2€"])("%s on a number says where its text goes", (format) => {
  const { message } = failure("invalid-format", () => formatWith(`<v:${format}>`, { v: 1.5 }));
  expect(message).toContain(`put the text after ${format.slice(0, 2)} outside`);
});

test.each([
  ["yyyy-MM-ddTHH:mm:ssZ", "Asia/Tokyo", 1],
  ["yyyy-MM-dd'T'HH:mm:ss.fff'Z'", "Europe/London", 1],
  ["zone(Asia/Tokyo)|yyyyMMddTHHmmssZ", "UTC", 1],
  ["zone(own)|HH:mmZ", "UTC", 1],
  ["zone(UTC)|yyyy-MM-ddTHH:mm:ssZ", "Asia/Tokyo", 0],
  ["zone(<zone>)|HH:mmZ", "Asia/Tokyo", 0],
  ["yyyy-MM-ddTHH:mm:ssZ", "Etc/UTC", 0],
  ["yyyy-MM-ddTHH:mm:ssK", "Asia/Tokyo", 0],
  ["HH:mm 'Zürich'", "Europe/Zurich", 0],
])("a literal Z in %s under %s gets %i warnings", (format, timeZone, count) => {
  const codes = checkTemplate(`<v:${format}>`, { timeZone }).map(({ code }) => code);
  expect(codes).toEqual(Array(count).fill("doubtful-format"));
});

// The texts are those of .NET 10.
test.each([
  [DATE, "INV-yyyyMMdd-XXXX", "INV-20260301-XXXX"],
  [DATE, "ADD-yyyy", "ADD-2026"],
  [DATE, "dd/MM/yyyy (DD)", "01/03/2026 (DD)"],
  [DATE, "M/d #1", "3/1 #1"],
  [DATE, " d", " 1"],
  [5, "MM 0", "MM 5"],
  [5, "F1 0", "F1 5"],
  [3, " Q0", " Q3"],
  [DATE, "HH:mm Uhr", "18:20 U6r"],
  [DATE, "yyyymmdd", "20262001"],
  [DATE, "HHMM", "1803"],
  [42, "No. 0000", "No42. 0000"],
  [1042, "INV-2026-000", "INV-2126-042"],
  [12.5, "0,00", "013"],
])("%p as %s is doubtful, so it is as in .NET and gets a warning", (v, format, text) => {
  expect(formatWith(`<v:${format}>`, { v }, { timeZone: "UTC" })).toBe(text);
  expect(checkTemplate(`<v:${format}>`)).toMatchObject([
    { code: "doubtful-format", severity: "warning" },
  ]);
});

test.each([
  "0 m/s",
  "HH:00",
  "yyyy-MM-01",
  "EUR € 0.00 [net]",
  "'INV-'yyyy'-XXXX'",
  "Y",
  "D",
  "yyyy-MM-ddTHH:mm:ssZ",
  "yyyyMMddHHmmss",
  "d MMM h:mmtt",
  "yyyy年M月d日",
  "#,0",
  "#,##0.00",
  "0,,.0M",
  "0.0 pcs.",
])("%s is in no doubt", (format) => {
  expect(checkTemplate(`<v:${format}>`)).toEqual([]);
});
