// Under `trimBlocks`, the branches of a block share its first and its last line. Where those lines go for one
// branch and not for another, two lines would run together or a blank one appear. So all are laid out alike first.
import { blanksFrom, cutEnd, cutStart, endsLine, lastStart, startsLine } from "./line-edges";
import { branchOf, type Block, type Branch, type Node, type TextNode } from "./nodes";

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

/** `indent` is undefined where the block does not start its line. */
function giveOwnLines(
  branches: readonly Branch[],
  indent: string | undefined,
  isLast: boolean,
  lineBreak: string,
): void {
  const opens = indent !== undefined && branches.some(({ nodes }) => endsLine(nodes));
  const closes = isLast && branches.some(({ nodes }) => startsLine(nodes));
  for (const { nodes } of branches) {
    if (opens && !endsLine(nodes)) nodes.unshift(textAt(nodes[0]!.start, lineBreak + indent));
    if (closes && !startsLine(nodes)) nodes.push(textAt(nodes.at(-1)!.end, lineBreak));
  }
}

/** Gives whether the block must be moved to a line of its own. */
function evenBlock(
  block: Block,
  indent: string | undefined,
  isLast: boolean,
  lineBreak: string,
): boolean {
  const branches = block.branches.filter(({ nodes }) => nodes.length);
  const each = branchOf(block, "each");
  // Items that share a line cannot be given lines without changing how they are joined.
  if (block.kind === "list" && !(each && hasOwnLines(each))) {
    if (isLast) branches.filter(hasOwnLines).forEach(inline);
    return false;
  }
  const isTall =
    block.kind === "list" || (isLast && branches.length > 0 && branches.every(hasOwnLines));
  giveOwnLines(branches, isTall ? (indent ?? "") : indent, isLast, lineBreak);
  return isTall && indent === undefined;
}

export function evenOut(nodes: Node[], lineBreak: string, isOutermost: boolean): void {
  const given = nodes.splice(0);
  for (const [index, node] of given.entries()) {
    if (node.type === "placeholder" && node.block) {
      const before = blanksFrom(given, index - 1, -1, isOutermost);
      const indent = before?.map((text) => text.text.slice(lastStart(text))).join("");
      const isLast = !!blanksFrom(given, index + 1, 1, isOutermost);
      if (evenBlock(node.block, indent, isLast, lineBreak)) {
        nodes.push(textAt(node.start, lineBreak));
      }
      for (const branch of node.block.branches) evenOut(branch.nodes, lineBreak, false);
    }
    nodes.push(node);
  }
}
