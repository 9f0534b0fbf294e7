// Numbers with no format, which need no feature.
import { checkLimit } from "../../base/limits";
import type { Locale } from "../../locale/locale";
import { numberMarks, type DigitMarks } from "../../locale/number-marks";
import { isPlainInteger } from "../../resolve/kinds";
import {
  fractionDigits,
  integerDigits,
  isNonFinite,
  toDecimal,
  type Numeric,
} from "../../values/decimal";
import type { FormatSettings } from "../context";

/** As JavaScript prints it, with the locale's decimal mark and minus. */
export function printNumber(value: Numeric, locale: Locale): string {
  if (isPlainInteger(value)) return `${value}`;
  const { minus, decimal } = numberMarks(locale);
  return `${value}`.replace(/^-|\./g, (mark) => (mark === "." ? decimal : minus));
}

export function groupDigits(digits: string, { group, groupSizes }: DigitMarks): string {
  let text = "";
  let rest = digits.length;
  for (let size = groupSizes[0]; rest > size; rest -= size, size = groupSizes[1]) {
    text = group + digits.slice(rest - size, rest) + text;
  }
  return digits.slice(0, rest) + text;
}

/** With the locale's grouping and all of its own decimals, as `<.>` in a plural. */
export function printCount(
  value: Numeric,
  { locale, limits }: Pick<FormatSettings, "locale" | "limits">,
): string {
  if (isNonFinite(value)) return printNonFinite(value as number, locale);
  const marks = numberMarks(locale);
  const decimal = toDecimal(value, limits);
  const fraction = fractionDigits(decimal);
  checkLimit(limits, "width", fraction.length);
  return (
    (decimal.negative ? marks.minus : "") +
    groupDigits(integerDigits(decimal) || "0", marks) +
    (fraction && marks.decimal + fraction)
  );
}

export function printNonFinite(value: number, locale: Locale): string {
  const { minus, infinity, nan } = numberMarks(locale);
  if (Number.isNaN(value)) return nan;
  return value < 0 ? minus + infinity : infinity;
}
