// What each kind of block is, for the parser and for all that read its tree.
import { CATEGORIES, isKeyword, type Argument, type Block, type BlockKind } from "./nodes";

/** What `<.>` is in a branch: the block's value, the same as a count, an item, a count of items, or what it is outside. */
export type Subject = "value" | "count" | "item" | "rest" | "outer";

export interface BlockRow {
  /** Those that its branches may have, where not any text will do. `=n` stands for the exact numbers. */
  readonly labels?: readonly string[];
  readonly needsOther: boolean;
  readonly subjectOf: (label: string) => Subject;
  /** What it does with its value, which decides what the option `fields` must list. */
  readonly useOf: (block: Block) => "print" | "walk" | "test";
}

function isSearch({ word }: Argument): boolean {
  return word.startsWith("has");
}

const COUNTED: BlockRow = {
  labels: /* @__PURE__ */ CATEGORIES.concat("=n"),
  needsOther: true,
  subjectOf: () => "count",
  useOf: () => "print",
};

export const BLOCKS: Readonly<Record<BlockKind, BlockRow>> = {
  plural: COUNTED,
  ordinal: COUNTED,
  select: {
    needsOther: true,
    subjectOf: () => "value",
    useOf: ({ branches }) => (branches.every(isKeyword) ? "test" : "print"),
  },
  list: {
    labels: ["each", "empty", "more"],
    needsOther: false,
    subjectOf: (label) => (label === "each" ? "item" : label === "more" ? "rest" : "value"),
    useOf: () => "walk",
  },
  if: {
    labels: ["then", "else"],
    needsOther: false,
    subjectOf: () => "outer",
    useOf: ({ args }) => (args ? (args.every(isSearch) ? "walk" : "print") : "test"),
  },
};

export function isBlockKind(word: string): word is BlockKind {
  return Object.hasOwn(BLOCKS, word);
}

/** Whether a word always starts a block. `if` does only where branches follow, since it may be a user's formatter. */
export function isReserved(word: string): boolean {
  return isBlockKind(word) && word !== "if";
}
