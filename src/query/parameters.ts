// A value as the parameters of a query. A driver never gets an object that it might spell out as SQL.
import { spendSteps, type FormatRun } from "../formats/context";
import { unwrap } from "../formats/format-value";
import { printPlain } from "../formats/print";
import { isLibraryTime, refuseNaN } from "../formats/strict";
import { isDate, isObject, tagOf } from "../resolve/kinds";
import { fromLibraryTime, handOver } from "../values/hand-over";
import { ownText } from "../values/read-value";
import { invalidDate, invalidValue, refuseValue } from "../values/value-errors";

/** One value of a query, which its driver sends apart from the text. */
export type QueryValue = string | number | bigint | boolean | null | Date | Uint8Array;

function isUint8Array(value: object): value is Uint8Array {
  return ArrayBuffer.isView(value) && tagOf(value) === "Uint8Array";
}

function isArrayBuffer(value: object): value is ArrayBuffer {
  return /^(Shared)?ArrayBuffer$/.test(tagOf(value));
}

/** A typed array of numbers could be meant as a list, or as its bytes. */
function asBytes(value: object): Uint8Array | undefined {
  if (isUint8Array(value)) return value;
  if (isArrayBuffer(value)) return new Uint8Array(value);
  if (!ArrayBuffer.isView(value)) return undefined;
  if (tagOf(value) === "DataView") {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  return invalidValue(
    "a list or bytes",
    value,
    "; pass Array.from of it, or a Uint8Array of its buffer",
  );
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

function fromObject(value: object, run: FormatRun): QueryValue | undefined {
  if (isDate(value)) return Number.isNaN(+value) ? invalidDate() : value;
  if (isList(value)) refuseNested();
  if (!isLibraryTime(value)) return asBytes(value) ?? ownText(value);
  return fromLibraryTime(value) ?? printPlain(value, ownText(value), run.settings.locale);
}

function toParameter(given: unknown, run: FormatRun, mayRound: boolean): QueryValue {
  spendSteps(run, 1);
  const value = isObject(given) ? unwrap(handOver(given, mayRound), run) : given;
  if (run.settings.strict) refuseNaN(value);
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number" || typeof value === "bigint") return value;
  const remedy = isObject(value) ? "; for a JSON column, pass JSON.stringify of it" : "";
  return (
    (isObject(value) ? fromObject(value, run) : undefined) ??
    invalidValue("text, a number, a boolean, a date, bytes or null", value, remedy)
  );
}

/** A list gives one for each item. `source` is the value that steps have made this of. */
export function toParameters(value: unknown, source: unknown, run: FormatRun): QueryValue[] {
  const mayRound = [source].flat().every((each) => typeof each === "number");
  if (!isList(value)) return [toParameter(value, run, mayRound)];
  const parameters = Array.from(value, (item) => toParameter(item, run, mayRound));
  return parameters.length ? parameters : refuseEmpty();
}
