import { directionOf, matchLocale } from "../../src";
import { failure } from "../support/helpers";

const LOCALES = ["en", "de", "pt_BR", "pt-PT", "zh-Hant", "es-419", "en-XA"];

test.each([
  ["de-AT", "de"],
  ["ja, de;q=0.2, pt;q=0.5", "pt_BR"],
  ["pt-AO", "pt-PT"],
  ["zh-TW", "zh-Hant"],
  ["zh-CN", "none"],
  [["fr", "es-MX"], "es-419"],
  [new Intl.Locale("en-GB"), "en"],
  ["de-CH, de;q=0", "none"],
  ["*", "none"],
  ["favicon.ico", "none"],
  [null, "none"],
])("%s is matched to %s", (wanted, expected) => {
  expect(matchLocale(wanted, LOCALES, "none")).toBe(expected);
});

test("locales that are no tags are refused", () => {
  failure("invalid-option", () => matchLocale("en", ["en", "not a tag"], "en"));
  failure("invalid-option", () => matchLocale("en", undefined, "en"));
});

test.each([
  ["rtl", "ar he fa ur ps yi dv ckb ug ar_EG az-Arab pa-PK ff-Adlm iw"],
  ["ltr", "en ja ku ha az pa ar-Latn ug-Cyrl favicon.ico"],
])("these are written %s", (direction, tags) => {
  expect(tags.split(" ").filter((tag) => directionOf(tag) !== direction)).toEqual([]);
});
