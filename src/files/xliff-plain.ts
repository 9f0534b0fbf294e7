// A unit of Angular's or Xcode's with no code in it. Those tools mean it as plain text, but it may hold a template.
import type { Origin } from "../catalogue/message-table";
import { attempt, FormatWithError, TemplateSyntaxError } from "../errors";
import { icuSyntax } from "../options/syntaxes";
import { placeholdersIn, type Node } from "../parse/nodes";
import { parseTemplate } from "../parse/parse";
import type { Settings } from "../render/types";

function asOneText(text: string): Node[] {
  return text ? [{ type: "text", text, start: 0, end: text.length }] : [];
}

const PLAIN_TEXT: Origin["syntax"] = {
  ...icuSyntax.settings,
  syntax: { ...icuSyntax.settings.syntax!, parse: asOneText },
};

/** Under a source that has placeholders, a text that does not parse is a broken translation. */
export function plainReading(source: string): NonNullable<Origin["plain"]> {
  function isMeant(text: string, rules: Settings): boolean {
    if (!(attempt(() => parseTemplate(text, rules)) instanceof TemplateSyntaxError)) return false;
    const original = attempt(() => parseTemplate(source, rules));
    return original instanceof FormatWithError || !placeholdersIn(original).length;
  }
  return { syntax: PLAIN_TEXT, isMeant };
}
