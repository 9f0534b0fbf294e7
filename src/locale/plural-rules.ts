// CLDR's plural categories.
import { oncePer } from "../base/cache";
import type { PluralType } from "../parse/blocks";
import { isPlainInteger } from "../resolve/kinds";
import { intl } from "./intl";
import type { Locale } from "./locale";

function askIntl(number: number, places: number, type: PluralType, { base }: Locale): string {
  return intl("PluralRules", base, { type, minimumFractionDigits: places }).select(number);
}

/** Rules read only the last digits of a long run, and whether any before them is not zero. */
function shorten(digits: string, kept: number): string {
  if (digits.length <= kept) return digits;
  return (/[1-9]/.test(digits.slice(0, -kept)) ? "1" : "0") + digits.slice(-kept);
}

/** For the number with these digits before and after its point. */
export function categoryOf(
  integer: string,
  fraction: string,
  type: PluralType,
  locale: Locale,
): string {
  const shown = shorten(fraction, 4);
  return askIntl(+`0${shorten(integer, 7)}.${shown}`, shown.length, type, locale);
}

export function isSmallCount(value: unknown): value is number {
  return isPlainInteger(value) && value < 1e6;
}

const knownCategories = /* @__PURE__ */ oncePer<Locale, Record<PluralType, string[]>>(() => ({
  cardinal: [],
  ordinal: [],
}));

/** For what passes `isSmallCount`. Intl takes 20 times as long as this table. */
export function categoryOfCount(count: number, type: PluralType, locale: Locale): string {
  // Above 999, rules look at the last three digits, except for round thousands.
  const slot = count < 1000 ? count : 1000 + (count % 1000 || count / 1000 + 1000);
  return (knownCategories(locale)[type][slot] ??= askIntl(count, 0, type, locale));
}

const categoriesByRules = /* @__PURE__ */ oncePer(
  (rules: Intl.PluralRules): readonly string[] => rules.resolvedOptions().pluralCategories,
);

export function categoriesOf(type: PluralType, { base }: Locale): readonly string[] {
  return categoriesByRules(intl("PluralRules", base, { type }));
}

/** As `Intl` has it, which is on the number rounded to three decimals. */
export function categoryOfNumber(number: number, type: PluralType, locale: Locale): string {
  return isSmallCount(number)
    ? categoryOfCount(number, type, locale)
    : askIntl(number, 0, type, locale);
}
