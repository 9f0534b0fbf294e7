// A placeholder's path and the data in, a value out: undefined for missing, null for nothing.
import type { Key, PlaceholderNode } from "../syntax/nodes";
import { hasOwn, isDate, isObject, isUsersKey } from "./kinds";
import { isRecord, readKey, step, type KeyReader, type Properties, type StepRules } from "./step";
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
  readonly hasLaterKeys: boolean;
}

export type ScopeSettings = NonNullable<StepRules["settings"]> & {
  readonly globals: unknown;
  /** Given under that option. */
  readonly ignoreCase?: (() => KeyReader) | undefined;
};

/** What paths are read from, in one call. */
export interface Scope extends StepRules {
  readonly data: unknown;
  /** The data again, if `isRecord` holds for it and no name can hide its keys. */
  record: Properties | undefined;
  /** The innermost block's value; the data outside any block. */
  current: unknown;
  readonly settings: ScopeSettings;
  /** The items and positions that `each` has named. */
  names?: ReadonlyMap<Key, unknown> | undefined;
}

/** `resolve`, or something built on it. */
export type Resolver = (lookup: Lookup, scope: Scope) => unknown;

export function createScope(data: unknown, settings: ScopeSettings): Scope {
  return {
    data,
    record: isRecord(data) ? data : undefined,
    current: data,
    settings,
    anyCase: settings.ignoreCase?.(),
  };
}

/** Takes the keys from the one at `from`. */
export function walk(
  start: unknown,
  keys: readonly Key[],
  from: number,
  rules: StepRules,
): unknown {
  let value = start;
  for (let index = from; index < keys.length && value !== undefined && value !== null; index++) {
    value = step(value, keys[index]!, rules);
  }
  return value;
}

/** Walks the path; where that finds nothing, tries it as one key. */
function find(start: unknown, node: PlaceholderNode, scope: Scope): unknown {
  const value = walk(start, node.keys, 0, scope);
  return value ?? findWhole(start, node, scope, value);
}

function findWhole(
  start: unknown,
  { keys, path }: PlaceholderNode,
  scope: Scope,
  value: unknown,
): unknown {
  // .NET reads {01} as {1}.
  const isPosition = Array.isArray(start) && /^\d+$/.test(path);
  if (keys.length < 2 && !isPosition) return value;
  const whole = step(start, isPosition ? +path : path.replace(/^\./, ""), scope);
  return whole === undefined ? value : whole;
}

/** What a path from the root walks: a lone value stands at position 0. */
export function rootOf(source: unknown, node: PlaceholderNode): unknown {
  const isLone =
    !isObject(source) || (node.keys[0] === 0 && !Array.isArray(source) && isOneValue(source));
  return isLone ? { 0: source } : source;
}

function isOneValue(source: object): boolean {
  // Date libraries and decimal classes have their own text.
  const hasText = "toString" in source && isUsersKey(source, "toString");
  return isDate(source) || formatSymbol in source || (hasText && readKey(source, 0) === undefined);
}

/** The path's value in the data or in the globals. */
export function ask(source: unknown, node: PlaceholderNode, scope: Scope): unknown {
  return typeof source === "function"
    ? (source as Handler)(node.path, node.format)
    : find(rootOf(source, node), node, scope);
}

export function isNamed(node: PlaceholderNode, { names }: Scope): boolean | undefined {
  return node.scope === "root" && names?.has(node.keys[0]!);
}

function resolveAnywhere(node: PlaceholderNode, scope: Scope): unknown {
  const { data, current } = scope;
  if (node.scope === "literal") return node.path;
  if (isNamed(node, scope)) return walk(scope.names!.get(node.keys[0]!), node.keys, 1, scope);
  if (node.scope === "current") {
    return (current === data && typeof data === "function" ? ask : find)(current, node, scope);
  }
  const value = ask(data, node, scope);
  const { globals } = scope.settings;
  // The data hides the globals under each first key that it has.
  const isLeftToGlobals =
    value === undefined && globals && step(rootOf(data, node), node.keys[0]!, scope) === undefined;
  return isLeftToGlobals ? ask(globals, node, scope) : value;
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
  return lookup.hasLaterKeys ? resolveFrom(first, lookup.node, scope) : first;
}

function resolveFrom(first: unknown, node: PlaceholderNode, scope: Scope): unknown {
  const value = walk(first, node.keys, 1, scope);
  return value ?? findWhole(scope.data, node, scope, value);
}
