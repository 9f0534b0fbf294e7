// The slow ways through the data, behind the guarded steps that are generated.
import type { Key } from "../../parse/nodes";
import { isObject } from "../../resolve/kinds";
import { missingValue } from "../../resolve/missing-value";
import { rootOf, type Handler } from "../../resolve/resolve";
import { readKey } from "../../resolve/step";

export function nextKey(holder: unknown, key: Key): unknown {
  return holder === null || holder === undefined ? holder : readKey(holder, key);
}

/** Where a walk found nothing, the whole path as one key. */
export function wholeKey(holder: unknown, path: string, found: unknown): unknown {
  const whole = readKey(holder, path);
  return whole === undefined ? found : whole;
}

/** A path from a block's value. */
export function readPath(holder: unknown, keys: readonly Key[], path: string): unknown {
  const found = keys.reduce(nextKey, holder);
  return found ?? (keys.length > 1 ? wholeKey(holder, path, found) : found);
}

/** A path from the data, whose first key is a name. */
export function readRoot(
  data: unknown,
  keys: readonly Key[],
  path: string,
  format?: string,
): unknown {
  if (typeof data === "function") return (data as Handler)(path, format);
  return isObject(data) ? readPath(data, keys, path) : undefined;
}

/** A path from the data that starts with a position, where a lone value stands at 0. */
export function readPosition(
  data: unknown,
  keys: readonly Key[],
  path: string,
  format?: string,
): unknown {
  return readRoot(typeof data === "function" ? data : rootOf(data, { keys }), keys, path, format);
}

export function required(value: unknown, path: string): unknown {
  if (value === undefined) throw missingValue(path, "");
  return value;
}
