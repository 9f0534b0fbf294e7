// Lists whose commas and "and" would stand where the author does not expect them.
import { branchOf, type Node, type PlaceholderNode } from "../parse/nodes";
import type { Settings } from "../render/types";
import type { Finding } from "./problem";

/** Whether it starts with an element that stands on its own line, or ends with a break. */
function isHtmlRow(nodes: readonly Node[]): boolean {
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (last?.type === "text" && /<br ?\/?>$/i.test(last.text.trimEnd().slice(-6))) return true;
  const block = first?.type === "placeholder" && first.block;
  const starts =
    block && block.kind === "if" ? block.branches.map((each) => each.nodes[0]) : [first];
  return starts.some(
    (node) => node?.type === "text" && /^\s*<(li|tr|td|th|p|div|option)\b/i.test(node.text),
  );
}

function isLine(nodes: readonly Node[]): boolean {
  const last = nodes.at(-1);
  return last?.type === "text" && last.text.endsWith("\n");
}

/** Whether it is only an `if` that writes nothing for some items. */
function isFilter(nodes: readonly Node[]): boolean {
  const [only, other] = nodes.filter((node) => node.type !== "text" || node.text.trim());
  const block = !other && only?.type === "placeholder" && only.block;
  if (!block || block.kind !== "if") return false;
  const [hasThen, hasElse] = ["then", "else"].map(
    (label) => !!branchOf(block, label)?.nodes.length,
  );
  return hasThen !== hasElse;
}

function doubtAbout({ block }: PlaceholderNode, { escape }: Settings): string | undefined {
  const { argument, args } = block!;
  const nodes = branchOf(block, "each")?.nodes ?? [];
  const rows = escape === "html" && isHtmlRow(nodes) ? "elements" : isLine(nodes) && "lines";
  if (rows && argument === undefined && !args) {
    return `Commas and "and" would stand between these ${rows}; write list("") to join them with nothing`;
  }
  return isFilter(nodes) && (args || argument?.trim() !== "")
    ? 'An item that the if leaves out still gets its separator, as in " and b"; write list(""), and put the separator inside the if'
    : undefined;
}

export function* checkList(node: PlaceholderNode, settings: Settings): Generator<Finding> {
  const message = doubtAbout(node, settings);
  if (message) yield { code: "doubtful-format", message, offset: node.start };
}
