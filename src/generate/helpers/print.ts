// A value's text under the one format that a placeholder names, in the engine's order: its own method first.
import { quote, ValueFormatError } from "../../errors";
import { printPlain } from "../../formats/print";
import { isObject } from "../../resolve/kinds";
import { formatMethodOf, hasNoText, readValue } from "../../values/read-value";
import { describe, unprintable } from "../../values/value-errors";
import type { CompiledCall } from "./call";

export function describeAbsentFormat(format: string): string {
  return `The value asks for the format ${quote(format)}, which was not compiled in; pass its text instead`;
}

export interface BuiltInFormat {
  readonly text: string;
  /** `depth` counts the lists around the value. */
  readonly write: (call: CompiledCall, value: unknown, depth: number) => string;
}

/** A placeholder with no format brings no code for dates or lists. */
export function refuseBare(value: unknown): never {
  if (hasNoText(value)) unprintable(value);
  throw new ValueFormatError(
    "unprintable-value",
    `A compiled message needs a format for ${describe(value)}, such as :G for a date or :list for a list`,
  );
}

function printBare(call: CompiledCall, value: unknown): string {
  const plain = readValue(value);
  return isObject(plain) ? refuseBare(value) : printPlain(value, plain, call.locale);
}

const NO_FORMAT: BuiltInFormat = { text: "", write: printBare };

/** What the value's own method makes of the format; undefined if it has none, or passes. */
export function formatItselfIn(
  call: CompiledCall,
  value: unknown,
  format: BuiltInFormat = NO_FORMAT,
): unknown {
  return formatMethodOf(value)?.call(value, format.text, {
    args: [],
    locale: call.locale.tag,
    timeZone: call.timeZone,
    format(inner: unknown, text: string = ""): string {
      const asked = text ? format : NO_FORMAT;
      if (asked.text !== text) {
        throw new ValueFormatError("invalid-value", describeAbsentFormat(text));
      }
      return inner === value ? asked.write(call, inner, 0) : formatIn(call, inner, asked);
    },
  });
}

export function formatIn(
  call: CompiledCall,
  value: unknown,
  format: BuiltInFormat = NO_FORMAT,
  depth: number = 0,
): string {
  const own = formatItselfIn(call, value, format);
  return own === undefined ? format.write(call, value, depth) : printBare(call, own);
}
