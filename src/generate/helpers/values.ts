// Values with no format, plurals and selects.
import { ValueFormatError } from "../../errors";
import type { FormatContext } from "../../formats/context";
import type { Formattable } from "../../formats/format-value";
import { isPlainInteger, printCount } from "../../formats/plain-number";
import { printPlain } from "../../formats/print";
import type { PluralType } from "../../locale/plural-rules";
import type { EscapeName } from "../../options/options";
import { hasNoText } from "../../render/assemble";
import { escapeValue } from "../../render/escapes";
import { categoryOfShown } from "../../render/plural";
import { isObject } from "../../resolve/kinds";
import { formatSymbol } from "../../resolve/symbols";
import { isNonFinite, showExactly, toNumeral, type Numeric } from "../../values/decimal";
import { asNumber, isNumber, readValue } from "../../values/read-value";
import { isTrusted } from "../../values/trusted";
import { describe, invalidValue } from "../../values/value-errors";
import { addPiece, type CompiledCall } from "./call";
import { required } from "./read";

/** A placeholder with no format brings no code for dates or lists. */
export function refuseBare(value: unknown): never {
  throw new ValueFormatError(
    "unprintable-value",
    `A compiled message needs a format for ${describe(value)}, such as :G for a date or :list for a list`,
  );
}

/** What a value that formats itself gives. Here its context can only print. */
export function unwrapIn(
  call: CompiledCall,
  value: unknown,
  format: string = "",
  write: (value: unknown) => string = (each) => printIn(call, readValue(each)),
): unknown {
  const context: FormatContext = {
    args: [],
    locale: call.locale.tag,
    timeZone: call.timeZone,
    format: (each, text = "") =>
      text === format ? write(each) : invalidValue("a value that needs no other format", value),
  };
  return (
    (isObject(value) && (value as Partial<Formattable>)[formatSymbol]?.(format, context)) || value
  );
}

export function printIn(call: CompiledCall, given: unknown): string {
  const value = isObject(given) ? unwrapIn(call, given) : given;
  const plain = readValue(value);
  return isObject(plain) ? refuseBare(value) : printPlain(value, plain, call.locale);
}

export type Escape = (text: string, value: unknown) => string;

/** A value's text on its way out: escaped, and under `tags` set aside. */
export function emit(call: CompiledCall, text: string, value: unknown, escape?: Escape): string {
  const safe = escape ? escape(text, value) : text;
  return call.pieces ? addPiece(call, safe) : safe;
}

/** `print` is another syntax's way with some values. */
export function writePlain(
  call: CompiledCall,
  value: unknown,
  path: string,
  escape?: Escape,
  print?: (value: unknown) => string | undefined,
): string {
  if (call.pieces && hasNoText(value)) return addPiece(call, value);
  return emit(call, print?.(value) ?? printIn(call, required(value, path)), value, escape);
}

export function escaping(name: EscapeName): Escape {
  return (text, value) =>
    isTrusted(value) && text === value.toString() ? text : escapeValue(text, value, name);
}

export function numberOf(call: CompiledCall, value: unknown): Numeric {
  return asNumber(unwrapIn(call, value)) ?? invalidValue("a number", value);
}

/** Gives the label that a number takes: one of `exact`, or its category. Null takes none. */
export function pluralLabels(
  type: PluralType,
  exact: readonly string[],
): (call: CompiledCall, value: unknown, path: string) => string | null {
  function labelOf(call: CompiledCall, value: unknown, path: string): string | null {
    if (required(value, path) === null) return null;
    const number = numberOf(call, value);
    if (isNonFinite(number)) return "";
    const shown = showExactly(number, call.limits);
    const numeral = toNumeral(shown.decimal);
    return exact.includes(numeral) ? numeral : categoryOfShown(shown, type, call.language);
  }
  // One of these serves one language, so it can remember the small counts.
  const known: (string | null)[] = [];
  return (call, value, path) =>
    isPlainInteger(value) && value < 1e4
      ? (known[value] ??= labelOf(call, value, path))
      : labelOf(call, value, path);
}

export function writeGrouped(call: CompiledCall, value: unknown, escape?: Escape): string {
  return emit(call, printCount(numberOf(call, value), call), value, escape);
}

export function selectLabel(call: CompiledCall, value: unknown): string {
  return isNumber(value) ? `${readValue(value) as Numeric}` : printIn(call, value);
}
