// What each kind of block is. Readers of the tree ask these rows, and not for a block by its name.
import {
  CATEGORIES,
  comparisonsIn,
  isKeyword,
  type Argument,
  type Block,
  type BlockKind,
  type Comparison,
  type PlaceholderNode,
} from "./nodes";

/** What `<.>` is in a branch: the block's value, the same as a count, an item, a count of items, or what it is outside. */
export type Subject = "value" | "count" | "item" | "rest" | "outer";

export type PluralType = "cardinal" | "ordinal";

export interface BlockRow {
  /** What it reads its value as. A block for `truth` only asks whether its tests hold, so the value may be absent. */
  readonly takes: "number" | "text" | "list" | "truth";
  /** The labels that its branches may have, where not any text will do. `=n` stands for the exact numbers. */
  readonly labels?: readonly string[];
  /** The labels that take arguments, such as the names in `each(item, position)`. */
  readonly labelsWithArguments?: readonly string[];
  readonly needsOther: boolean;
  readonly pluralType?: PluralType;
  readonly subjectOf: (label: string) => Subject;
  /** What it does with its value, which decides what the option `fields` must list. */
  readonly useOf: (block: Block) => "print" | "walk" | "test";
}

function isSearch({ word }: Argument): boolean {
  return word.startsWith("has");
}

function counted(pluralType: PluralType): BlockRow {
  return {
    takes: "number",
    labels: CATEGORIES.concat("=n"),
    needsOther: true,
    pluralType,
    subjectOf: () => "count",
    useOf: () => "print",
  };
}

export const BLOCKS: Readonly<Record<BlockKind, BlockRow>> = {
  plural: /* @__PURE__ */ counted("cardinal"),
  ordinal: /* @__PURE__ */ counted("ordinal"),
  select: {
    takes: "text",
    needsOther: true,
    subjectOf: () => "value",
    useOf: ({ branches }) => (branches.every(isKeyword) ? "test" : "print"),
  },
  list: {
    takes: "list",
    labels: ["each", "empty", "more"],
    labelsWithArguments: ["each", "more"],
    needsOther: false,
    subjectOf: (label) => (label === "each" ? "item" : label === "more" ? "rest" : "value"),
    useOf: () => "walk",
  },
  if: {
    takes: "truth",
    labels: ["then", "else"],
    needsOther: false,
    subjectOf: () => "outer",
    useOf: ({ args }) => (args ? (args.every(isSearch) ? "walk" : "print") : "test"),
  },
};

/** What a block reads its value as; undefined for a placeholder that has no block. */
export function takenBy(block: Block | undefined): BlockRow["takes"] | undefined {
  return block && BLOCKS[block.kind].takes;
}

export function isCounted(block: Block | undefined): boolean {
  return takenBy(block) === "number";
}

export function pluralTypeOf({ kind }: Block): PluralType {
  return BLOCKS[kind].pluralType!;
}

/** Every test of a block, those in its head first. A path that stands for its truth has no `test`. */
export function testsOf(node: PlaceholderNode): Comparison[] {
  if (takenBy(node.block) !== "truth") return [];
  const { args = [], branches } = node.block!;
  return [
    ...args.map((test): Comparison => ({ kind: "test", subject: node, test })),
    ...branches.flatMap(({ condition }) => (condition ? comparisonsIn(condition) : [])),
  ];
}

export function isBlockKind(word: string): word is BlockKind {
  return Object.hasOwn(BLOCKS, word);
}

/** Whether a word always starts a block. `if` does only where branches follow, since it may be a user's formatter. */
export function isReserved(word: string): boolean {
  return isBlockKind(word) && word !== "if";
}
