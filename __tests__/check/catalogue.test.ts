import { checkCatalogue } from "../../src";
import { braces, failure } from "../support/helpers";

const check = (messages, options = {}) =>
  checkCatalogue({ defaultLocale: "en", messages, ...options });
const PLURAL = "<n:plural one[<.> file] other[<.> files]>";

test.each([
  ["<a>", "<a", ["error syntax"]],
  ["<a>", "<b>", ["error unknown-placeholder", "warning dropped-placeholder"]],
  ["<a>", "<a> <app.name>", []],
  ["<a>", "<a:uper>", ["error unknown-format", "warning format-mismatch"]],
  ["<a>", "<a:left(x)>", ["error unknown-format"]],
  ["<a:N2>", "<a:Z2>", ["error unknown-format", "warning format-mismatch"]],
  ["<a:X8>", "<a: X8>", ["error unknown-format", "warning format-mismatch"]],
  ["<a:C>", "<a>", ["warning format-mismatch"]],
  ["<a:MMMM d>", "<a:d MMMM|upper>", []],
  ['<a:like("A1")> <b:date(long)> <c:mine>', '<a:like("A1")> <b:date(long)> <c:mine>', []],
  ["<a>", "＜a＞", ["warning full-width-delimiter", "warning dropped-placeholder"]],
  ["<a>", "", ["warning untranslated"]],
  [PLURAL, PLURAL, ["warning plural-forms"]],
  [PLURAL, "<n:plural =1[plik] few[<.> pliki] many[<n> plików] other[<.> pliku]>", []],
  [
    "<xs:list each[<.a>]>",
    "<xs:list each[<.b>]>",
    ["error unknown-placeholder", "warning dropped-placeholder"],
  ],
  ["<u:select other[<.a>]>", "<u:select other[<u.a>]>", []],
])("%s translated as %s", (en, pl, found) => {
  const problems = check(
    { en: { k: en }, pl: { k: pl } },
    { globals: { app: {} }, formatters: { mine: String } },
  );
  expect(problems.map(({ severity, code }) => `${severity} ${code}`)).toEqual(found);
  expect(problems.every(({ locale, key }) => locale === "pl" && key === "k")).toBe(true);
});

test("unused and colliding keys", () => {
  const problems = check({
    en: { "a.b": "1", a: { b: "2" } },
    de: { "a.b": "1", old: "x" },
    "de-AT": {},
  });
  expect(problems.map(({ locale, key, code }) => [locale, key, code])).toEqual([
    ["en", "a.b", "duplicate-key"],
    ["de", "old", "unused-key"],
  ]);
});

test.each([
  ["Hi {name}", '["{", "}"]'],
  ["<b>Hi</b> {{ name }}", '["{{", "}}"]'],
])("messages like %s name the delimiters option", (text, pair) => {
  expect(check({ en: { a: text, b: text, c: "plain" } })[0]).toMatchObject({
    code: "wrong-delimiters",
    severity: "error",
    message: expect.stringContaining(pair),
  });
});

test("the right delimiters raise nothing, and a wrong default locale is an error", () => {
  expect(check({ en: { a: "Hi {name}" } }, braces)).toEqual([]);
  failure("invalid-messages", () => check({ de: {} }));
});
