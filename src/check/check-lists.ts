// Lists whose separators, or whose names for an item, do not do what the author expects.
import { branchOf, type Node, type PlaceholderNode } from "../parse/nodes";
import { ANY_ITEM, type Use } from "../parse/uses";
import type { Settings } from "../render/types";
import { listedIndexOf } from "../resolve/fields";
import type { Finding } from "./problem";

/** Whether it starts with an element that stands on its own line, or ends with a break. */
function isHtmlRow(nodes: readonly Node[]): boolean {
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (last?.type === "text" && /<[bh]r ?\/?>$/i.test(last.text.trimEnd().slice(-6))) return true;
  const block = first?.type === "placeholder" && first.block;
  const starts =
    block && block.kind === "if" ? block.branches.map((each) => each.nodes[0]) : [first];
  return starts.some(
    (node) => node?.type === "text" && /^\s*<(li|tr|td|th|p|div|option|br)\b/i.test(node.text),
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

/** What stands between items, under the escapes whose text a program reads. */
const SEPARATORS: Readonly<Record<string, string>> = { shell: " ", url: ",", json: ", " };

function doubtAbout({ block }: PlaceholderNode, { escape }: Settings): string | undefined {
  const { argument, args, quoted } = block!;
  const nodes = branchOf(block, "each")?.nodes ?? [];
  const hasJoiner = argument !== undefined || !!args;
  const rows = escape === "html" && isHtmlRow(nodes) ? "elements" : isLine(nodes) && "lines";
  if (rows && !hasJoiner) {
    return `Commas and "and" would stand between these ${rows}; write list("") to join them with nothing`;
  }
  const separator = typeof escape === "string" && !quoted && !args && SEPARATORS[escape];
  if (separator) {
    return `The word "${argument ?? "and"}" would stand between these items, outside the escape for ${escape}; give the separator, as in list("${separator}")`;
  }
  const last = nodes.at(-1);
  const hasMark = last?.type === "text" && /(,|(?<!&#?\w+);) ?$/.test(last.text.slice(-12));
  if (hasMark && !hasJoiner) {
    return 'Commas and "and" would stand after this item\'s own mark; leave the mark out, or write list(", ")';
  }
  return isFilter(nodes) && (args || argument?.trim() !== "")
    ? 'An item that the if leaves out still gets its separator, as in " and b"; write list(""), and put the separator inside the if'
    : undefined;
}

function doubtAboutNames({ node, path }: Use, settings: Settings): string | undefined {
  const { args = [], nodes = [] } = branchOf(node.block, "each") ?? {};
  const [item, position] = args.map(({ word }) => word);
  const { open, close } = settings;
  const fields = position && path ? [[position], [...path, ANY_ITEM, position]] : [];
  if (fields.some((each) => listedIndexOf(each, settings) >= 0)) {
    return `The second name in each is the item's position, so ${position} would be 1, 2, 3; write each(item), and ${open}item.${position}${close} for an item's field`;
  }
  const [only, other] = nodes;
  const isBare = item && !other && only?.type === "text" && only.text.trim().startsWith(`${item}.`);
  return isBare
    ? `This is the same text for every item; put a field between ${open} and ${close}`
    : undefined;
}

export function* checkList(use: Use, settings: Settings): Generator<Finding> {
  const { node } = use;
  const message = doubtAboutNames(use, settings) ?? doubtAbout(node, settings);
  if (message) yield { code: "doubtful-format", message, offset: node.start };
}
