// One step of a path: a key looked up in whatever the walk stands on.
import { MissingValueError, quote } from "../base/errors";
import type { Key } from "../parse/nodes";
import {
  AWAIT_IT,
  hasGetMethod,
  hasOwn,
  isCollection,
  isDictionary,
  isError,
  isObject,
  isPromise,
  isUrlOrTemporal,
  isUsersKey,
  sizeOf,
  tagOf,
  type Dictionary,
} from "./kinds";

export type Properties = Record<Key, unknown>;

function hasEntry(dictionary: Dictionary, key: Key): boolean {
  try {
    return dictionary.has(key);
  } catch (error) {
    // Headers throws for a key that is no legal header name.
    if (tagOf(dictionary) === "Headers") return false;
    throw error;
  }
}

/** The few members of built-in prototypes that are data. */
function isOpenMember(holder: object, key: Key): boolean {
  if (key === "size") return /^(Map|Set|URLSearchParams)$/.test(tagOf(holder));
  if (key === "length") return ArrayBuffer.isView(holder);
  if (key === "name" || key === "message") return isError(holder);
  return isUrlOrTemporal(holder) && !(key in {});
}

function readInherited(holder: object, key: Key): unknown {
  const isPlumbing = key === "constructor" || key === "__proto__" || key === "prototype";
  return !isPlumbing && (isUsersKey(holder, key) || isOpenMember(holder, key))
    ? (holder as Properties)[key]
    : undefined;
}

/** Whether own properties are all that a step need look at first: an object that is no dictionary. */
export function isRecord(holder: unknown): holder is Properties {
  return isObject(holder) && !hasGetMethod(holder);
}

function readItem(items: readonly unknown[], index: number): unknown {
  return hasOwn(items, index) ? items[index] : readUnusual(items, index);
}

/** The value under exactly this key, or undefined. The usual cases stand apart, so that they are inlined. */
export function readKey(holder: unknown, key: Key): unknown {
  if (typeof key === "number" && Array.isArray(holder)) return readItem(holder, key);
  return isRecord(holder) && hasOwn(holder, key) ? holder[key] : readUnusual(holder, key);
}

function readUnusual(holder: unknown, key: Key): unknown {
  // Of the primitives, only text has properties of its own.
  if (!isObject(holder)) {
    return typeof holder === "string" && hasOwn(holder, key) ? holder[key as number] : undefined;
  }
  const hasEntries = isDictionary(holder);
  if (hasEntries) {
    if (hasEntry(holder, key)) return holder.get(key);
    if (typeof key === "number" && hasEntry(holder, `${key}`)) return holder.get(`${key}`);
  }
  if (hasOwn(holder, key)) return (holder as Properties)[key];
  const member = readInherited(holder, key);
  // Otherwise a default or an `else` would stand for all that the promise is yet to give.
  if (member === undefined && isPromise(holder)) {
    throw new MissingValueError(
      "missing-value",
      `Cannot read ${quote(`${key}`)} of a promise${AWAIT_IT}`,
    );
  }
  // A form may well lack a field called `sort` or `delete`.
  return hasEntries && typeof member === "function" ? undefined : member;
}

export type KeyReader = (holder: unknown, key: Key) => unknown;

export interface ResolveRows {
  /** .NET's names for the parts of a date. */
  readonly readDatePart?: (holder: unknown, key: Key, timeZone: string | undefined) => unknown;
}

export interface ResolveSettings {
  readonly globals: unknown;
  readonly ignoreCase: boolean;
  readonly timeZone: string | undefined;
  readonly rows: ResolveRows;
}

/** What a step tries where the holder lacks the key. */
export interface StepRules {
  /** Only under `ignoreCase`. */
  readonly anyCase: KeyReader | undefined;
  readonly settings: Pick<ResolveSettings, "rows" | "timeZone">;
}

/** The names of an entry's key and value. */
export const ENTRY_MEMBERS: readonly Key[] = ["Key", "Value"];

/** The position that a key counts back to, or names in an entry; negative for none. */
function positionIn({ length }: readonly unknown[], key: Key): number {
  if (typeof key === "number") return key < 0 ? length + key : -1;
  return length === 2 ? ENTRY_MEMBERS.indexOf(key) : -1;
}

/** .NET's names for the length of a list or a text. */
export function readSize(holder: unknown, key: Key): number | undefined {
  const isCount =
    (key === "Length" || key === "Count") && (typeof holder === "string" || isCollection(holder));
  return isCount ? sizeOf(holder) : undefined;
}

/** A size, a member of an entry, or a position counted from the end. */
export function readListMember(holder: unknown, key: Key): unknown {
  const position = Array.isArray(holder) ? positionIn(holder, key) : -1;
  return position >= 0 ? readKey(holder, position) : readSize(holder, key);
}

function readOtherwise(holder: unknown, key: Key, { anyCase, settings }: StepRules): unknown {
  const inAnyCase = anyCase?.(holder, key);
  const value = inAnyCase === undefined ? readListMember(holder, key) : inAnyCase;
  return value === undefined ? settings.rows.readDatePart?.(holder, key, settings.timeZone) : value;
}

/** As `readKey`; where that finds nothing, the key in another letter case, as .NET's name for a member, or counted from the end. */
export function step(holder: unknown, key: Key, rules: StepRules): unknown {
  const value = readKey(holder, key);
  return value === undefined ? readOtherwise(holder, key, rules) : value;
}
