// An XLIFF unit holds the text that it was translated from, which shows when the original has moved on.
import { diagnose, type Diagnostic } from "../check/diagnostic";
import { toLanguageTag } from "../locale/matching";
import type { Translation } from "./state";

/** Tools fold long lines, and that changes no meaning. */
export function evenly(text: string = ""): string {
  return text.trim().replace(/\s+/g, " ");
}

export function* checkOutdated(
  translation: Translation,
  { locale, messages }: Translation,
  key: string,
): Generator<Diagnostic> {
  const { text, language = locale.tag } = translation.messages.origins.get(key)?.source ?? {};
  const [source, original] = [evenly(text), evenly(messages.texts.get(key))];
  if (!source || !original || toLanguageTag(language)?.writing !== locale.writing) return;
  // In Symfony's files the source is only a key, and the original is a target too.
  const known = [original, evenly(messages.origins.get(key)?.source?.text), evenly(key)];
  if (!known.includes(source)) yield diagnose("outdated", { source, original });
}
