// The key under which each placeholder of a template is noted.
import { spellKeys } from "../check/fixes/spell-path";
import type { PlaceholderNode } from "../parse/nodes";
import {
  ANY_ITEM,
  isMade,
  madePathOf,
  printPath,
  showPath,
  usesIn,
  type Path,
  type Use,
} from "../parse/uses";
import type { Notes } from "../render/notes";
import type { Program } from "../render/types";
import { toRaw } from "./shown";

export interface Subject {
  readonly path: Path;
  /** The path from the root, in one spelling. A value that a `let` has made goes by its name. */
  readonly key: string;
  /** For such a value, its entry in `Notes.origins`. */
  readonly origin: string | undefined;
}

export function originOf(node: PlaceholderNode): string {
  return printPath(madePathOf(node));
}

/** A name with no steps stands for its path. Steps may have sorted a list, so their result has a path of its own. */
function naming({ node, path }: Use): Path {
  return (!node.format && path) || madePathOf(node);
}

function toSubject(path: Path): Subject {
  const [first, ...rest] = path;
  const named = isMade(path) ? [showPath([first!]), ...rest] : path;
  const spelt = spellKeys(named, false, false) || ".";
  return {
    path,
    // Assigning to `__proto__` would add no key.
    key: spelt === "__proto__" ? '["__proto__"]' : spelt,
    origin: isMade(path) && !rest.length ? printPath(path) : undefined,
  };
}

/** Quoted text and the items of a list have none. */
export function subjectsIn({ nodes, rules }: Program): Map<PlaceholderNode, Subject> {
  const uses = usesIn(nodes, rules.limits, naming, {
    current: [],
    names: rules.passed ?? new Map(),
  });
  return new Map(
    uses.flatMap(({ node, path }) =>
      path && !path.includes(ANY_ITEM) ? [[node, toSubject(path)] as const] : [],
    ),
  );
}

/** Notes a value that has been written as `text`. */
export function noteShown(
  notes: Notes,
  { key, origin }: Subject,
  value: unknown,
  text: string,
  isWhole: boolean,
): void {
  const raw = isWhole ? toRaw(value) : undefined;
  if (raw === undefined) notes.noteCut(key, text);
  else notes.noteRaw(key, raw);
  if (origin) notes.origins?.get(origin)?.(text, isWhole);
}
