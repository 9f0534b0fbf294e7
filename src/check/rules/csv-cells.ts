// Under `escape: "csv"`, a value's quotes count only where it is a whole cell.
import { takenBy } from "../../parse/blocks";
import { branchOf, includedKey, type Block, type Node } from "../../parse/nodes";
import { diagnose, type Diagnostics } from "../diagnostic";
import type { Rule } from "../rule";

const SEPARATORS = ",;\t\r\n";

function endsCell(text: string): boolean {
  return SEPARATORS.includes(text.at(-1) ?? "?");
}

function startsCell(text: string): boolean {
  return SEPARATORS.includes(text[0] ?? "?");
}

/** Whether each item gets a cell, or the items' own text decides. A separator from the data is quoted, and ends none. */
function keepsCells(block: Block): boolean {
  const { quoted, argument, args } = block;
  const separator = args ? args[0]!.operand : quoted ? argument : ", ";
  if (takenBy(block) !== "list") return true;
  return separator
    ? typeof separator === "string" && endsCell(separator)
    : !!branchOf(block, "each");
}

/** `isAtStart` and `isAtEnd` say whether these nodes begin and end a cell. */
function* checkCells(
  given: readonly Node[],
  isAtStart: boolean = true,
  isAtEnd: boolean = true,
): Diagnostics {
  const nodes = given.filter((node) => (node.type === "text" ? node.text : !node.name));
  for (const [index, node] of nodes.entries()) {
    if (node.type === "text" || (includedKey(node) !== undefined && !node.format)) continue;
    // A block may well write the separator beside a value.
    const isEdge = (other: Node | undefined, outer: boolean, test: typeof endsCell): boolean =>
      other ? (other.type === "text" ? test(other.text) : !!other.block) : outer;
    const starts = isEdge(nodes[index - 1], isAtStart, endsCell);
    const ends = isEdge(nodes[index + 1], isAtEnd, startsCell);
    const { block } = node;
    if (block ? !keepsCells(block) : !(starts && ends)) {
      yield diagnose(block ? "list-in-cell" : "part-of-cell", {
        path: node.path,
        offset: node.start,
      });
    }
    // Each item of a list follows the one before, so its own text decides.
    const isList = takenBy(block) === "list";
    for (const branch of block?.branches ?? []) {
      yield* checkCells(branch.nodes, isList || starts, isList || ends);
    }
  }
}

export const csvCells: Rule = {
  template: ({ nodes, settings }) => (settings.escape === "csv" ? checkCells(nodes) : []),
};
