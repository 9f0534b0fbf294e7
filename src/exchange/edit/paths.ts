// Where in a locale's file each key goes: where it already stands, or else as the original is nested.
import { remember } from "../../base/cache";
import { EXTRACTED_TEXT } from "../../catalogue/extracted";
import type { OrderOf } from "./merge";
import type { Spot, WantedGroup } from "./types";

interface Step {
  readonly name: string;
  /** Whether it is a place in a list. */
  readonly isItem: boolean;
}

type Path = readonly Step[];

const keyOf = (path: Path): string => path.map(({ name }) => name).join(".");

/** The path of each text and each group in a file, by its dotted key. */
class Paths {
  readonly texts = new Map<string, Path>();
  readonly groups = new Map<string, Path>();
  /** The keys of the texts that are not empty. */
  readonly filled = new Set<string>();

  constructor(root: Spot | undefined) {
    if (root) this.#add(root, []);
  }

  #add({ entries = [], isList = false }: Spot, above: Path): void {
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
}

export class Nesting {
  readonly #own: Paths;
  readonly #original: Paths;
  /** The groups of the locale's file, by key, in which it writes with dots what the original nests. */
  readonly #flat = new Set<string>();
  readonly #order = new Map<string, Set<string>>();
  readonly #paths = new Map<string, Path>();
  readonly #isExtracted: boolean;

  /** `messages` are all that the original has, in its order. */
  constructor(own: Spot | undefined, original: Spot | undefined, messages: readonly Keyed[]) {
    [this.#own, this.#original] = [new Paths(own), new Paths(original)];
    this.#isExtracted = [...this.#own.texts.keys()].some((key) =>
      key.endsWith(`.${EXTRACTED_TEXT}`),
    );
    for (const [key, path] of this.#own.texts) {
      const isFlat =
        path.length < (this.#original.texts.get(key)?.length ?? 0) &&
        path.at(-1)!.name.includes(".");
      if (isFlat) this.#flat.add(keyOf(path.slice(0, -1)));
    }
    for (const message of messages) {
      const path = this.#own.textAt(message.key) ?? this.#newPath(message);
      this.#paths.set(message.key, path);
      path.forEach(({ name }, depth) => {
        const group = JSON.stringify(path.slice(0, depth).map((step) => step.name));
        remember(this.#order, group, () => new Set<string>()).add(name);
      });
    }
  }

  /** The original's path, ending in this plural form. An original of another kind of file has no nesting. */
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
    const isFlat = isBlocked || this.#flat.has(keyOf(above));
    return [...above, ...(isFlat ? [{ name: keyOf(rest), isItem: false }] : rest)];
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
