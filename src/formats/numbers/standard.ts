// .NET's standard number formats: a letter and a precision.
import { exceed, type Limits } from "../../base/limits";
import {
  currencyStyle,
  numberSymbols,
  type NumberStyle,
  type NumberSymbols,
} from "../../locale/number-styles";
import { isPlainInteger } from "../../resolve/kinds";
import { TIME_REMEDY } from "../../values/date-time";
import {
  fractionDigits,
  integerDigits,
  isNegative,
  round,
  toDecimal,
  toNumeral,
  toUnits,
  trimZeros,
  type Decimal,
  type Numeric,
} from "../../values/decimal";
import { invalidFormat, type NumberSettings } from "../context";
import { STANDARD_DATE_LETTERS } from "../pattern";
import { groupDigits } from "./plain";
import { quickUnits, writeQuickUnits } from "./quick-fixed";

export interface StandardNumberFormat {
  /** In upper case. */
  readonly letter: string;
  readonly isLower: boolean;
  /** `C`, `F`, `N` or `P`: a set number of decimals. */
  readonly isFixed: boolean;
  readonly precision: number | undefined;
}

/** A double with more digits than this before the point is written with an exponent. */
const DOUBLE_DIGITS = 17;

/** The style in which `C`, `P`, or `N` and `F` write. */
export function styleOf(letter: string, { locale, currency }: NumberSettings): NumberStyle {
  if (letter === "C") return currencyStyle(locale, currency);
  const symbols = numberSymbols(locale);
  return letter === "P" ? symbols.percentage : symbols.plain;
}

function writeUnits(units: string, places: number, style: NumberStyle, grouped: boolean): string {
  const digits = units.padStart(places + 1, "0");
  const point = digits.length - places;
  const whole = digits.slice(0, point);
  const integer = grouped ? groupDigits(whole, style) : whole;
  return places ? integer + style.decimal + digits.slice(point) : integer;
}

export function writeFixed(
  value: Numeric,
  format: Pick<StandardNumberFormat, "letter" | "precision">,
  style: NumberStyle,
  limits: Limits,
): string {
  const { letter } = format;
  const places = format.precision ?? style.places;
  const scale = letter === "P" ? places + 2 : places;
  const units = quickUnits(value, scale) ?? toUnits(value, scale, limits);
  const affixes = units && isNegative(value) ? style.negative : style.positive;
  const digits =
    typeof units === "number"
      ? writeQuickUnits(units, places, style, letter !== "F")
      : writeUnits(units, places, style, letter !== "F");
  return affixes[0] + digits + affixes[1];
}

function join(
  negative: boolean,
  integer: string,
  fraction: string,
  symbols: NumberSymbols,
): string {
  return (
    (negative ? symbols.minus : "") +
    (integer || "0") +
    (fraction && symbols.plain.decimal + fraction)
  );
}

export function writeExponent(
  exponent: number,
  width: number,
  plus: string,
  minus: string,
): string {
  return (exponent < 0 ? minus : plus) + `${Math.abs(exponent)}`.padStart(width, "0");
}

function writeScientific(
  { negative, digits, point }: Decimal,
  fraction: string,
  format: StandardNumberFormat,
  symbols: NumberSymbols,
): string {
  const width = format.letter === "E" ? 3 : 2;
  const exponent = writeExponent(digits ? point - 1 : 0, width, symbols.plus, symbols.minus);
  return (
    join(negative, digits.charAt(0), fraction, symbols) + (format.isLower ? "e" : "E") + exponent
  );
}

function writeGeneral(
  value: Numeric,
  exact: Decimal,
  format: StandardNumberFormat,
  symbols: NumberSymbols,
): string {
  const precision = format.letter === "G" ? format.precision : undefined;
  const isDouble = typeof value === "number";
  // Bigints and numerals keep every digit, as .NET's BigInteger and decimal do.
  if (!isDouble && precision === undefined) {
    return join(exact.negative, integerDigits(exact), fractionDigits(exact), symbols);
  }
  const limit = precision || (isDouble ? DOUBLE_DIGITS : Infinity);
  const decimal = round(exact, limit);
  return decimal.point > limit || decimal.point < -3
    ? writeScientific(decimal, trimZeros(decimal.digits.slice(1)), format, symbols)
    : join(decimal.negative, integerDigits(decimal), trimZeros(fractionDigits(decimal)), symbols);
}

/** Two's complement in 32 bits where it fits, else in as many times 64 as it takes. */
function toUnsigned(integer: bigint): bigint {
  const needed = (~integer).toString(2).length + 1;
  return integer < 0
    ? BigInt.asUintN(needed > 32 ? Math.ceil(needed / 64) * 64 : 32, integer)
    : integer;
}

function writeWhole(exact: Decimal, format: StandardNumberFormat, symbols: NumberSymbols): string {
  const { letter, isLower, precision = 0 } = format;
  if (trimZeros(fractionDigits(exact))) {
    invalidFormat(letter, "takes whole numbers only; for two decimals, write F2");
  }
  if (letter === "D") {
    return join(exact.negative, integerDigits(exact).padStart(precision, "0"), "", symbols);
  }
  const text = toUnsigned(BigInt(toNumeral(exact))).toString(letter === "X" ? 16 : 2);
  return (isLower ? text : text.toUpperCase()).padStart(precision, "0");
}

export function writeStandard(
  value: Numeric,
  format: StandardNumberFormat,
  settings: NumberSettings,
): string {
  const { letter, precision } = format;
  if (precision !== undefined && precision > settings.limits.width) {
    exceed(settings.limits, "width");
  }
  if (format.isFixed) return writeFixed(value, format, styleOf(letter, settings), settings.limits);
  if (letter === "D" && isPlainInteger(value)) return `${value}`.padStart(precision ?? 0, "0");
  const exact = toDecimal(value, settings.limits);
  const symbols = numberSymbols(settings.locale);
  switch (letter) {
    case "B":
    case "D":
    case "X":
      return writeWhole(exact, format, symbols);
    case "G":
    case "R":
      return writeGeneral(value, exact, format, symbols);
    case "E": {
      const places = precision ?? 6;
      const decimal = round(exact, places + 1);
      return writeScientific(decimal, decimal.digits.slice(1).padEnd(places, "0"), format, symbols);
    }
    default:
      return refuseLetter(format);
  }
}

export function refuseLetter({ letter, isLower }: StandardNumberFormat): never {
  const isForDates = STANDARD_DATE_LETTERS.includes(isLower ? letter.toLowerCase() : letter);
  return invalidFormat(letter, `is no number format${isForDates ? TIME_REMEDY : ""}`);
}
