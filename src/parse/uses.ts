// Each placeholder's path from the root, whatever blocks and names it is written through.
import { remember } from "../base/cache";
import { createBudget, withinNesting, type Limits } from "../base/limits";
import { BLOCKS } from "./blocks";
import {
  includedKey,
  isClockKey,
  passedBy,
  placeholdersIn,
  type Block,
  type Branch,
  type Key,
  type Node,
  type PlaceholderNode,
} from "./nodes";

/** Among keys, any item of a list. */
export const ANY_ITEM = null;
export type PathKey = Key | typeof ANY_ITEM;
export type Path = readonly PathKey[];

export interface Use {
  readonly node: PlaceholderNode;
  /** Undefined for what is not in the data: quoted text, a position, or the count of `more`. */
  readonly path: Path | undefined;
  /** How many of its keys the blocks around it have already walked. */
  readonly walked: number;
  /** Whether it starts at a name that `each`, `let` or an include gave. */
  readonly isNamed: boolean;
  readonly around: Surroundings;
}

/** No field starts with this. */
const MADE = "\0";

/** A path of its own for a value that the template has made, and has named. */
export function madePathOf({ name, start }: PlaceholderNode): Path {
  return [`${MADE}${name} ${start}`];
}

export function isMade([first]: Path): boolean {
  return typeof first === "string" && first[0] === MADE;
}

/** Gives the path that the name of a `let` stands for. */
export type Naming = (use: Use) => Path;

export type Names = ReadonlyMap<Key, Path | undefined>;

/** What the blocks around a place have made of `.`, and of each name. */
export interface Surroundings {
  readonly current: Path | undefined;
  readonly names: Names;
}

function enter(
  branch: Branch,
  block: Block,
  path: Path | undefined,
  outer: Path | undefined,
  names: Names,
): [Path | undefined, Names] {
  const subject = BLOCKS[block.kind].subjectOf(branch.label);
  if (subject !== "item") {
    return [{ value: path, count: path, rest: undefined, outer }[subject], names];
  }
  const item = path && [...path, ANY_ITEM];
  const given = (branch.args ?? []).map(
    ({ word }, index) => [word, index ? undefined : item] as const,
  );
  return [item, given.length ? new Map([...names, ...given]) : names];
}

// Copying and comparing a key costs a step, and another for this many characters.
const CHARACTERS_PER_STEP = 16;

/** In source order. */
export function usesIn(
  nodes: readonly Node[],
  limits: Limits,
  naming: Naming,
  outside: Surroundings = { current: [], names: new Map() },
): Use[] {
  const uses: Use[] = [];
  const spend = createBudget(limits);

  function collect(sequence: readonly Node[], current: Path | undefined, given: Names): void {
    let around = { current, names: given };
    for (const node of sequence) {
      if (node.type === "text") continue;
      const { scope, keys, block, inputs = [], name } = node;
      const { names } = around;
      const isNamed = scope === "root" && names.has(keys[0]!);
      const base = isNamed ? names.get(keys[0]!) : { root: [], current, literal: undefined }[scope];
      // A short `<.>` can stand for a very long path.
      for (const key of base ?? []) spend(1 + `${key}`.length / CHARACTERS_PER_STEP);
      const path = base && [...base, ...keys.slice(+isNamed)];
      const use = { node, path, walked: base?.length ?? 0, isNamed, around };
      uses.push(use);
      collect(inputs, current, names);
      if (name && !node.role) around = { current, names: new Map(names).set(name, naming(use)) };
      for (const branch of block?.branches ?? []) {
        collect(branch.nodes, ...enter(branch, block!, path, current, names));
      }
    }
  }

  withinNesting(() => collect(nodes, outside.current, outside.names));
  return uses;
}

export function printPath(path: Path): string {
  return path.map((key, index) => (key === ANY_ITEM ? "[]" : `${index ? "." : ""}${key}`)).join("");
}

/** Whether a use reads the data, and not a literal, a made value, the clock or another message. */
export function isInData({ node, path }: Use, { syntax }: { readonly syntax?: unknown }): boolean {
  const isClock = isClockKey(path?.[0]) && !syntax;
  return !!path && !isMade(path) && !isClock && includedKey(node) === undefined;
}

/** The arguments that these nodes pass to each message that they include. */
export function passedByKey(nodes: readonly Node[]): Map<string | undefined, PlaceholderNode[]> {
  const passed = new Map<string | undefined, PlaceholderNode[]>();
  for (const node of placeholdersIn(nodes)) {
    for (const each of passedBy(node)) remember(passed, includedKey(node), () => []).push(each);
  }
  return passed;
}

/** What a message stands in where it is passed these arguments, and nothing is known of their values. */
export function namedBy(passed: readonly PlaceholderNode[]): Surroundings {
  return { current: [], names: new Map(passed.map((each) => [each.name!, madePathOf(each)])) };
}

/** For a message. A made value goes by its name. */
export function showPath(path: Path): string {
  return printPath(isMade(path) ? [`${path[0]}`.slice(1).split(" ")[0]!, ...path.slice(1)] : path);
}
