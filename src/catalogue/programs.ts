// A catalogue's messages, each compiled on its first use.
import { attempt, type FormatWithError } from "../base/errors";
import { toProgram } from "../render/program";
import type { Program } from "../render/types";
import { addedTagsOf } from "./added-tags";
import { isTranslated, nodesOf, parseRulesOf, type Translation } from "./state";

function compileMessage(translation: Translation, key: string): Program {
  const rules = parseRulesOf(translation, key);
  const source = translation.messages.texts.get(key)!;
  const program = toProgram(source, rules, nodesOf(translation, key, rules));
  const addedTags = rules.syntax && addedTagsOf(translation, key);
  return addedTags ? { ...program, addedTags } : program;
}

/** Undefined where the locale has no translation. */
export function programOf(
  translation: Translation,
  key: string,
): Program | FormatWithError | undefined {
  const known = translation.programs.get(key);
  if (known || !isTranslated(translation, key)) return known;
  const program = attempt(() => compileMessage(translation, key));
  translation.programs.set(key, program);
  return program;
}
