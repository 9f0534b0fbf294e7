// One step of a path: a key looked up in whatever the walk stands on.
import type { Key } from "../syntax/nodes";
import {
  getPrototypeOf,
  hasOwn,
  isBuiltIn,
  isDictionary,
  isObject,
  isUsersKey,
  tagOf,
  type Dictionary,
} from "./kinds";

type Properties = Record<Key, unknown>;

function hasEntry(dictionary: Dictionary, key: Key): boolean {
  try {
    return dictionary.has(key);
  } catch (error) {
    // Headers throws for a key that is no legal header name.
    if (tagOf(dictionary) === "Headers") return false;
    throw error;
  }
}

function readInherited(holder: object, key: Key): unknown {
  const isAllowed =
    key === "size" && /^(Map|Set|URLSearchParams)$/.test(tagOf(holder))
      ? true
      : key !== "constructor" &&
        key !== "__proto__" &&
        key !== "prototype" &&
        isUsersKey(holder, key);
  return isAllowed ? (holder as Properties)[key] : undefined;
}

/** The value under exactly this key, or undefined. */
export function readKey(holder: unknown, key: Key): unknown {
  if (!isObject(holder)) {
    const boxed = typeof holder === "string" && (Object(holder) as Properties);
    return boxed && hasOwn(boxed, key) ? boxed[key] : undefined;
  }
  if (isDictionary(holder)) {
    if (hasEntry(holder, key)) return holder.get(key);
    if (typeof key === "number" && hasEntry(holder, `${key}`)) return holder.get(`${key}`);
  }
  return hasOwn(holder, key) ? (holder as Properties)[key] : readInherited(holder, key);
}

/** The names that a step could take from here. */
export function keysOf(holder: unknown): string[] {
  if (!isObject(holder)) return typeof holder === "string" ? ["length"] : [];
  const keys = isDictionary(holder) ? [...(holder.keys?.() ?? []), "size"] : [];
  let owner: object | null = holder;
  do {
    const isIndexed = Array.isArray(owner) || ArrayBuffer.isView(owner);
    for (const key of isIndexed ? ["length"] : Object.getOwnPropertyNames(owner)) {
      if (owner === holder || key !== "constructor") keys.push(key);
    }
    owner = getPrototypeOf(owner) as object | null;
  } while (owner && !isBuiltIn(owner));
  if (tagOf(holder) === "Set") keys.push("size");
  return keys.filter((key) => typeof key === "string");
}

export function foldCase(text: string): string {
  return text.toUpperCase().toLowerCase();
}

/** As `readKey`; with `ignoreCase`, a key in another letter case stands in for an absent one. */
export function step(holder: unknown, key: Key, ignoreCase: boolean): unknown {
  const value = readKey(holder, key);
  if (value !== undefined || !ignoreCase || typeof key === "number") return value;
  const wanted = foldCase(key);
  const match = keysOf(holder).find((name) => name !== key && foldCase(name) === wanted);
  return match === undefined ? undefined : readKey(holder, match);
}
