// A value as the parameters of a query. A driver never gets an object that it might spell out as SQL.
import { spendSteps, type FormatRun } from "../formats/context";
import { unwrap } from "../formats/format-value";
import { printPlain } from "../formats/print";
import { isLibraryTime, refuseNaN } from "../formats/strict";
import { isDate, isObject, tagOf } from "../resolve/kinds";
import { asDateTime } from "../values/date-time";
import { handOver, toDateOrText } from "../values/hand-over";
import { callMethod, ownText } from "../values/read-value";
import { invalidDate, invalidValue, refuseValue } from "../values/value-errors";

/** One value of a query, which its driver sends apart from the text. */
export type QueryValue = string | number | bigint | boolean | null | Date | Uint8Array;

function isUint8Array(value: object): value is Uint8Array {
  return ArrayBuffer.isView(value) && tagOf(value) === "Uint8Array";
}

function isArrayBuffer(value: object): value is ArrayBuffer {
  return /^(Shared)?ArrayBuffer$/.test(tagOf(value));
}

function asBytes(value: object): Uint8Array | undefined {
  if (isUint8Array(value)) return value;
  if (isArrayBuffer(value)) return new Uint8Array(value);
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : undefined;
}

/** Bytes can be walked too, and are one value. */
export function isList(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value && !ArrayBuffer.isView(value);
}

export function refuseEmpty(): never {
  refuseValue(
    "SQL has no spelling for an empty list; put an if around it, with an else such as false",
  );
}

export function refuseNested(): never {
  refuseValue('Found a list inside a list; for rows of values, write list(", ") with each[(…)]');
}

/** The durations of date libraries print as ISO 8601, or have a method that does. */
function fromLibraryTime(value: object, run: FormatRun): QueryValue {
  const date = asDateTime(value);
  if (date) return toDateOrText(date);
  const iso = callMethod(value, "toISOString");
  return typeof iso === "string" ? iso : printPlain(value, ownText(value), run.settings.locale);
}

function fromObject(value: object, run: FormatRun): QueryValue | undefined {
  if (isDate(value)) return Number.isNaN(+value) ? invalidDate() : value;
  if (isList(value)) refuseNested();
  return asBytes(value) ?? (isLibraryTime(value) ? fromLibraryTime(value, run) : ownText(value));
}

function toParameter(given: unknown, run: FormatRun): QueryValue {
  spendSteps(run, 1);
  const value = isObject(given) ? unwrap(handOver(given), run) : given;
  if (run.settings.strict) refuseNaN(value);
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number" || typeof value === "bigint") return value;
  const remedy = isObject(value) ? "; for a JSON column, pass JSON.stringify of it" : "";
  return (
    (isObject(value) ? fromObject(value, run) : undefined) ??
    invalidValue("text, a number, a boolean, a date, bytes or null", value, remedy)
  );
}

/** A list gives one for each item. */
export function toParameters(value: unknown, run: FormatRun): QueryValue[] {
  if (!isList(value)) return [toParameter(value, run)];
  const parameters = Array.from(value, (item) => toParameter(item, run));
  return parameters.length ? parameters : refuseEmpty();
}
