// Numbers as strings of decimal digits, so that rounding is exact at any length.
import { checkLimit, type Limits } from "../base/limits";

/** A number, a bigint or a numeral string. */
export type Numeric = number | bigint | string;

/** `0.digits × 10^point`. Zero has no digits and no sign. */
export interface Decimal {
  readonly negative: boolean;
  /** No leading zeros. Trailing ones are kept, since "1.50" shows two decimals. */
  readonly digits: string;
  readonly point: number;
}

export const zero: Decimal = { negative: false, digits: "", point: 0 };

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === "string"
    ? /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(value)
    : typeof value === "number" || typeof value === "bigint";
}

/** A numeral from a form or a column of fixed width may have blanks around it. */
export function toNumeric(value: unknown): Numeric | undefined {
  const bare = typeof value === "string" ? value.trim() : value;
  return isNumeric(bare) ? bare : undefined;
}

export function isNonFinite(value: Numeric): boolean {
  return typeof value === "number" && !Number.isFinite(value);
}

/** The decimal that JavaScript prints for a finite number. */
export function toDecimal(value: Numeric, limits: Limits): Decimal {
  const [, sign, integer, fraction, exponent = 0] = /^([+-]?)(\d*)\.?(\d*)(?:e(.*))?$/i.exec(
    `${value}`,
  )!;
  if (typeof value === "string") checkLimit(limits, "width", Math.abs(+exponent));
  const digits = (integer! + fraction).replace(/^0+/, "");
  const point = digits.length - fraction!.length + +exponent;
  return digits
    ? { negative: sign === "-", digits, point }
    : { negative: false, digits, point: Math.min(point, 0) };
}

/** Multiplies by a power of ten. */
export function shift(decimal: Decimal, places: number): Decimal {
  const { negative, digits, point } = decimal;
  return digits && places ? { negative, digits, point: point + places } : decimal;
}

/** Keeps the first `count` digits, rounding half away from zero. */
export function round(decimal: Decimal, count: number): Decimal {
  const { negative, digits, point } = decimal;
  if (!digits || count < 0) return zero;
  if (count >= digits.length) return decimal;
  if (digits[count]! < "5") {
    return count ? { negative, digits: digits.slice(0, count), point } : zero;
  }
  let last = count - 1;
  while (digits.charAt(last) === "9") last--;
  return last < 0
    ? { negative, digits: "1", point: point + 1 }
    : { negative, digits: digits.slice(0, last) + (+digits[last]! + 1), point };
}

/** The digits of `|value| × 10^places`, rounded to a whole number; none for zero. */
export function toUnits(value: Numeric, places: number, limits: Limits): string {
  const exact = shift(toDecimal(value, limits), places);
  return integerDigits(round(exact, exact.point));
}

export function isNegative(value: Numeric): boolean {
  return typeof value === "string" ? value.startsWith("-") : value < 0;
}

/** The digits before the point; none for less than one. */
export function integerDigits({ digits, point }: Decimal): string {
  return point > 0 ? digits.slice(0, point).padEnd(point, "0") : "";
}

export function fractionDigits({ digits, point }: Decimal): string {
  return point < 0 ? "0".repeat(-point) + digits : digits.slice(point);
}

export function trimZeros(digits: string): string {
  let end = digits.length;
  while (digits.charAt(end - 1) === "0") end--;
  return digits.slice(0, end);
}

/** The shortest plain numeral, so that equal numbers have equal text. */
export function toNumeral(decimal: Decimal): string {
  const fraction = trimZeros(fractionDigits(decimal));
  const sign = decimal.negative ? "-" : "";
  return sign + (integerDigits(decimal) || "0") + (fraction && `.${fraction}`);
}

/** A number as a format shows it. */
export interface Shown {
  readonly decimal: Decimal;
  /** How many decimals are written, trailing zeros included. */
  readonly places: number;
  /** The number whose plural category it takes, where that is another. */
  readonly counted?: Decimal;
}

export function showExactly(value: Numeric, limits: Limits): Shown {
  const decimal = toDecimal(value, limits);
  return { decimal, places: fractionDigits(decimal).length };
}
