// Where in a locale's file each key goes: where it already stands, or else as the original is nested.
import { remember } from "../../base/cache";
import { EXTRACTED_TEXT } from "../../catalogue/extracted";
import type { Tree } from "../../files/tree";
import type { OrderOf } from "./merge";
import type { Spot, WantedGroup } from "./types";

interface Step {
  readonly name: string;
  /** Whether it is a place in a list. */
  readonly isItem: boolean;
}

type Path = readonly Step[];

const keyOf = (path: Path): string => path.map(({ name }) => name).join(".");

/** What is read here of a `Spot`, and of an original's tree. */
interface Outline {
  readonly entries?: readonly { readonly name: string; readonly value: Outline }[];
  readonly isList?: boolean;
  readonly isEmpty?: boolean;
}

/** In a tree, YAML's aliases and merges are written out. */
function outlineOf(tree: Tree): Outline {
  if (!("members" in tree)) return {};
  const entries = tree.members.map(({ name, tree: inner }) => ({ name, value: outlineOf(inner) }));
  return { entries, isList: tree.isList };
}

/** The path of each text and each group in some files, by its dotted key. */
class Paths {
  readonly texts = new Map<string, Path>();
  readonly groups = new Map<string, Path>();
  /** The keys of the texts that are not empty. */
  readonly filled = new Set<string>();

  constructor(roots: readonly Outline[]) {
    for (const root of roots) this.#add(root, []);
  }

  #add({ entries = [], isList = false }: Outline, above: Path): void {
    for (const { name, value } of entries) {
      const path = [...above, { name, isItem: isList }];
      (value.entries ? this.groups : this.texts).set(keyOf(path), path);
      if (!value.entries && !value.isEmpty) this.filled.add(keyOf(path));
      this.#add(value, path);
    }
  }

  /** FormatJS extracts a message's text as one of its fields. */
  textAt(key: string): Path | undefined {
    return this.texts.get(key) ?? this.texts.get(`${key}.${EXTRACTED_TEXT}`);
  }
}

/** A message of the original's file, with its keys as that file has them. */
export interface Keyed {
  readonly key: string;
  readonly originalKey: string;
  /** What stands for it in a list while it is untranslated. */
  readonly filler: string;
}

export class Nesting {
  readonly #own: Paths;
  readonly #original: Paths;
  /** Whether the locale's file mostly writes with dots what the original nests. */
  readonly #isFlat: boolean;
  readonly #order = new Map<string, Set<string>>();
  readonly #paths = new Map<string, Path>();
  readonly #isExtracted: boolean;

  /** `messages` are all that the original has, in its order. */
  constructor(own: Spot | undefined, originals: readonly Tree[], messages: readonly Keyed[]) {
    [this.#own, this.#original] = [
      new Paths(own ? [own] : []),
      new Paths(originals.map(outlineOf)),
    ];
    this.#isExtracted = [...this.#own.texts.keys()].some((key) =>
      key.endsWith(`.${EXTRACTED_TEXT}`),
    );
    const nested = [...this.#own.texts].filter(([key]) => this.#original.texts.get(key)?.[1]);
    const flat = nested.filter(([, path]) => path.length === 1);
    this.#isFlat = flat.length > 1 && flat.length * 2 > nested.length;
    for (const message of messages) {
      const path = this.#own.textAt(message.key) ?? this.#newPath(message);
      this.#paths.set(message.key, path);
      path.forEach(({ name }, depth) => {
        const group = JSON.stringify(path.slice(0, depth).map((step) => step.name));
        remember(this.#order, group, () => new Set<string>()).add(name);
      });
    }
  }

  /** The original's path, ending in this plural form. */
  #modelOf({ key, originalKey }: Keyed): Path {
    const whole = this.#original.textAt(originalKey) ?? [{ name: originalKey, isItem: false }];
    const [path, field] =
      keyOf(whole) === originalKey ? [whole, []] : [whole.slice(0, -1), whole.slice(-1)];
    const { name, isItem } = path.at(-1)!;
    const last = { name: key.slice(originalKey.length - name.length), isItem };
    return [...path.slice(0, -1), last, ...(this.#isExtracted ? field : [])];
  }

  #newPath(message: Keyed): Path {
    const model = this.#modelOf(message);
    const depth = model.findLastIndex(
      (_, index) => index > 0 && this.#own.groups.has(keyOf(model.slice(0, index))),
    );
    const [above, rest] =
      depth < 0
        ? [[], model]
        : [this.#own.groups.get(keyOf(model.slice(0, depth)))!, model.slice(depth)];
    // A text that stands where a group would is kept.
    const isBlocked = this.#own.filled.has(keyOf([...above, rest[0]!]));
    const isFlat = isBlocked || (this.#isFlat && !above.length);
    // A list stays one.
    const end =
      isBlocked || !rest.some(({ isItem }) => isItem)
        ? rest.length
        : rest.findIndex(({ isItem }) => isItem);
    return [
      ...above,
      ...(isFlat ? [{ name: keyOf(rest.slice(0, end)), isItem: false }, ...rest.slice(end)] : rest),
    ];
  }

  /** The keys that the file lacks in the lists which these keys are in. A list that is cut short would hide the original's later items. */
  gapsBeside(keys: Iterable<string>): string[] {
    const listOf = (path: Path): string | undefined => {
      const at = path.findIndex(({ isItem }) => isItem);
      return at < 0 ? undefined : keyOf(path.slice(0, at));
    };
    const isNew = (key: string): boolean => !this.#own.textAt(key);
    const lists = new Set(
      [...keys].filter(isNew).flatMap((key) => listOf(this.#paths.get(key)!) ?? []),
    );
    return [...this.#paths].flatMap(([key, path]) =>
      isNew(key) && lists.has(listOf(path)!) ? key : [],
    );
  }

  /** Whether the file has a group of texts in the place of this one. */
  isTaken(key: string): boolean {
    const { groups, filled } = this.#own;
    return (
      groups.has(keyOf(this.#paths.get(key)!)) &&
      [...filled].some((each) => each.startsWith(`${key}.`))
    );
  }

  readonly orderOf: OrderOf = (path) => [...(this.#order.get(JSON.stringify(path)) ?? [])];

  /** These texts, by their keys, as a tree. */
  toWanted(texts: ReadonlyMap<string, string>): WantedGroup {
    const root: WantedGroup = { members: new Map(), isList: false };
    for (const [key, text] of texts) {
      const path = this.#paths.get(key)!;
      const holder = path.slice(0, -1).reduce((group, { name }, depth) => {
        const known = group.members.get(name);
        const inner =
          typeof known === "object"
            ? known
            : { members: new Map(), isList: path[depth + 1]!.isItem };
        group.members.set(name, inner);
        return inner;
      }, root);
      holder.members.set(path.at(-1)!.name, text);
    }
    return root;
  }
}
