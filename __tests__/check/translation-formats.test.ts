// What a translation may change of a format, and what it must keep.
import { checkCatalogue } from "../../src";
import { i18next, icu } from "../../src/syntaxes";

const check = (en, fr, syntax = undefined) =>
  checkCatalogue({ defaultLocale: "en", messages: { en, fr }, syntax });
const codes = (original, translation, syntax = undefined) =>
  check({ a: original }, { a: translation }, syntax).map(({ code }) => code);

test.each([
  ["<n:currency(USD)>", "<n:currency(EUR)>"],
  ["<n:unit(mile)>", "<n:unit(kilometer)>"],
  ["<n:epoch(s)|d MMM>", "<n:epoch(ms)|d MMM>"],
  ["<d:zone(UTC)|HH:mm>", "<d:HH:mm>"],
  ["<d:MMM d>", "<d:HH:mm>"],
  ["{n, number, percent}", "{n, number}", icu],
  ["{n, number, ::currency/USD}", "{n, number, ::currency/EUR}", icu],
  ["{d, date, short}", "{d, time, short}", icu],
  ["{d, date}", "{d, time}", icu],
  ["{{n, currency(USD)}}", "{{n, currency(EUR)}}", i18next],
])("%s as %s is a mismatch", (original, translation, syntax = undefined) => {
  expect(codes(original, translation, syntax)).toEqual(["format-mismatch"]);
});

test.each([
  ["<d:MMM d, yyyy>", "<d:d MMMM yyyy|lower>"],
  ["<d:date(long)>", "<d:dd.MM.yyyy>"],
  ["<d:zone(UTC)|h:mm tt>", "<d:zone(UTC)|HH:mm>"],
  ["{n, number, percent}", "{n, number, ::percent}", icu],
  ["{d, date, short}", "{d, date, ::yMMMd}", icu],
  ["{{d, datetime}}", "{{d, datetime(month: long)}}", i18next],
])("%s as %s is the translator's choice", (original, translation, syntax = undefined) => {
  expect(codes(original, translation, syntax)).toEqual([]);
});

test("French needs i18next's key for a million, which would otherwise read English", () => {
  const forms = { n_one: "{{count}} a", n_other: "{{count}} b" };
  expect(check(forms, forms, i18next)).toMatchObject([
    { code: "plural-forms", severity: "warning", message: expect.stringContaining('"n_many"') },
  ]);
  expect(check(forms, { ...forms, n_many: "{{count}} c" }, i18next)).toEqual([]);
  expect(check(forms, { ...forms, n: "{{count}} c" }, i18next)).toEqual([]);
  expect(codes(...Array(2).fill("<n:plural one[<.> a] other[<.> b]>"))).toEqual([]);
});
