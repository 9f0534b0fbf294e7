// Under `escape: "json"`, a value belongs inside quotes, or else outside them with the step `json`.
import { chainOf } from "../../formats/chain";
import { givesDefault, isCall, rowOf } from "../../formats/step";
import { includedKey, type Key, type Node, type PlaceholderNode } from "../../parse/nodes";
import { SIZES } from "../../render/fields";
import { diagnose, type Diagnostics, type Found } from "../diagnostic";
import { kindOf } from "../kinds/kinds";
import { proseIn } from "../prose";
import type { Check, Rule } from "../rule";

/** What the template has written so far. */
interface Position {
  isQuoted: boolean;
  /** The last character that is no blank. */
  last: string;
}

function pass(position: Position, text: string): void {
  for (const [mark] of text.matchAll(/\\.|"/gs)) {
    if (mark === '"') position.isQuoted = !position.isQuoted;
  }
  position.last = text.trimEnd().at(-1) ?? position.last;
}

/** Yes or no, a size and a position are the same in every locale. */
function isAlwaysJson(node: PlaceholderNode, check: Check): boolean {
  const { of, form, isList } = kindOf(node, check);
  const isCount = form === "integer" && !check.usesByNode.get(node)?.path;
  return (
    !node.format && !isList && (of === "boolean" || isCount || SIZES.includes(node.keys.at(-1)!))
  );
}

function endsInJson(node: PlaceholderNode, { settings }: Check): boolean {
  const last = chainOf(node, settings).steps.findLast((step) => !givesDefault(step));
  return !!last && !!rowOf(last)?.keepsKinds;
}

function slipOutsideQuotes(node: PlaceholderNode, { last }: Position, check: Check): Found {
  const { path, format, start: offset } = node;
  const { open, close, locale } = check.settings;
  const { steps } = chainOf(node, check.settings);
  // The user's own formatter may write JSON.
  const isUsers = steps.some((step) => isCall(step) && !step.row);
  const isValue = !!last && ":[,".includes(last);
  if (!isValue || isUsers || locale.isInvariant || isAlwaysJson(node, check)) return undefined;
  // A look, such as `N2`, would become a string.
  const mayEndSo = steps.every((step) => rowOf(step)?.gives === "number") && !node.alignment;
  const suggestion = mayEndSo
    ? `${open}${path}:${format ? `${format}|` : ""}json${close}`
    : undefined;
  return diagnose("bare-in-json", { path, offset, suggestion });
}

function* checkValues(
  nodes: readonly Node[],
  position: Position,
  check: Check,
  jsonNames: Set<Key | undefined>,
): Diagnostics {
  for (const node of nodes) {
    if (node.type === "text") pass(position, node.text);
    else if (node.name) {
      if (endsInJson(node, check)) jsonNames.add(node.name);
      else jsonNames.delete(node.name);
    } else if (node.block) {
      // Each branch starts where the block does.
      const start = { ...position };
      for (const branch of node.block.branches) {
        yield* checkValues(branch.nodes, Object.assign(position, start), check, jsonNames);
      }
    } else if (node.format || includedKey(node) === undefined) {
      const isJson = node.format ? endsInJson(node, check) : jsonNames.has(node.path);
      yield position.isQuoted
        ? isJson && diagnose("json-in-quotes", { offset: node.start })
        : !isJson && slipOutsideQuotes(node, position, check);
      position.last = "";
    }
  }
}

export const jsonValues: Rule = {
  syntax: "own",
  template(check) {
    if (check.settings.escape !== "json") return [];
    // A template that starts no object and no list may be the inside of one string.
    const start = proseIn(check).find(({ text }) => text.trim())?.text ?? "";
    return /^\s*[[{"]/.test(start)
      ? checkValues(check.nodes, { isQuoted: false, last: "" }, check, new Set())
      : [];
  },
};
