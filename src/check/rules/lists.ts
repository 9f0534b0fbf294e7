// Finds lists whose separators, or whose names for an item, do not do what the author expects.
import { formatterRow } from "../../formats/formatters/table";
import { takenBy } from "../../parse/blocks";
import { branchOf, type Node, type PlaceholderNode } from "../../parse/nodes";
import { ANY_ITEM, type Path, type Use } from "../../parse/uses";
import { isForHtml } from "../../formats/encodings";
import { listedIndexOf } from "../../render/fields";
import type { Settings } from "../../render/types";
import { diagnose, firstOf, type Diagnostics } from "../diagnostic";
import type { Check, Rule } from "../rule";

/** Whether it starts with an element that stands on its own line, or ends with a break. */
function isHtmlRow(nodes: readonly Node[]): boolean {
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (last?.type === "text" && /<[bh]r ?\/?>$/i.test(last.text.trimEnd().slice(-6))) return true;
  const block = first?.type === "placeholder" && first.block;
  const starts =
    block && takenBy(block) === "truth" ? block.branches.map((each) => each.nodes[0]) : [first];
  return starts.some(
    (node) => node?.type === "text" && /^\s*<(li|tr|td|th|p|div|option|br)\b/i.test(node.text),
  );
}

function isLine(nodes: readonly Node[]): boolean {
  const last = nodes.at(-1);
  return last?.type === "text" && last.text.endsWith("\n");
}

/** Whether it is only an `if`, a `select` or an `or("")` that writes nothing for some items. */
function isFilter(nodes: readonly Node[]): boolean {
  const [only, other] = nodes.filter((node) =>
    node.type === "text" ? node.text.trim() : !node.name,
  );
  if (other || only?.type !== "placeholder") return false;
  const { block, formatSteps } = only;
  if (!block) {
    const call = formatSteps?.at(-1)!.call;
    return !!call && !!formatterRow(call.name)?.standsIn && call.args[0] === "";
  }
  if (takenBy(block) === "text") return block.branches.some((each) => !each.nodes.length);
  if (takenBy(block) !== "truth") return false;
  const [hasThen, hasElse] = ["then", "else"].map(
    (label) => !!branchOf(block, label)?.nodes.length,
  );
  return hasThen !== hasElse;
}

/** What stands between items, under the escapes whose text a program reads. */
const SEPARATORS: Readonly<Record<string, string>> = { shell: " ", url: ",", json: ", " };

function* slipsInSeparators({ block }: PlaceholderNode, { escape }: Settings): Diagnostics {
  const { argument, args, quoted } = block!;
  const nodes = branchOf(block, "each")?.nodes ?? [];
  const hasJoiner = argument !== undefined || !!args;
  const rows = isForHtml(escape) && isHtmlRow(nodes) ? "elements" : isLine(nodes) && "lines";
  if (rows && !hasJoiner) yield diagnose("words-between-rows", { items: rows });
  const separator = typeof escape === "string" && !quoted && !args && SEPARATORS[escape];
  const word = argument ?? "and";
  if (separator) yield diagnose("word-outside-escape", { word, escape, separator });
  const last = nodes.at(-1);
  const hasMark = last?.type === "text" && /(,|(?<!&#?\w+);) ?$/.test(last.text.slice(-12));
  if (hasMark && !hasJoiner) yield diagnose("mark-after-item", {});
  if (isFilter(nodes) && (args || argument?.trim() !== "")) yield diagnose("filter-in-list", {});
}

/** Under `trimBlocks`, the break after `each[` goes, and only one before `]` would part the items. */
function runsTogether({ block }: PlaceholderNode, { source, settings }: Check): boolean {
  const { nodes = [], start = 0, end = 0 } = branchOf(block, "each") ?? {};
  const [first, last] = [nodes[0], nodes.at(-1)];
  const written = source.slice(start, end);
  const hasLostBreak =
    /^[^[]*\[[ \t]*\r?\n/.test(written) && !(first?.type === "text" && /^\r?\n/.test(first.text));
  const endsInWords = last?.type === "text" ? /[^\s>,;]$/.test(last.text) : !last?.block;
  return (
    settings.trimBlocks &&
    block!.argument === "" &&
    !block!.lead &&
    hasLostBreak &&
    endsInWords &&
    !/\n\s*\]$/.test(written.slice(-200))
  );
}

function* slipsInNames({ node, path }: Use, settings: Settings): Diagnostics {
  const { args = [], nodes = [] } = branchOf(node.block, "each") ?? {};
  const [item, position] = args.map(({ word }) => word);
  const { open, close } = settings;
  const isField = (keys: Path): boolean => listedIndexOf(keys, settings) >= 0;
  if (position && path && (isField([position]) || isField([...path, ANY_ITEM, position]))) {
    yield diagnose("position-as-field", { position, open, close });
  }
  const [only, other] = nodes;
  if (item && !other && only?.type === "text" && only.text.trim().startsWith(`${item}.`)) {
    yield diagnose("item-as-text", { open, close });
  }
}

export const lists: Rule = {
  block: "list",
  *placeholder(use, check) {
    const { settings } = check;
    if (runsTogether(use.node, check)) yield diagnose("items-run-together", {});
    yield firstOf(slipsInNames(use, settings)) ?? firstOf(slipsInSeparators(use.node, settings));
  },
};
