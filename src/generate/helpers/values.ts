// Values with no format, plurals and selects.
import { printCount } from "../../formats/numbers/plain";
import { categoryOf } from "../../locale/plural-rules";
import type { PluralType } from "../../parse/blocks";
import { escapeValue, type EscapeName } from "../../render/escapes";
import { hostOf } from "../../render/host";
import { isObject, isPlainInteger } from "../../resolve/kinds";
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
import { isTrusted } from "../../values/trusted";
import { invalidValue, isNoTextError } from "../../values/value-errors";
import { addPiece, type CompiledCall } from "./call";
import { formatIn, formatItselfIn } from "./print";
import { required } from "./read";

export type CompiledEscape = (text: string, value: unknown) => string;

/** A value's text on its way out: escaped, and under `tags` set aside. */
export function emit(
  call: CompiledCall,
  text: string,
  value: unknown,
  escape?: CompiledEscape,
): string {
  const safe = escape && !hostOf(call.tags) ? escape(text, value) : text;
  return call.pieces ? addPiece(call, safe) : safe;
}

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

/** `print` is another syntax's way with some values. */
export function writePlain(
  call: CompiledCall,
  value: unknown,
  path: string,
  escape?: CompiledEscape,
  print?: (value: unknown) => string | undefined,
): string {
  return writeOrPass(call, value, path, () =>
    emit(call, print?.(value) ?? formatIn(call, required(value, path)), value, escape),
  );
}

export function escaping(name: EscapeName): CompiledEscape {
  return (text, value) =>
    isTrusted(value) && text === value.toString() ? text : escapeValue(text, value, name);
}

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
  // One of these serves one language, so it can remember the small counts.
  const known: (string | null)[] = [];
  return (call, value, path) =>
    isPlainInteger(value) && value < 1e4
      ? (known[value] ??= labelOf(call, value, path))
      : labelOf(call, value, path);
}

export function writeGrouped(call: CompiledCall, value: unknown, escape?: CompiledEscape): string {
  return emit(call, printCount(numberOf(call, value), call), value, escape);
}

export function selectLabel(call: CompiledCall, value: unknown): string {
  return isNumber(value) ? `${readValue(value) as Numeric}` : formatIn(call, value);
}
