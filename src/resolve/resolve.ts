// A placeholder's path and the data in, a value out: undefined for missing, null for nothing.
import { MissingValueError, quote } from "../errors";
import { suggest } from "../suggest";
import type { Key, PlaceholderNode } from "../syntax/nodes";
import { hasOwn, isDate, isObject } from "./kinds";
import { isRecord, keysOf, step, type CaseIndex, type Properties } from "./step";
import { formatSymbol } from "./symbols";

/** A function as the data: gives the value for a path, or `undefined` for missing. */
export type Handler = (path: string, format: string | undefined) => unknown;

/** A placeholder's path, split for `resolve`. */
export interface Lookup {
  readonly node: PlaceholderNode;
  /** Undefined unless the path starts at the root. */
  readonly firstKey: Key | undefined;
  /** `<.>` in a branch. */
  readonly isCurrent: boolean;
  /** Undefined where there are none. */
  readonly laterKeys: readonly Key[] | undefined;
}

/** What paths are read from, in one call. */
export interface Scope {
  readonly data: unknown;
  /** The data again, if `isRecord` holds for it. */
  readonly record: Properties | undefined;
  /** The innermost block's value; the data outside any block. */
  current: unknown;
  readonly globals: unknown;
  /** Only under `ignoreCase`. */
  readonly anyCase: CaseIndex | undefined;
}

/** `resolve`, or something built on it. */
export type Resolver = (lookup: Lookup, scope: Scope) => unknown;

export function createScope(data: unknown, globals: unknown, ignoreCase: boolean): Scope {
  return {
    data,
    record: isRecord(data) ? data : undefined,
    current: data,
    globals,
    anyCase: ignoreCase ? new Map() : undefined,
  };
}

function walk(start: unknown, keys: readonly Key[], anyCase: Scope["anyCase"]): unknown {
  let value = start;
  for (let index = 0; index < keys.length && value !== undefined && value !== null; index++) {
    value = step(value, keys[index]!, anyCase);
  }
  return value;
}

/** Walks the path; where that finds nothing, tries it as one key. */
function find(start: unknown, node: PlaceholderNode, anyCase: Scope["anyCase"]): unknown {
  const value = walk(start, node.keys, anyCase);
  return value ?? findWhole(start, node, anyCase, value);
}

function findWhole(
  start: unknown,
  { keys, path }: PlaceholderNode,
  anyCase: Scope["anyCase"],
  value: unknown,
): unknown {
  // .NET reads {01} as {1}.
  const isPosition = Array.isArray(start) && /^\d+$/.test(path);
  if (keys.length < 2 && !isPosition) return value;
  const whole = step(start, isPosition ? +path : path.replace(/^\./, ""), anyCase);
  return whole === undefined ? value : whole;
}

/** What a path from the root walks: a lone value stands at position 0. */
function rootOf(source: unknown, node: PlaceholderNode): unknown {
  const isLone =
    !isObject(source) ||
    (node.keys[0] === 0 && !Array.isArray(source) && (isDate(source) || formatSymbol in source));
  return isLone ? { 0: source } : source;
}

function ask(source: unknown, node: PlaceholderNode, anyCase: Scope["anyCase"]): unknown {
  return typeof source === "function"
    ? (source as Handler)(node.path, node.format)
    : find(rootOf(source, node), node, anyCase);
}

/** Whether the data has nothing under the path's first key, which leaves it to the globals. */
function lacksFirstKey({ data, anyCase }: Scope, node: PlaceholderNode): boolean {
  return step(rootOf(data, node), node.keys[0]!, anyCase) === undefined;
}

function resolveAnywhere(node: PlaceholderNode, scope: Scope): unknown {
  const { data, current, globals, anyCase } = scope;
  if (node.scope !== "root") {
    if (node.scope === "literal") return node.path;
    const isHandler = current === data && typeof data === "function";
    return isHandler ? ask(data, node, anyCase) : find(current, node, anyCase);
  }
  const value = ask(data, node, anyCase);
  return value === undefined && globals && lacksFirstKey(scope, node)
    ? ask(globals, node, anyCase)
    : value;
}

/**
 * Most paths start at an own property of the data. Taking that step here, from a key that
 * lies one pointer away, halves the time of a flat template.
 */
export function resolve(lookup: Lookup, scope: Scope): unknown {
  const { record } = scope;
  const { firstKey } = lookup;
  const first =
    record && firstKey !== undefined && hasOwn(record, firstKey) ? record[firstKey] : undefined;
  if (first === undefined) {
    return lookup.isCurrent ? scope.current : resolveAnywhere(lookup.node, scope);
  }
  return lookup.laterKeys ? resolveFrom(first, lookup, scope) : first;
}

function resolveFrom(
  first: unknown,
  { node, laterKeys }: Lookup,
  { data, anyCase }: Scope,
): unknown {
  const value = walk(first, laterKeys!, anyCase);
  return value ?? findWhole(data, node, anyCase, value);
}

/** Names the step that failed and the closest key there. Values never appear. */
export function missingValue(
  node: PlaceholderNode,
  scope: Scope,
  advice: string,
): MissingValueError {
  const { globals, anyCase } = scope;
  let holders = node.scope === "root" ? [rootOf(scope.data, node), globals] : [scope.current];
  let detail = "";
  for (const key of node.keys) {
    const next = holders
      .map((holder) => step(holder, key, anyCase))
      .find((value) => value !== undefined);
    if (next === undefined) {
      if (node.keys.length > 1) detail = `: there is no ${quote(`${key}`)}`;
      if (typeof key === "string") detail += suggest(key, holders.flatMap(keysOf));
      break;
    }
    holders = [next];
  }
  return new MissingValueError(
    "missing-value",
    `No value for ${quote(node.path)}${detail}${advice}`,
  );
}
