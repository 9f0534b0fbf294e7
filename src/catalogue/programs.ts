// A catalogue's messages, each compiled on its first use.
import { attempt, type FormatWithError } from "../base/errors";
import { toProgram } from "../render/program";
import type { Program } from "../render/types";
import { addedTagsOf } from "./added-tags";
import {
  isTranslated,
  nodesOf,
  parseRulesOf,
  type CatalogueState,
  type Translation,
} from "./state";

function compileMessage(state: CatalogueState, translation: Translation, key: string): Program {
  const rules = parseRulesOf(state, translation, key);
  const source = translation.messages.texts.get(key)!;
  const program = toProgram(source, rules, nodesOf(translation, key, rules));
  const addedTags = rules.syntax && addedTagsOf(state, translation, key);
  return addedTags ? { ...program, addedTags } : program;
}

/** Undefined where the locale has no translation. */
export function programOf(
  state: CatalogueState,
  translation: Translation,
  key: string,
): Program | FormatWithError | undefined {
  const known = translation.programs.get(key);
  if (known || !isTranslated(state, translation, key)) return known;
  const program = attempt(() => compileMessage(state, translation, key));
  translation.programs.set(key, program);
  return program;
}
