// The keys that a value has, for `ignoreCase` and for suggestions.
import { isBuiltIn, isDictionary, isObject, tagOf } from "./kinds";
import { readKey, type KeyReader } from "./step";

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
    owner = Object.getPrototypeOf(owner) as object | null;
  } while (owner && !isBuiltIn(owner));
  if (tagOf(holder) === "Set") keys.push("size");
  return keys.filter((key) => typeof key === "string");
}

export function foldCase(text: string): string {
  return text.toUpperCase().toLowerCase();
}

// Remembering every small row of a long list would only fill the memory.
const FEW_KEYS = 20;
const MOST_SMALL_HOLDERS = 200;

/** A reader for one call, which lists each holder's keys once, or for a small one seldom. */
export function createCaseReader(): KeyReader {
  const large = new Map<unknown, Map<string, string>>();
  const small = new Map<unknown, Map<string, string>>();
  function namesOf(holder: unknown): Map<string, string> {
    const known = large.get(holder) ?? small.get(holder);
    if (known) return known;
    const names = new Map(
      keysOf(holder)
        .map((name) => [foldCase(name), name] as const)
        .reverse(),
    );
    if (small.size >= MOST_SMALL_HOLDERS) small.clear();
    (names.size > FEW_KEYS ? large : small).set(holder, names);
    return names;
  }
  return (holder, key) => {
    const match = typeof key === "number" ? undefined : namesOf(holder).get(foldCase(key));
    return match === undefined ? undefined : readKey(holder, match);
  };
}
