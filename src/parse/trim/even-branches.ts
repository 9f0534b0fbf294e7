// Under `trimBlocks`, the branches of a block share its first and its last line. Where those lines go for one
// branch and not for another, two lines would run together or a blank one appear. So all are laid out alike first.
import { takenBy } from "../blocks";
import { branchOf, type Block, type Branch, type Node, type TextNode } from "../nodes";
import { blanksFrom, cutEnd, cutStart, endsLine, lastStart, startsLine } from "./line-edges";

function textAt(offset: number, text: string): TextNode {
  return { type: "text", text, start: offset, end: offset };
}

function hasOwnLines({ nodes }: Branch): boolean {
  return endsLine(nodes) && startsLine(nodes);
}

/** Takes away the breaks after a branch's `[` and before its `]`. */
function inline({ nodes }: Branch): void {
  const last = blanksFrom(nodes, nodes.length - 1, -1, false)!;
  last.forEach(cutEnd);
  blanksFrom(nodes, 0, 1, false)!.forEach(cutStart);
  last.at(-1)!.text = last.at(-1)!.text.replace(/\r?\n$/, "");
}

/** Where a block stands on its lines. */
interface Setting {
  /** Undefined where it starts after other text. */
  readonly indent: string | undefined;
  /** Whether it ends its line. */
  readonly isLast: boolean;
  readonly lineBreak: string;
}

function giveOwnLines(branches: readonly Branch[], { indent, isLast, lineBreak }: Setting): void {
  const opens = indent !== undefined && branches.some(({ nodes }) => endsLine(nodes));
  const closes = isLast && branches.some(({ nodes }) => startsLine(nodes));
  for (const { nodes, end } of branches) {
    if (opens && !endsLine(nodes)) nodes.unshift(textAt(nodes[0]!.start, lineBreak + indent));
    if (closes && !startsLine(nodes)) nodes.push(textAt(end, lineBreak));
  }
}

/** After other text, a branch that writes nothing must still end that text's line. */
function evenAfterText(block: Block, setting: Setting): void {
  const { branches } = block;
  const { end } = branches.at(-1)!;
  if (takenBy(block) === "truth" && setting.isLast && !branchOf(block, "else")) {
    branches.push({ label: "else", quoted: false, nodes: [], start: end, end });
  }
  if (takenBy(block) === "list") block.lead = setting.lineBreak;
  giveOwnLines(branches, setting);
}

/** Gives whether the block must be moved to a line of its own. */
function evenBlock(block: Block, setting: Setting): boolean {
  const { indent, isLast } = setting;
  const branches = block.branches.filter(({ nodes }) => nodes.length);
  const each = branchOf(block, "each");
  const isList = takenBy(block) === "list";
  // Items that share a line cannot be given lines without changing how they are joined.
  if (isList && !(each && hasOwnLines(each))) {
    if (isLast) branches.filter(hasOwnLines).forEach(inline);
    return false;
  }
  if (!branches.some(({ nodes }) => endsLine(nodes) || startsLine(nodes))) return false;
  const isTall =
    (isLast || isList) &&
    branches.every((branch) => (isList && branch.label === "more") || hasOwnLines(branch));
  if (indent !== undefined || isTall) giveOwnLines(branches, { ...setting, indent: indent ?? "" });
  else if (branches.some(({ nodes }) => startsLine(nodes))) evenAfterText(block, setting);
  return isTall && indent === undefined;
}

// An indent is copied into each branch, of which a hostile template has thousands.
const LONGEST_INDENT = 200;

export function evenOut(nodes: Node[], lineBreak: string, isOutermost: boolean): void {
  const given = nodes.splice(0);
  for (const [index, node] of given.entries()) {
    if (node.type === "placeholder" && node.block) {
      const before = blanksFrom(given, index - 1, -1, isOutermost);
      const indent = before
        ?.map((text) => text.text.slice(lastStart(text)))
        .join("")
        .slice(0, LONGEST_INDENT);
      const isLast = !!blanksFrom(given, index + 1, 1, isOutermost);
      if (evenBlock(node.block, { indent, isLast, lineBreak })) {
        nodes.push(textAt(node.start, lineBreak));
      }
      for (const branch of node.block.branches) evenOut(branch.nodes, lineBreak, false);
    }
    nodes.push(node);
  }
}
