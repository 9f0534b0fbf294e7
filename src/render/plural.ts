// Which form of a plural a number takes.
import type { Locale } from "../locale/locale";
import { categoryOf, isSmallCount, type PluralType } from "../locale/plural-rules";
import {
  fractionDigits,
  integerDigits,
  toNumeral,
  type Decimal,
  type Shown,
} from "../values/decimal";

/** What `=n` is filed under: a small count as itself, and any other number as its numeral. */
export function exactKey(decimal: Decimal): string | number {
  const numeral = toNumeral(decimal);
  return isSmallCount(+numeral) && `${+numeral}` === numeral ? +numeral : numeral;
}

export function categoryOfShown(
  { decimal, places, counted = decimal }: Shown,
  type: PluralType,
  language: Locale,
): string {
  return categoryOf(
    integerDigits(counted),
    fractionDigits(decimal).padEnd(places, "0"),
    type,
    language,
  );
}
