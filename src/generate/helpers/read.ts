// The slow ways through the data, behind the guarded steps that are generated.
import { expectTimeZone } from "../../options/expect-formats";
import type { Key } from "../../parse/nodes";
import { isObject } from "../../resolve/kinds";
import { missingValue } from "../../resolve/missing-value";
import { rootOf, type Handler } from "../../resolve/resolve";
import { readKey, readListMember, readSize, type KeyReader } from "../../resolve/step";
import { readDatePart } from "../../values/date-parts";
import type { CompiledCall } from "./call";

export function nextKey(holder: unknown, key: Key, read: KeyReader = readKey): unknown {
  return holder === null || holder === undefined ? holder : read(holder, key);
}

export function readKeyOrSize(holder: unknown, key: Key): unknown {
  const value = readKey(holder, key);
  return value === undefined ? readSize(holder, key) : value;
}

export function readMember(holder: unknown, key: Key): unknown {
  const value = readKey(holder, key);
  return value === undefined ? readListMember(holder, key) : value;
}

export function dateMembersIn({ timeZone }: CompiledCall): KeyReader {
  return (holder, key) => {
    const value = readMember(holder, key);
    if (value !== undefined) return value;
    return readDatePart(holder, key, timeZone === undefined ? timeZone : expectTimeZone(timeZone));
  };
}

/** Where a walk found nothing, the whole path as one key. */
export function wholeKey(holder: unknown, path: string, found: unknown): unknown {
  const whole = readKey(holder, path);
  return whole === undefined ? found : whole;
}

/** A path from a block's value. */
export function readPath(
  holder: unknown,
  keys: readonly Key[],
  path: string,
  read?: KeyReader,
): unknown {
  const found = keys.reduce((each, key) => nextKey(each, key, read), holder);
  return found ?? (keys.length > 1 ? wholeKey(holder, path, found) : found);
}

/** A path from the data, whose first key is a name. */
export function readRoot(
  data: unknown,
  keys: readonly Key[],
  path: string,
  format?: string,
  read?: KeyReader,
): unknown {
  if (typeof data === "function") return (data as Handler)(path, format);
  return isObject(data) ? readPath(data, keys, path, read) : undefined;
}

/** A path from the data that starts with a position, where a lone value stands at 0. */
export const readPosition: typeof readRoot = (data, keys, ...rest) =>
  readRoot(typeof data === "function" ? data : rootOf(data, { keys }), keys, ...rest);

export function required(value: unknown, path: string): unknown {
  if (value === undefined) throw missingValue(path, "");
  return value;
}
