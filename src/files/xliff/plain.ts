// A unit of Angular's or Xcode's with no code in it. Those tools mean it as plain text, but it may hold a template.
import { attempt, FormatWithError } from "../../base/errors";
import type { Origin } from "../../catalogue/message-table";
import { placeholdersIn, type Node, type PlaceholderNode } from "../../parse/nodes";
import { parseTemplate } from "../../parse/parse";
import type { Settings } from "../../render/types";
import { icuSyntax } from "../../syntaxes/table";

function asOneText(text: string): Node[] {
  return text ? [{ type: "text", text, start: 0, end: text.length }] : [];
}

const PLAIN_TEXT: Origin["syntax"] = {
  ...icuSyntax.settings,
  syntax: { ...icuSyntax.settings.syntax!, parse: asOneText },
};

/** `Must be < 5 or > 10` parses, as a placeholder that no data has. */
function isComparison({ path, start }: PlaceholderNode, text: string): boolean {
  return text.startsWith("< ", start) && path.includes(" ");
}

/** Undefined for a text that is no template. */
function placeholdersOf(text: string, rules: Settings): PlaceholderNode[] | undefined {
  const nodes = attempt(() => parseTemplate(text, rules));
  if (nodes instanceof FormatWithError) return undefined;
  const placeholders = placeholdersIn(nodes);
  return placeholders.some((node) => isComparison(node, text)) ? undefined : placeholders;
}

/** Under a source that has placeholders, a text that does not parse is a broken translation. */
export function plainReading(source: string): NonNullable<Origin["plain"]> {
  const isMeant = (text: string, rules: Settings): boolean =>
    !placeholdersOf(text, rules) && !placeholdersOf(source, rules)?.length;
  return { syntax: PLAIN_TEXT, isMeant };
}
