// What an application's routing asks of a locale.
import { invalidOption, quote } from "../base/errors";
import { relativesOf, toLanguageTag } from "./matching";
import { readRequest, toHeader, type LocaleRequest } from "./request";

/**
 * The one of `locales` that serves a reader best, as it is spelt there, or else `fallback`.
 * `wanted` is a tag, a list of tags, or an Accept-Language header.
 */
export function matchLocale<const Tag extends string, const Fallback = Tag>(
  wanted: LocaleRequest,
  locales: readonly Tag[],
  fallback: Fallback,
): Tag | Fallback {
  if (typeof locales?.map !== "function") invalidOption("locales", "a list of language tags");
  const available = locales.map((name) => ({
    name,
    locale:
      toLanguageTag(name) ?? invalidOption("locales", `language tags, not ${quote(`${name}`)}`),
  }));
  const request = readRequest(
    toHeader(wanted),
    available.map(({ locale }) => locale.tag),
  );
  const accepted = available.filter(({ locale }) => !request.refuses(locale));
  return request.wanted.flatMap((tag) => relativesOf(tag, accepted))[0]?.name ?? fallback;
}

/** The scripts that CLDR writes from right to left. Not every browser's `Intl` tells. */
const RIGHT_TO_LEFT =
  /-(Adlm|Ara[bn]|Armi|Avst|Chrs|Cprt|Elym|Gara|Hatr|Hebr|Hung|Khar|Lydi|Man[di]|Mend|Mer[co]|Narb|Nbat|Nkoo|Orkh|Ougr|Palm|Phl[ip]|Phnx|Prti|Rohg|Samr|Sarb|Sidt|Sog[do]|Syr[cejn]|Thaa|Yezi)$/;

/** The direction that a locale's script is written in, for `<html dir>`. What is no language tag gives `"ltr"`. */
export function directionOf(locale: string | { readonly baseName: string }): "ltr" | "rtl" {
  const [tag] = readRequest(toHeader(locale), []).wanted;
  return RIGHT_TO_LEFT.test(tag?.writing ?? "") ? "rtl" : "ltr";
}
