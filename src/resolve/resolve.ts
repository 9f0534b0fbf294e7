// A placeholder's path and the data in, a value out: undefined for missing, null for nothing.
import { MissingValueError, quote } from "../errors";
import { suggest } from "../suggest";
import type { Key, PlaceholderNode } from "../syntax/nodes";
import { isDate, isObject } from "./kinds";
import { keysOf, step } from "./step";
import { formatSymbol } from "./symbols";

/** A function as the data: gives the value for a path, or `undefined` for missing. */
export type Handler = (path: string, format: string | undefined) => unknown;

export interface Sources {
  readonly data: unknown;
  /** The innermost block's value; the data outside any block. */
  current: unknown;
  readonly settings: { readonly globals: unknown; readonly ignoreCase: boolean };
}

function walk(start: unknown, keys: readonly Key[], ignoreCase: boolean): unknown {
  let value = start;
  for (let index = 0; index < keys.length && value !== undefined && value !== null; index++) {
    value = step(value, keys[index]!, ignoreCase);
  }
  return value;
}

/** Walks the path; where that finds nothing, tries it as one key. */
function find(start: unknown, node: PlaceholderNode, ignoreCase: boolean): unknown {
  const { keys, path } = node;
  const value = walk(start, keys, ignoreCase);
  if ((value !== undefined && value !== null) || !keys.length) return value;
  // .NET reads {01} as {1}.
  const isPosition = Array.isArray(start) && /^\d+$/.test(path);
  if (keys.length < 2 && !isPosition) return value;
  const whole = step(start, isPosition ? +path : path.replace(/^\./, ""), ignoreCase);
  return whole === undefined ? value : whole;
}

/** What a path from the root walks: a lone value stands at position 0. */
function rootOf(source: unknown, node: PlaceholderNode): unknown {
  const isLone =
    !isObject(source) ||
    (node.keys[0] === 0 && !Array.isArray(source) && (isDate(source) || formatSymbol in source));
  return isLone ? { 0: source } : source;
}

function ask(source: unknown, node: PlaceholderNode, ignoreCase: boolean): unknown {
  return typeof source === "function"
    ? (source as Handler)(node.path, node.format)
    : find(rootOf(source, node), node, ignoreCase);
}

/** Whether the data has nothing under the path's first key, which leaves it to the globals. */
function lacksFirstKey({ data, settings }: Sources, node: PlaceholderNode): boolean {
  return step(rootOf(data, node), node.keys[0]!, settings.ignoreCase) === undefined;
}

export function resolve(node: PlaceholderNode, sources: Sources): unknown {
  const { data, current } = sources;
  const { globals, ignoreCase } = sources.settings;
  if (node.scope !== "root") {
    if (node.scope === "literal") return node.path;
    const isHandler = current === data && typeof data === "function";
    return isHandler ? ask(data, node, ignoreCase) : find(current, node, ignoreCase);
  }
  const value = ask(data, node, ignoreCase);
  return value === undefined && globals && lacksFirstKey(sources, node)
    ? ask(globals, node, ignoreCase)
    : value;
}

/** Names the step that failed and the closest key there. Values never appear. */
export function missingValue(node: PlaceholderNode, sources: Sources): MissingValueError {
  const { globals, ignoreCase } = sources.settings;
  let holders = node.scope === "root" ? [rootOf(sources.data, node), globals] : [sources.current];
  let detail = "";
  for (const key of node.keys) {
    const next = holders
      .map((holder) => step(holder, key, ignoreCase))
      .find((value) => value !== undefined);
    if (next === undefined) {
      if (node.keys.length > 1) detail = `: there is no ${quote(`${key}`)}`;
      if (typeof key === "string") detail += suggest(key, holders.flatMap(keysOf));
      break;
    }
    holders = [next];
  }
  return new MissingValueError("missing-value", `No value for ${quote(node.path)}${detail}`);
}
