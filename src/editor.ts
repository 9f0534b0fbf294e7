// For an editor of templates: colours, completion, and fields from a schema. `checkTemplate` gives the problems.
import { invalidOption } from "./base/errors";
import { completeAt, type Completion } from "./editor/complete";
import { toTokens, type Token } from "./editor/tokens";
import { fullSettings } from "./options/defaults";
import type { Options, Widened } from "./options/options";
import { toSettings } from "./options/to-settings";
import { requireText } from "./parse/parse";
import type { Settings } from "./render/types";

export type { Completion, CompletionItem } from "./editor/complete";
export { sampleOf } from "./editor/sample";
export { fieldsOf } from "./editor/schema/fields-of";
export type { Token, TokenKind } from "./editor/tokens";
export type { FieldDescription, FieldKind } from "./render/field-kinds";

/** The options of a render, where `fields` may also give each path's kind. Every call takes these. */
// It is in two parts, since the compiler infers nothing from an argument whose type is just that of the parameter.
export type EditorOptions = Omit<Widened<Options>, "fields"> & Pick<Widened<Options>, "fields">;

function settingsFor(text: string, options: EditorOptions | undefined): Settings {
  requireText(text);
  const settings = toSettings(options, fullSettings);
  return settings.syntax
    ? invalidOption("syntax", "left out: the editor is for our own")
    : settings;
}

/** Tokens that cover the text in order. A template that is half typed or wrong has some of the kind `error`. */
export function tokenize(text: string, options?: EditorOptions): Token[] {
  return toTokens(text, settingsFor(text, options));
}

/** What may stand at `offset`. An item's label replaces the text between `from` and `to`. */
export function complete(text: string, offset: number, options?: EditorOptions): Completion {
  const settings = settingsFor(text, options);
  if (!Number.isInteger(offset)) invalidOption("offset", "a whole number");
  return completeAt(text, Math.min(Math.max(offset, 0), text.length), settings);
}
