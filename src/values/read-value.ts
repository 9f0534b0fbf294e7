// What a value is. Every format, block and table cell asks here.
import {
  hasOwn,
  isCollection,
  isDate,
  isError,
  isObject,
  isUrlOrTemporal,
  isUsersKey,
  sizeOf,
  tagOf,
} from "../resolve/kinds";
import type { Properties } from "../resolve/step";
import { formatSymbol } from "../resolve/symbols";
import { isNumeric, toNumeric, type Numeric } from "./decimal";
import { invalidValue } from "./value-errors";

/** The few forms that all values come down to. Text may in turn spell a number, a date or a GUID. */
export type Plain = null | boolean | number | bigint | string | Date | Iterable<unknown>;

type FormatMethod = (format: string, context: object) => unknown;

/** What the object's own `toString`, or its class's, gives. */
export function ownText(value: object): string | undefined {
  const hasText = isUsersKey(value, "toString") || isError(value) || isUrlOrTemporal(value);
  const { toString } = value as { toString: unknown };
  const text: unknown = hasText && typeof toString === "function" && toString.call(value);
  return typeof text === "string" ? text : undefined;
}

/** A number, a bigint, or an instance of a decimal class, all of which have `toFixed`. */
export function isNumber(value: unknown): boolean {
  if (!isObject(value)) return typeof value === "number" || typeof value === "bigint";
  return "toFixed" in value && isNumeric(readValue(value));
}

/** Undefined for a value with no reading, such as a plain object or a function. */
export function readValue(value: unknown): Plain | undefined {
  if (isObject(value)) {
    if (isDate(value) || isCollection(value)) return value;
    const text = ownText(value);
    return "toFixed" in value && /^(NaN|-?Infinity)$/.test(text ?? "") ? Number(text) : text;
  }
  if (typeof value === "function" || typeof value === "symbol") return undefined;
  return (value as Plain | undefined) ?? null;
}

/** An element, or a list that holds one. A list may hold itself. */
export function hasNoText(value: unknown): boolean {
  const found = new Set([value]);
  for (const each of found) {
    if (isCollection(each)) for (const item of each) found.add(item);
    else if (readValue(each) === undefined) return true;
  }
  return false;
}

/** The method by which a value formats itself. */
export function formatMethodOf(value: unknown): FormatMethod | undefined {
  const method = isObject(value) && (value as { [formatSymbol]?: unknown })[formatSymbol];
  return typeof method === "function" ? (method as FormatMethod) : undefined;
}

export function asNumber(value: unknown): Numeric | undefined {
  return toNumeric(readValue(value));
}

/** What a `list` block walks: any iterable. Text is one item. A plain object is none, so that a template cannot discover its keys. */
export function requireItems(value: unknown): Iterable<unknown> {
  if (value === null) return [];
  if (typeof value === "string") return value ? [value] : [];
  if (isObject(value) && Symbol.iterator in value) return value as Iterable<unknown>;
  const remedy = "; to list an object, pass Object.entries of it, and read .Key and .Value";
  return invalidValue("a list", value, tagOf(value) === "Object" ? remedy : "");
}

/** Whether a value would show nothing: blank text, or a list with no items. */
export function isBlank(value: unknown): boolean {
  const plain = readValue(value);
  return typeof plain === "string" ? !plain.trim() : isCollection(plain) && !sizeOf(plain);
}

/** An object for which neither `default` nor `or` stands in. */
export function isPresent(value: unknown): boolean {
  return isObject(value) && !isBlank(value);
}

export function isGuid(text: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/i.test(text);
}

/** What a method of the value's class returns. A function that is merely in the data is never called. */
export function callMethod(value: object, name: string): unknown {
  const method = !hasOwn(value, name) && isUsersKey(value, name) && (value as Properties)[name];
  return typeof method === "function" ? method.call(value) : undefined;
}
