// Plural categories, as indexes into CATEGORIES, chosen on the digits that the reader sees.
import { CATEGORIES } from "../syntax/nodes";
import type { FormatSettings } from "./context";
import type { Culture } from "./culture";
import { intl } from "./intl";
import {
  fractionDigits,
  integerDigits,
  round,
  shift,
  toDecimal,
  trimZeros,
  type Decimal,
  type Numeric,
} from "./number/decimal";
import { roundToSection } from "./number/custom";
import type { NumberFormat } from "./number/format-number";
import { styleOf } from "./number/standard";

/** A number as shown, and how many decimals it shows. */
export type Shown = readonly [decimal: Decimal, places: number];

export function showDigits(
  value: Numeric,
  format: NumberFormat | undefined,
  settings: FormatSettings,
): Shown {
  const exact = toDecimal(value, settings.limits);
  const { standard, sections } = format ?? {};
  if (sections) {
    const [decimal, section] = roundToSection(exact, sections);
    return [decimal, Math.max(trimmedPlaces(decimal), section.minFraction)];
  }
  if (standard?.isFixed) {
    const places = standard.precision ?? styleOf(standard.letter, settings).places;
    const scaled = shift(exact, standard.letter === "P" ? 2 : 0);
    return [round(scaled, scaled.point + places), places];
  }
  if (standard?.letter === "G" && standard.precision) {
    const decimal = round(exact, standard.precision);
    return [decimal, trimmedPlaces(decimal)];
  }
  return [exact, fractionDigits(exact).length];
}

function trimmedPlaces(decimal: Decimal): number {
  return trimZeros(fractionDigits(decimal)).length;
}

function ask(number: number, places: number, isOrdinal: boolean, { base }: Culture): number {
  const type = isOrdinal ? "ordinal" : "cardinal";
  const rules = intl(Intl.PluralRules, base, { type, minimumFractionDigits: places });
  return CATEGORIES.indexOf(rules.select(number));
}

/** Rules read only the last digits of a long run, and whether any before them is not zero. */
function shorten(digits: string, kept: number): string {
  return digits.length > kept
    ? +/[1-9]/.test(digits.slice(0, -kept)) + digits.slice(-kept)
    : digits;
}

/** For a whole number from 0 to 999,999. Intl takes 20 times as long as this table. */
export function wholeCategory(count: number, isOrdinal: boolean, culture: Culture): number {
  // Above 999, rules look at the last three digits, except for round thousands.
  const slot = count < 1000 ? count : 1000 + (count % 1000 || count / 1000 + 1000);
  return (culture.categories[isOrdinal ? 1 : 0][slot] ??= ask(count, 0, isOrdinal, culture));
}

export function shownCategory(
  [decimal, places]: Shown,
  isOrdinal: boolean,
  culture: Culture,
): number {
  const fraction = shorten(fractionDigits(decimal).padEnd(places, "0"), 4);
  return ask(
    +`0${shorten(integerDigits(decimal), 7)}.${fraction}`,
    fraction.length,
    isOrdinal,
    culture,
  );
}
