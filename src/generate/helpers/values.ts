// Values with no format, plurals and selects.
import { printCount } from "../../formats/numbers/plain";
import type { Locale } from "../../locale/locale";
import { categoryOf } from "../../locale/plural-rules";
import type { PluralType } from "../../parse/blocks";
import { hostOf } from "../../render/host";
import { isDate, isObject, isPlainInteger } from "../../resolve/kinds";
import { timeOfDate } from "../../values/date-time";
import {
  fractionDigits,
  integerDigits,
  isNonFinite,
  toDecimal,
  toNumeral,
  type Decimal,
  type Numeric,
} from "../../values/decimal";
import { asNumber, isNumber, readValue } from "../../values/read-value";
import { invalidValue, isNoTextError, refusePromise } from "../../values/value-errors";
import { addPiece, PIECE, type CompiledCall } from "./call";
import { emit, type Finish } from "./finish";
import { formatIn, formatItselfIn, TEXTS, type BuiltInFormat } from "./print";
import { required } from "./read";

/** What `write` gives; in rich text, an element or React's children are set aside as they are. */
export function writeOrPass(
  call: CompiledCall,
  value: unknown,
  path: string,
  write: () => string,
): string {
  const passOn = (): string =>
    addPiece(call, { type: "value", path, format: undefined, value, text: "" });
  if (hostOf(call.tags)?.isChildren(value, path)) return passOn();
  try {
    return write();
  } catch (error) {
    if (call.pieces && isObject(value) && isNoTextError(error)) return passOn();
    throw error;
  }
}

/** A value with no format. `print` is another syntax's way with some values. */
export function writeText(
  call: CompiledCall,
  value: unknown,
  path: string,
  finish?: Finish,
  print?: (value: unknown) => string | undefined,
): string {
  return emit(call, print?.(value) ?? formatIn(call, required(value, path)), value, finish, value);
}

/** The same in a message, which may be rich text. */
export const writePlain: typeof writeText = (call, value, path, ...rest) =>
  writeOrPass(call, value, path, () => writeText(call, value, path, ...rest));

export function numberIn(call: CompiledCall, value: unknown): Numeric | undefined {
  return asNumber(formatItselfIn(call, value) ?? value);
}

export function numberOf(call: CompiledCall, value: unknown): Numeric {
  return numberIn(call, value) ?? invalidValue("a number", value);
}

type ExactLabel = (decimal: Decimal) => string | undefined;

/** For a plural with labels such as `=0`. */
export function exactLabels(numerals: readonly string[]): ExactLabel {
  return (decimal) => numerals[numerals.indexOf(toNumeral(decimal))];
}

/** Gives the label that a number takes: an exact one, or its category. Null takes none. */
export function pluralLabels(
  type: PluralType,
  exactOf?: ExactLabel,
): (call: CompiledCall, value: unknown, path: string) => string | null {
  function labelOf(call: CompiledCall, value: unknown, path: string): string | null {
    if (required(value, path) === null) return null;
    const number = numberOf(call, value);
    if (isNonFinite(number)) return "";
    const decimal = toDecimal(number, call.limits);
    return (
      exactOf?.(decimal) ??
      categoryOf(integerDigits(decimal), fractionDigits(decimal), type, call.language)
    );
  }
  // One of these mostly serves one language, so it can remember the small counts.
  let known: (string | null)[];
  let language: Locale;
  return (call, value, path) => {
    if (language !== call.language) [language, known] = [call.language, []];
    return isPlainInteger(value) && value < 1e4
      ? (known[value] ??= labelOf(call, value, path))
      : labelOf(call, value, path);
  };
}

export function writeGrouped(call: CompiledCall, value: unknown, finish?: Finish): string {
  return emit(call, printCount(numberOf(call, value), call), value, finish);
}

/** No label of straight code spells a date with its time, so a Date needs no text here. */
const AS_LABEL: BuiltInFormat = {
  text: "",
  write: (call, value) => (isDate(value) ? PIECE + timeOfDate(value) : TEXTS.write(call, value)),
};

export function selectLabel(call: CompiledCall, value: unknown): string {
  refusePromise(value);
  return isNumber(value) ? `${readValue(value) as Numeric}` : formatIn(call, value, AS_LABEL);
}
