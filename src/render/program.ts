// Turns nodes into fields, choosing how each is written.
import { defaultLimits } from "../limits";
import { isCounted, type Block, type Node, type PlaceholderNode } from "../syntax/nodes";
import { toDecimal } from "../values/decimal";
import type { Adapter, Branches, Field, Sequence, Writer } from "./field";
import { exactKey } from "./plural";
import { writeAligned } from "./write-aligned";
import { blockWriter } from "./write-block";
import { writeCount, writeUnformatted, writeValue } from "./write-value";

/** A list with no `each` has `each[<.>]`, and its items go by the list's own path. */
function plainItem(list: PlaceholderNode): Node[] {
  return [
    { ...list, scope: "current", keys: [], alignment: 0, format: undefined, block: undefined },
  ];
}

function toBranches(
  node: PlaceholderNode,
  block: Block,
  adapter: Adapter | undefined,
  within: Block | undefined,
): Branches {
  const byValue = new Map<string | number, Sequence>();
  const byKeyword = new Map<string, Sequence>();
  for (const { label, quoted, nodes } of block.branches) {
    const sequence = toSequence(
      nodes,
      adapter,
      adapter?.subjectOf ? adapter.subjectOf(block, label, within) : block,
    );
    if (block.kind === "select" && (quoted || (label !== "other" && label !== "null"))) {
      byValue.set(label, sequence);
    } else if (label[0] === "=") {
      byValue.set(exactKey(toDecimal(label.slice(1), defaultLimits)), sequence);
    } else {
      byKeyword.set(label, sequence);
    }
  }
  if (block.kind === "list" && !byKeyword.has("each")) {
    byKeyword.set("each", { ...toSequence(plainItem(node), undefined, block), cost: 1 });
  }
  return { byValue, byKeyword };
}

function writerFor(
  { block, alignment }: PlaceholderNode,
  format: string,
  isCount: boolean,
): Writer {
  if (block) {
    const write = blockWriter(block);
    return alignment ? (field, value, run) => writeAligned(field, value, run, write) : write;
  }
  if (format || alignment) return writeValue;
  return isCount ? writeCount : writeUnformatted;
}

function toField(
  node: PlaceholderNode,
  adapter: Adapter | undefined,
  within: Block | undefined,
): Field {
  const { block, scope, keys } = node;
  const isCurrent = !!within && scope === "current" && !keys.length;
  const showsCount = isCurrent && isCounted(within) && !node.format;
  let format = (showsCount ? within.argument : node.format) ?? "";
  if (block) format = isCounted(block) ? (block.argument ?? "") : "";
  const isCount = showsCount && !format;
  return {
    node,
    firstKey: scope === "root" ? keys[0] : undefined,
    isCurrent,
    hasLaterKeys: keys.length > 1,
    write: writerFor(node, format, isCount),
    tail: "",
    format,
    isCount,
    chain: undefined,
    branches: block && toBranches(node, block, adapter, within),
  };
}

// A long placeholder is more work, even where it writes nothing.
const CHARACTERS_PER_STEP = 32;

/** Quoted text is read afresh each time, and the work on a numeral grows with the square of its length. */
function costOfQuoted({ scope, path, format }: PlaceholderNode): number {
  return scope === "literal" && format ? 4 + (path.length >> 3) + (path.length >> 7) ** 2 : 0;
}

/** One for an ordinary placeholder, and for a block its dearest branch. A list charges for its own items. */
function costOf({ node, branches }: Field): number {
  if (!branches) {
    return Math.ceil((node.end - node.start) / CHARACTERS_PER_STEP) + costOfQuoted(node);
  }
  const { start = node.end } = node.block!.branches[0] ?? {};
  const head = Math.max(Math.floor((start - node.start) / CHARACTERS_PER_STEP), 1);
  const { byValue, byKeyword } = branches;
  const others = [...byValue.values(), ...byKeyword.values()].filter(
    (each) => each !== byKeyword.get("each"),
  );
  return head + costOfQuoted(node) + others.reduce((most, { cost }) => Math.max(most, cost), 0);
}

/** `within` is the innermost block. */
export function toSequence(nodes: readonly Node[], adapter?: Adapter, within?: Block): Sequence {
  const fields: Field[] = [];
  let head = "";
  let cost = 0;
  for (const node of nodes) {
    if (node.type === "placeholder") {
      const field = toField(node, adapter, within);
      adapter?.adapt(field, within);
      fields.push(field);
      cost += costOf(field);
    } else if (fields.length) {
      fields.at(-1)!.tail += node.text;
    } else {
      head += node.text;
    }
  }
  return { head, fields, cost };
}
