// Under `escape: "csv"`, a value's quotes count only where it is a whole cell.
import { quote } from "../errors";
import { branchOf, includedKey, type Block, type Node } from "../parse/nodes";
import type { Finding } from "./problem";

const SEPARATORS = ",;\t\r\n";

function endsCell(text: string): boolean {
  return SEPARATORS.includes(text.at(-1) ?? "?");
}

function startsCell(text: string): boolean {
  return SEPARATORS.includes(text[0] ?? "?");
}

/** Whether each item gets a cell, or the items' own text decides. A separator from the data is quoted, and ends none. */
function keepsCells(block: Block): boolean {
  const { kind, quoted, argument, args } = block;
  const separator = args ? args[0]!.operand : quoted ? argument : ", ";
  if (kind !== "list") return true;
  return separator
    ? typeof separator === "string" && endsCell(separator)
    : !!branchOf(block, "each");
}

/** `isAtStart` and `isAtEnd` say whether these nodes begin and end a cell. */
export function* checkCells(
  given: readonly Node[],
  isAtStart: boolean = true,
  isAtEnd: boolean = true,
): Generator<Finding> {
  const nodes = given.filter((node) => node.type !== "text" || node.text);
  for (const [index, node] of nodes.entries()) {
    if (node.type === "text" || includedKey(node) !== undefined) continue;
    // A block may well write the separator beside a value.
    const isEdge = (other: Node | undefined, outer: boolean, test: typeof endsCell): boolean =>
      other ? (other.type === "text" ? test(other.text) : !!other.block) : outer;
    const starts = isEdge(nodes[index - 1], isAtStart, endsCell);
    const ends = isEdge(nodes[index + 1], isAtEnd, startsCell);
    const { block } = node;
    if (block ? !keepsCells(block) : !(starts && ends)) {
      const remedy = block
        ? 'write list(",") for a cell an item, or no format for one cell'
        : "give it a cell of its own";
      const message = `${quote(node.path)} is only a part of a CSV cell, so a comma or a quote in it breaks the row; ${remedy}`;
      yield { code: "doubtful-format", message, offset: node.start };
    }
    // Each item of a list follows the one before, so its own text decides.
    const isList = block?.kind === "list";
    for (const branch of block?.branches ?? []) {
      yield* checkCells(branch.nodes, isList || starts, isList || ends);
    }
  }
}
