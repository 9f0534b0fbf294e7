import dayjs from "dayjs";
import fc from "fast-check";
import { DateTime, Duration } from "luxon";
import moment from "moment";
import { checkTemplate, createCatalogue, formatWith, unformat } from "../../src";
import { i18next, icu } from "../../src/syntaxes";
import { failure } from "../support/helpers";

const strict = { strict: true, timeZone: "UTC" };

test.each([
  ["<v:C>", "12,50", "invalid-value", "convert it in the data"],
  ["<v:N2>", "n/a", "invalid-value", "convert it in the data"],
  ["<v:N2>", "", "invalid-value", "convert it in the data"],
  ["<v:N2>", true, "invalid-value", "convert it in the data"],
  ["<v:N2>", "2026-03-01", "invalid-value", "convert it in the data"],
  ["<v:N2>", [1, "x"], "invalid-value", "convert it in the data"],
  ["<v:yyyy-MM-dd>", "03/04/2026", "invalid-value", "convert it in the data"],
  ["<v:d>", "2026-02-30", "invalid-value", "convert it in the data"],
  ["<v:d>", 1772389205000, "invalid-value", "epoch(ms)"],
  ["<v:D>", "1772389205", "invalid-value", "epoch(s)"],
  ["<v:g>", [1772389205.5], "invalid-value", "drop the format"],
  ["<v:R>", 1772389205000, "invalid-value", "epoch(ms)"],
  ["<v:yyyy>", "2024", "invalid-value", "convert it in the data"],
  ["<v:currency(EUR)>", "12,50", "invalid-value", "convert it in the data"],
  ["<v:date(long)>", "soon", "invalid-value", "convert it in the data"],
  ["<v:words>", "long", "invalid-value", "convert it in the data"],
  ["<v:times(2)>", " ", "invalid-value", "convert it in the data"],
  ['<v:or("-")|C>', "12,50", "invalid-value", "convert it in the data"],
  ['<none:or("-")|C><v:C>', "-", "invalid-value", "convert it in the data"],
  ["<none:or(<v>)|C>", "12,50", "invalid-value", "convert it in the data"],
  ["<v>", null, "missing-value", "or(…)"],
  ["<v.name,5:upper>", null, "missing-value", "or(…)"],
  ["<v:left(4)>", null, "missing-value", "or(…)"],
  ["<none:default(<v>)|C>", "12,50", "invalid-value", "convert it in the data"],
  ["<v:C>", NaN, "invalid-value", "found NaN"],
  ["<v:currency(EUR)>", NaN, "invalid-value", "found NaN"],
  ["<v:plural other[<.>]>", NaN, "invalid-value", "found NaN"],
  ["<none:or(<v>)>", null, "missing-value", "or(…)"],
  ["<v>", ["a", null], "missing-value", "or(…)"],
  ["<v:compact>", [1, null], "missing-value", "or(…)"],
  ["<v:list>", ["a", null], "missing-value", "one of its items"],
  ["<v:list>", null, "missing-value", "empty[…]"],
  ["<v:select a[] other[]>", null, "missing-value", "null[…]"],
  ["<v:plural other[]>", null, "missing-value", "inside an if"],
  ["<v:if then[a]>", "0", "invalid-value", "over 0"],
  ["<v:if then[a]>", " 0.00", "invalid-value", "over 0"],
  ["<if one and not v then[a]>", "False", "invalid-value", "with is"],
  ["<v>", dayjs(0), "invalid-value", "give it a format"],
  ["<v:upper>", moment(0), "invalid-value", "give it a format"],
  ["<v>", [DateTime.fromMillis(0)], "invalid-value", "give it a format"],
  ["<v>", Duration.fromMillis(1), "invalid-value", "give it a format"],
  ["<v:Upper>", "ada", "unknown-format", "write upper"],
  ["<v:Title>", "ada", "unknown-format", "write title"],
  ["<v:Q>", "ada", "invalid-format", "does nothing"],
])("%s on %j is a result, and under strict %s", (template, v, code, remedy) => {
  const data = { v, one: 1, none: null };
  expect(formatWith(template, data)).toEqual(expect.any(String));
  const error = failure(code, () => formatWith(template, data, strict));
  expect(error.message).toContain(remedy);
  expect(error.line).toBe(1);
});

