// Translations whose readers would see the wrong number, or none.
import { checkCatalogue } from "../../src";
import { i18next } from "../../src/syntaxes";

const DAYS = "<N:plural one[a day] other[<.> days]>";

function problemsOf(locale, text, original = DAYS) {
  const messages = { en: { k: original }, [locale]: { k: text } };
  return checkCatalogue({ defaultLocale: "en", messages }).map(
    ({ code, message }) => `${code}: ${message.split(" (line")[0]}`,
  );
}

test.each([
  ["ru", "<N:plural one[день] few[<.> дня] other[<.> дней]>", "plural-forms: In ru, 21 also"],
  ["fr", "<N:plural one[un jour] other[<.> jours]>", "plural-forms: In fr, 0 also"],
  [
    "de",
    "<N:plural one[Tag] other[{N} Tage]>",
    "dropped-placeholder: The original shows the number",
  ],
  [
    "de",
    "{N} Tage",
    'dropped-placeholder: Leaves out "N"; braces are plain text here, so write <N>',
  ],
])("in %s, %j is reported as %s", (locale, text, start) => {
  expect(problemsOf(locale, text)).toEqual([expect.stringContaining(start)]);
});

test.each([
  ["de", "<N:plural one[ein Tag] other[<.> Tage]>"],
  ["de", "<N> <N:plural one[Tag] other[Tage]>"],
  ["fr", "<N:plural =0[aucun jour] one[un jour] other[<.> jours]>"],
  ["fr", "<N:plural one[ce jour] other[ces <.> jours]>"],
  ["fr", "<N> <N:plural one[jour] other[jours]>"],
  ["ru", "<N:plural =1[день] one[<.> день] few[<.> дня] other[<.> дней]>"],
])("in %s, %j is sound", (locale, text) => {
  expect(problemsOf(locale, text).filter((each) => !each.startsWith("format-"))).toEqual([]);
});

test("a time in place of a date is another format, and another length of date is not", () => {
  expect(problemsOf("de", "<At:time(long)>", "<At:date(long)>")).toEqual([
    expect.stringContaining("format-mismatch"),
  ]);
  expect(problemsOf("de", "<At:date(short)>", "<At:date(long)>")).toEqual([]);
});

test("a key for one that spells its number out is reported where 0 takes it too", () => {
  const forms = { day_one: "un jour", day_other: "{{count}} jours" };
  const check = (fr) => checkCatalogue({ defaultLocale: "fr", messages: { fr }, syntax: i18next });
  expect(check(forms)).toMatchObject([{ code: "plural-forms", key: "day_one" }]);
  expect(check({ ...forms, day_zero: "aucun jour" })).toEqual([]);
});
