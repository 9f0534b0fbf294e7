// A placeholder's path and the data in, a value out: undefined for missing, null for nothing.
import type { Key, PlaceholderNode } from "../parse/nodes";
import type { Path } from "../parse/uses";
import { createCaseReader } from "./any-case";
import { hasOwn, isDate, isObject, isUsersKey } from "./kinds";
import { readKey, step, type Properties, type ResolveSettings, type StepRules } from "./step";
import { formatSymbol } from "./symbols";

/** A function as the data: gives the value for a path, or `undefined` for missing. */
export type Handler = (path: string, format: string | undefined) => unknown;

/** What a render knows of a field that the option `fields` describes. */
export interface Described {
  readonly kind: string;
  readonly optional: boolean;
}

/** Whether the value being written or tested is a described number, even if it is given as text. */
export function isDescribedNumber({ described }: Pick<Scope, "described">): boolean {
  return described?.kind === "number" || described?.kind === "integer";
}

/** What paths are read from, in one call. */
export interface Scope extends StepRules {
  readonly settings: ResolveSettings;
  readonly data: unknown;
  /** The data again, if `isRecord` holds for it. */
  readonly record: Properties | undefined;
  /** The innermost block's value; the data outside any block. */
  current: unknown;
  /** The values that have been named, each at the slot that binding gave its name. */
  slots: unknown[] | undefined;
  /** Set while the value being written or tested is a described field's. */
  described?: Described | undefined;
  /** Where that value is a list, gives the description of a path in its items. */
  describeItem?: ((keys: readonly Key[]) => Described | undefined) | undefined;
}

export interface BoundPath {
  readonly node: PlaceholderNode;
  /** The node's keys, kept at hand for the commonest readers. */
  readonly firstKey: Key | undefined;
  readonly laterKeys: readonly Key[];
}

/** It is handed its path, so that all paths of one kind can share it. Spelt as a method, since some take a render's own kind of scope. */
export type PathReader = { read(scope: Scope, path: BoundPath): unknown }["read"] & {
  /** Under `fields`, the path that an include's argument stands for. */
  readonly standsFor?: Path;
};

/** What the template alone says about where a path starts. */
export interface Surroundings {
  /** The slot of each name in reach. */
  readonly names: ReadonlyMap<Key, number>;
  /** Whether a block has given `<.>` a value. */
  readonly hasSubject: boolean;
}

export function walk(start: unknown, keys: readonly Key[], rules: StepRules): unknown {
  let value = start;
  for (let index = 0; index < keys.length && value !== undefined && value !== null; index++) {
    value = step(value, keys[index]!, rules);
  }
  return value;
}

/** Walks the path; where that finds nothing, tries it as one key. */
function find(start: unknown, node: PlaceholderNode, scope: Scope): unknown {
  const value = walk(start, node.keys, scope);
  return value ?? findWhole(start, node, scope, value);
}

function findWhole(start: unknown, node: PlaceholderNode, scope: Scope, value: unknown): unknown {
  const { keys, path } = node;
  // .NET reads {01} as {1}.
  const isPosition = Array.isArray(start) && /^\d+$/.test(path);
  if (keys.length < 2 && !isPosition) return value;
  const whole = step(start, isPosition ? +path : path.replace(/^\./, ""), scope);
  return whole === undefined ? value : whole;
}

/** What a path from the root walks: a lone value stands at position 0. */
export function rootOf(source: unknown, node: { readonly keys: readonly Key[] }): unknown {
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

/** Whether the option `globals`, where it is an object, has this key. */
export function isGlobal(key: Key, settings: ResolveSettings): boolean {
  const anyCase = settings.ignoreCase ? createCaseReader() : undefined;
  return step(settings.globals, key, { anyCase, settings }) !== undefined;
}

export function slotOf(node: PlaceholderNode, { names }: Surroundings): number | undefined {
  return node.scope === "root" && names.size ? names.get(node.keys[0]!) : undefined;
}

function readFromRoot(node: PlaceholderNode, scope: Scope): unknown {
  const { data } = scope;
  const value = ask(data, node, scope);
  const { globals } = scope.settings;
  // The data hides the globals under each first key that it has.
  const isLeftToGlobals =
    value === undefined && globals && step(rootOf(data, node), node.keys[0]!, scope) === undefined;
  return isLeftToGlobals ? ask(globals, node, scope) : value;
}

/** Most paths start at an own property of the data. Taking that step first halves the time of a flat template. */
function readOwn({ record }: Scope, key: Key): unknown {
  return record !== undefined && hasOwn(record, key) ? record[key] : undefined;
}

function readKeyOfData(scope: Scope, path: BoundPath): unknown {
  const value = readOwn(scope, path.firstKey!);
  return value === undefined ? readFromRoot(path.node, scope) : value;
}

function readPathOfData(scope: Scope, { node, firstKey, laterKeys }: BoundPath): unknown {
  const first = readOwn(scope, firstKey!);
  if (first === undefined) return readFromRoot(node, scope);
  const value = walk(first, laterKeys, scope);
  return value ?? findWhole(scope.record, node, scope, value);
}

function readPathOfCurrent(scope: Scope, { node }: BoundPath): unknown {
  const { current, data } = scope;
  return (current === data && typeof data === "function" ? ask : find)(current, node, scope);
}

function readQuoted(_: Scope, { node }: BoundPath): string {
  return node.path;
}

function readCurrent({ current }: Scope): unknown {
  return current;
}

/** The reader of a path, by where it starts. */
export function bindPath(node: PlaceholderNode, around: Surroundings): PathReader {
  const slot = slotOf(node, around);
  if (slot !== undefined) return (scope, path) => walk(scope.slots![slot], path.laterKeys, scope);
  if (node.scope === "root") return node.keys.length === 1 ? readKeyOfData : readPathOfData;
  if (node.scope === "literal") return readQuoted;
  return around.hasSubject && !node.keys.length ? readCurrent : readPathOfCurrent;
}
