// The parsed tree, arranged for rendering. It holds no settings, so one serves every locale.
import type { Chain } from "../formats/chain";
import { toDecimal, toNumeral } from "../formats/number/decimal";
import { defaultLimits } from "../limits";
import type { Lookup } from "../resolve/resolve";
import {
  CATEGORIES,
  type Block,
  type BlockKind,
  type Node,
  type PlaceholderNode,
} from "../syntax/nodes";

/** Text, then placeholders that each carry the text after them. */
export interface Sequence {
  readonly head: string;
  /** The start of a linked list, which renders a tenth faster than an array. */
  readonly first: Field | undefined;
  /** What rendering it as a list item counts towards `limits.steps`. */
  readonly cost: number;
}

export interface Field extends Lookup {
  tail: string;
  next: Field | undefined;
  /** No format and no alignment: a string is its own text. */
  readonly isBare: boolean;
  /** A whole number from 0 and below this is written as its digits, in any locale. */
  readonly plainBelow: number;
  /** The placeholder's format; for `<.>` in a plural, the block's. */
  readonly format: string;
  /** `<.>` in a plural that has no format of its own prints with grouping. */
  readonly isCount: boolean;
  readonly kind: BlockKind | undefined;
  /** A plural or an ordinal with no format of its own. */
  readonly choosesByCount: boolean;
  readonly alignment: number;
  chain: Chain | undefined;
  readonly branches: Branches | undefined;
}

export interface Branches {
  /** By the value's text in a select, and by plain numeral for `=n`. */
  readonly byValue: ReadonlyMap<string, Sequence>;
  /** By category, or by `other`, `null`, `each` and `empty`. */
  readonly byKeyword: ReadonlyMap<string, Sequence>;
  /** For a plural or an ordinal, the branch of each of `CATEGORIES`; `other` stands in for the absent. */
  readonly byCategory: readonly Sequence[];
  /** The branches `=0` to `=9` again, by number, to spare a count its trip through text. */
  readonly byDigit: readonly (Sequence | undefined)[];
  /** Whether there are other `=n` branches than those. */
  readonly hasLongExact: boolean;
}

export function isCounted(block: Block | undefined): boolean {
  return block?.kind === "plural" || block?.kind === "ordinal";
}

/** A list with no `each` has `each[<.>]`, and its items go by the list's own path. */
function plainItem(list: PlaceholderNode): Node[] {
  return [
    { ...list, scope: "current", keys: [], alignment: 0, format: undefined, block: undefined },
  ];
}

function toBranches(node: PlaceholderNode, block: Block): Branches {
  const byValue = new Map<string, Sequence>();
  const byKeyword = new Map<string, Sequence>();
  for (const { label, quoted, nodes } of block.branches) {
    const sequence = toSequence(nodes, block);
    if (block.kind === "select" && (quoted || (label !== "other" && label !== "null"))) {
      byValue.set(label, sequence);
    } else if (label[0] === "=") {
      byValue.set(toNumeral(toDecimal(label.slice(1), defaultLimits)), sequence);
    } else {
      byKeyword.set(label, sequence);
    }
  }
  if (block.kind === "list" && !byKeyword.has("each")) {
    byKeyword.set("each", { ...toSequence(plainItem(node), block), cost: 1 });
  }
  const counted = isCounted(block);
  return {
    byValue,
    byKeyword,
    byCategory: counted
      ? CATEGORIES.map((name) => byKeyword.get(name) ?? byKeyword.get("other")!)
      : [],
    byDigit: counted ? [..."0123456789"].map((digit) => byValue.get(digit)) : [],
    hasLongExact: [...byValue.keys()].some((label) => label.length > 1),
  };
}

function toField(node: PlaceholderNode, within: Block | undefined): Field {
  const { block } = node;
  const isCurrent = !!within && node.scope === "current" && !node.keys.length;
  const showsCount = isCurrent && isCounted(within) && !node.format;
  const format = block
    ? (isCounted(block) && block.argument) || ""
    : ((showsCount ? within.argument : node.format) ?? "");
  const isPlain = !node.format && !node.alignment;
  return {
    node,
    firstKey: node.scope === "root" ? node.keys[0] : undefined,
    isCurrent,
    laterKeys: node.keys.length > 1 ? node.keys.slice(1) : undefined,
    tail: "",
    next: undefined,
    isBare: isPlain && !showsCount,
    plainBelow: isPlain && !format ? (showsCount ? 1000 : 1e9) : 0,
    format,
    isCount: showsCount && !format,
    kind: block?.kind,
    choosesByCount: isCounted(block) && !format,
    alignment: node.alignment,
    chain: undefined,
    branches: block && toBranches(node, block),
  };
}

// A long placeholder is more work, even where it writes nothing.
const CHARACTERS_PER_STEP = 32;

/** One for an ordinary placeholder, and for a block its dearest branch. A list charges for its own items. */
function costOf({ node, branches }: Field): number {
  if (!branches) return Math.ceil((node.end - node.start) / CHARACTERS_PER_STEP);
  const { byValue, byKeyword } = branches;
  const others = [...byValue.values(), ...byKeyword.values()].filter(
    (each) => each !== byKeyword.get("each"),
  );
  return 1 + others.reduce((most, { cost }) => Math.max(most, cost), 0);
}

/** `within` is the innermost block. */
export function toSequence(nodes: readonly Node[], within?: Block): Sequence {
  let first: Field | undefined;
  let head = "";
  let cost = 0;
  let last: Field | undefined;
  for (const node of nodes) {
    if (node.type === "placeholder") {
      const field = toField(node, within);
      if (last) last.next = field;
      first ??= field;
      last = field;
      cost += costOf(field);
    } else if (last) last.tail = node.text;
    else head = node.text;
  }
  return { head, first, cost };
}
