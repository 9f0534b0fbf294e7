// Each placeholder's path from the root, whatever blocks and names it is written through.
import { createBudget, withinNesting, type Limits } from "../base/limits";
import { BLOCKS } from "./blocks";
import type { Block, Branch, Key, Node, PlaceholderNode } from "./nodes";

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
  /** Whether it starts at a name that `each` gave. */
  readonly isNamed: boolean;
  readonly around: Surroundings;
}

type Names = ReadonlyMap<Key, Path | undefined>;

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
  outside: Surroundings = { current: [], names: new Map() },
): Use[] {
  const uses: Use[] = [];
  const spend = createBudget(limits);

  function collect(sequence: readonly Node[], current: Path | undefined, names: Names): void {
    const around = { current, names };
    for (const node of sequence) {
      if (node.type === "text") continue;
      const { scope, keys, block, inputs = [] } = node;
      const isNamed = scope === "root" && names.has(keys[0]!);
      const base = isNamed ? names.get(keys[0]!) : { root: [], current, literal: undefined }[scope];
      // A short `<.>` can stand for a very long path.
      for (const key of base ?? []) spend(1 + `${key}`.length / CHARACTERS_PER_STEP);
      const path = base && [...base, ...keys.slice(+isNamed)];
      uses.push({ node, path, walked: base?.length ?? 0, isNamed, around });
      collect(inputs, current, names);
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
