// What a value is. Every format, block and table cell asks here.
import { isDate, isObject, isUsersKey, tagOf } from "../resolve/kinds";
import { isNumeric, type Numeric } from "./decimal";

/** The few forms that all values come down to. Text may in turn spell a number, a date or a GUID. */
export type Plain = null | boolean | number | bigint | string | Date | Iterable<unknown>;

/** What the object's own `toString`, or its class's, gives. */
export function ownText(value: object): string | undefined {
  // A URL's toString is native in browsers and not in Node; it prints in both.
  const hasText = isUsersKey(value, "toString") || tagOf(value) === "URL";
  const { toString } = value as { toString: unknown };
  const text: unknown = hasText && typeof toString === "function" && toString.call(value);
  return typeof text === "string" ? text : undefined;
}

/** A list that prints as its items. */
export function isCollection(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || (isObject(value) && tagOf(value) === "Set");
}

/** Undefined for a value with no reading, such as a plain object or a function. */
export function readValue(value: unknown): Plain | undefined {
  if (isObject(value)) return isDate(value) || isCollection(value) ? value : ownText(value);
  if (typeof value === "function" || typeof value === "symbol") return undefined;
  return (value as Plain | undefined) ?? null;
}

export function asNumber(value: unknown): Numeric | undefined {
  const plain = readValue(value);
  return isNumeric(plain) ? plain : undefined;
}

/** What a `list` block walks: any iterable. Text is one item. */
export function asItems(value: unknown): Iterable<unknown> | undefined {
  if (value === null) return [];
  if (typeof value === "string") return value ? [value] : [];
  return isObject(value) && Symbol.iterator in value ? (value as Iterable<unknown>) : undefined;
}

export function isGuid(text: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/i.test(text);
}