test.each([
  [
    "<v:epoch(ms)|d> <v:D1> <v:F> <v>",
    1772389205000,
    "3/1/2026 1772389205000 1772389205000.00 1772389205000",
  ],
  ["<v:D> <v:g>", 12345678, "12345678 12345678"],
  ['<v:or("")>', null, ""],
  ['<v:default("n/a")|C>', null, "n/a"],
  ['<v:or("n/a")|upper|currency(EUR)>', " ", "N/A"],
  ['<v:C|or("-")>', "", "-"],
  ['<v:times(2)|C|or("-")>', "", "-"],
  ["<v:select null[none] other[]>", null, "none"],
  ["<v,5:list empty[none]>", null, " none"],
  ["<v:if then[<v>] else[no]> <if v over 0 or v then[a] else[b]>", null, "no b"],
  ['<v:if(over 0) then[a] else[b]><if v is "0" then[c]>', "0", "bc"],
  ["<v:if then[a]>", "007", "a"],
  ['<"5":minus(<v>)>', null, "5"],
  ["<v:C>", "12.5 ", "$12.50"],
  ["<v:N>", "0f8fad5b-d9cb-469f-a165-70867728950e", "0f8fad5bd9cb469fa16570867728950e"],
  ["<v> <v:zone(Asia/Tokyo)>", new Date(0), "1/1/1970 12:00:00 AM 1/1/1970 9:00:00 AM"],
  ["<v:yyyy|upper>", dayjs(0), "1970"],
  ["<v:duration(s)>", 5, "00:00:05"],
  ["<v>", new URL("https://example.com"), "https://example.com/"],
])("under strict, %s on %j is %j", (template, v, text) => {
  expect(formatWith(template, { v }, strict)).toBe(text);
});

test("it changes no text", () => {
  const value = fc.constantFrom(
    null,
    undefined,
    "",
    " ",
    "0",
    "12,50",
    " 1 ",
    "n/a",
    true,
    0,
    1.5,
    "2026-03-01",
    [],
    [1, null],
    new Date(0),
    dayjs(0),
  );
  const step = fc.constantFrom(
    "C",
    "d",
    "upper",
    'or("x")',
    "default(<b>)",
    "or(<b>)",
    "times(2)",
    "date",
    "left(3)",
    "Upper",
  );
  const format = fc.oneof(
    fc.array(step, { minLength: 1, maxLength: 3 }).map((steps) => steps.join("|")),
    fc.constantFrom(
      "if then[a] else[b]",
      "list empty[e]",
      "select 0[z] other[<.>]",
      "plural other[<.>]",
    ),
  );
  const outcome = (...given) => {
    try {
      return formatWith(...given);
    } catch (error) {
      return error;
    }
  };
  fc.assert(
    fc.property(
      format,
      value,
      value,
      fc.constantFrom("throw", "keep", "empty"),
      (text, a, b, onMissing) => {
        const result = outcome(`<a:${text}>`, { a, b }, { ...strict, onMissing });
        fc.pre(typeof result === "string");
        expect(outcome(`<a:${text}>`, { a, b }, { timeZone: "UTC", onMissing })).toBe(result);
      },
    ),
    { numRuns: 1000 },
  );
});

test("a null is as good as a missing value where those write nothing, or a hook gives it", () => {
  expect(formatWith("<a>", { a: null }, { ...strict, onMissing: "empty" })).toBe("");
  expect(formatWith("<a>", {}, { ...strict, onMissing: () => null })).toBe("");
});

test("a handler that takes the format has the last word", () => {
  expect(formatWith("<a:N2>", (path, format) => `${path} ${format}`, strict)).toBe("a N2");
  failure("invalid-value", () => formatWith("<a:N2>", (path) => path, strict));
});

test("it holds in includes, catalogues and the other syntaxes", () => {
  failure("missing-value", () =>
    formatWith("<@t>", { a: null }, { ...strict, templates: { t: "<a>" } }),
  );
  const t = createCatalogue({ defaultLocale: "en", messages: { en: { k: "<a:C>" } } }).translator();
  expect(t("k", { a: "x" })).toBe("x");
  failure("invalid-value", () => t("k", { a: "x" }, strict));
  for (const [syntax, template] of [
    [icu, "{a, number}"],
    [icu, "{a, date}"],
    [i18next, "{{a, number}}"],
  ]) {
    failure("invalid-value", () => formatWith(template, { a: "x" }, { ...strict, syntax }));
    failure("missing-value", () => formatWith(template, { a: null }, { ...strict, syntax }));
  }
});

test("unformat reads the same, and the checks pass what is sound", () => {
  const template = '<a:C|default("-")> <b:if then[y] else[n]> <d:date(long)> <w:duration(s)|words>';
  expect(checkTemplate(template, strict)).toEqual([]);
  expect(unformat('<a:C|default("-")> <b>', "- 0", strict)).toEqual({ a: null, b: "0" });
});

test.each(["<a:Upper>", "<a:UPPER>", "<a:Title>", "<a:Default(x)>", "<a:Trim|Upper>", "<a:Twice>"])(
  "%s gets a warning, and under strict an error",
  (template) => {
    const options = { formatters: { twice: String } };
    const message = expect.stringContaining("for the formatter, write");
    expect(checkTemplate(template, options)).toMatchObject([{ severity: "warning", message }]);
    expect(checkTemplate(template, { ...options, strict: true })).toMatchObject([
      { severity: "error", message },
    ]);
  },
);

test("two formatters may differ in letter case alone", () => {
  expect(checkTemplate("<a:Upper> <a:upper>", { formatters: { Upper: String } })).toEqual([]);
});
