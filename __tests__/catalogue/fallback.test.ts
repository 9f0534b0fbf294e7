import { match } from "@formatjs/intl-localematcher";
import { createCatalogue } from "../../src";
import { failure } from "../support/helpers";

function served(request, locales, defaultLocale = "ja") {
  const messages = Object.fromEntries([...locales, defaultLocale].map((tag) => [tag, { tag }]));
  return createCatalogue({ defaultLocale, messages }).translator(request)("tag");
}

test.each([
  ["es-MX es-AR es-US es-CA es-ES es-DE es-419 es", "es es-419"],
  ["pt-AO pt-MZ pt-CH pt-DE pt-US pt-AR pt-BR pt", "pt-BR pt-PT"],
  ["en-AU en-IN en-IE en-ZA en-NZ en-DE en-CA en-PH en-PR en", "en-US en-GB"],
  ["zh-TW zh-HK zh-SG zh-CN zh", "zh-Hans zh-Hant"],
  ["zh-MO zh-HK", "zh-TW zh-HK"],
  ["sr-ME sr-RS sr-Latn-BA", "sr sr-Latn"],
  ["nn nb nb-NO", "en no"],
  ["de-AT de-CH fr-CA", "de fr"],
])("readers of %s get from %s what FormatJS's matcher picks", (readers, locales) => {
  const available = locales.split(" ");
  const picks = (pick) => readers.split(" ").map((reader) => `${reader} ${pick(reader)}`);
  expect(picks((reader) => served(reader, available))).toEqual(
    picks((reader) => match([reader], available, "ja")),
  );
});

test.each([
  ["en-GB", "en-x-pseudo en-XA en-US", "en-US"],
  ["en-x-pseudo", "en-US en-x-pseudo", "en-x-pseudo"],
  ["es-MX", "es-AR es", "es"],
  ["es-JP", "es es-419", "es-419"],
  ["pt-US", "pt-PT pt", "pt"],
  ["hi-Latn", "hi en en-GB en-IN", "en-IN"],
  ["hi-Latn", "en-IN hi-Latn", "hi-Latn"],
  ["hi", "en-IN", "ja"],
  ["ht", "fr-CA fr", "fr"],
  ["ht", "fr fr-HT", "fr-HT"],
  ["de-CH,fr;q=0.9,de;q=0", "de fr", "fr"],
  ["de-CH,fr;q=0.9,de;q=0", "de de-CH fr", "de-CH"],
  ["sr_RS@latin", "sr sr-Latn", "sr-Latn"],
  [new Intl.Locale("de-AT"), "de", "de"],
  [[new Intl.Locale("fr"), "de"], "de fr", "fr"],
])("%s gets from %s: %s", (request, locales, tag) => {
  expect(served(request, locales.split(" "))).toBe(tag);
});

test("a missing value is the caller's fault, and no translation's", () => {
  const onError = jest.fn();
  const messages = { en: { a: "<Name>" }, "en-ZA": { a: "Howzit" }, de: { a: "<Name>" } };
  const t = createCatalogue({ defaultLocale: "en", messages, onError }).translator("de");
  expect(failure("missing-value", () => t("a", {})).message).toMatch(/^Message "a" of en:/);
  expect(onError).not.toHaveBeenCalled();
});

test("a translator and a call take formatting options", () => {
  const catalogue = createCatalogue({
    defaultLocale: "en",
    messages: { en: { a: "<@b> <1:C0>", b: "<0:HH>", c: "C" } },
  });
  const t = catalogue.translator("en", { timeZone: "Asia/Tokyo", currency: "EUR" });
  const data = [new Date(0), 5];
  expect([t("a", data), t("a", data, { currency: "JPY" }), t("a", data)]).toEqual([
    "09 €5",
    "09 ¥5",
    "09 €5",
  ]);
  expect([["c", "c"].map(t), ["en", "de"].map(catalogue.translator)[1]("c")]).toEqual([
    ["C", "C"],
    "C",
  ]);
  failure("invalid-option", () => t("c", {}, { timezone: "UTC" }));
  failure("invalid-option", () => catalogue.translator("en", { delimiters: ["{", "}"] }));
});

test.each([
  [["de-x-formal"], "de", "de-x-formal"],
  [["de-x-formal", "de-CH"], "de", "de-CH"],
  [["de-x-formal", "de"], "de-x-formal", "de-x-formal"],
  [["de-x-pseudo", "de-XA"], "de", "en"],
])("of %j, the reader %s gets %s", (tags, reader, served) => {
  const messages = Object.fromEntries(["en", ...tags].map((tag) => [tag, { k: tag }]));
  expect(createCatalogue({ defaultLocale: "en", messages }).translator(reader)("k")).toBe(served);
});
