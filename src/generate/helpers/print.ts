// A value's text under the one format that a placeholder names, in the engine's order: its own method first.
import { FormatWithError, quote, ValueFormatError } from "../../base/errors";
import { checkLimit } from "../../base/limits";
import { printPlain } from "../../formats/print";
import { generalDate } from "../../locale/general-date";
import { isCollection, isDate, isObject } from "../../resolve/kinds";
import { timeOfDate } from "../../values/date-time";
import { formatMethodOf, hasNoText, readValue } from "../../values/read-value";
import { describe, refuseValue, unprintable } from "../../values/value-errors";
import type { CompiledCall } from "./call";

function describeAbsent(format: string): string {
  return `The value asks for the format ${quote(format)}, which was not compiled in; pass its text instead`;
}

/** Only a value that formats itself can ask for a format that its message does not name. */
export function refuseAbsent(format: string): never {
  throw new FormatWithError("missing-feature", describeAbsent(format));
}

export interface BuiltInFormat {
  readonly text: string;
  /** For a value that is no list. Undefined where the format does nothing to it. */
  readonly write: (call: CompiledCall, value: unknown) => string | undefined;
  /** The format that a value's own method asks for; by default this one or none. */
  readonly find?: (text: string) => BuiltInFormat;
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
  if (isObject(plain)) return (call.printAny ?? refuseBare)(value, call);
  const text = printPlain(value, plain, call.locale);
  call.vet?.(value);
  return text;
}

const NO_FORMAT: BuiltInFormat = { text: "", write: printBare };

function findIn(format: BuiltInFormat, text: string): BuiltInFormat {
  if (text === format.text) return format;
  if (format.find) return format.find(text);
  if (text) refuseValue(describeAbsent(text));
  return NO_FORMAT;
}

export function writeBuiltIn(
  call: CompiledCall,
  value: unknown,
  format: BuiltInFormat,
  depth: number,
): string {
  if (format === NO_FORMAT || !isCollection(value)) {
    return format.write(call, value) ?? printPlain(value, readValue(value), call.locale);
  }
  checkLimit(call.limits, "nesting", depth + 1);
  const write = (item: unknown): string => (
    call.vet?.(item, true),
    formatIn(call, item, format, depth + 1)
  );
  return Array.from(value, write).join(", ");
}

/** What `context.format` does. `isSelf` skips the value's own method, so that the method can fall back on it. */
export function formatForValue(
  call: CompiledCall,
  value: unknown,
  text: string,
  isSelf: boolean,
  format: BuiltInFormat = NO_FORMAT,
): string {
  return (isSelf ? writeBuiltIn : formatIn)(call, value, findIn(format, text), 0);
}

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
    format: (inner: unknown, text: string = ""): string =>
      formatForValue(call, inner, text, inner === value, format),
  });
}

/** `depth` counts the lists around the value. */
export function formatIn(
  call: CompiledCall,
  value: unknown,
  format: BuiltInFormat = NO_FORMAT,
  depth: number = 0,
): string {
  const own = formatItselfIn(call, value, format);
  return own === undefined
    ? writeBuiltIn(call, value, format, depth)
    : writeBuiltIn(call, own, findIn(format, ""), depth);
}

/** What a formatter for text makes of any value. */
export const ANY_VALUE: BuiltInFormat = {
  text: "",
  write: (call, value) =>
    isDate(value)
      ? (generalDate(timeOfDate(value), call.locale, call.timeZone) ??
        call.printAny?.(value, call) ??
        refuseValue("This date is before standard time; write G as its first step"))
      : printBare(call, value),
  find: refuseAbsent,
};

/** For the result of a formatter that gives text, or lists of it. */
export const TEXTS: BuiltInFormat = { text: "", write: printBare };
