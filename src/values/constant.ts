// What a word that stands without quotes is, where its kind matters.
import { ExactNumber } from "./arithmetic";

const WORDS = /* @__PURE__ */ new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

/** Gives a number, a boolean or null for a word that spells one, and otherwise the word. `007` is a code, and no number. */
export function toConstant(word: string): unknown {
  if (!/^-?(0|[1-9]\d*)(\.\d+)?$/.test(word)) return WORDS.has(word) ? WORDS.get(word) : word;
  return Number.isSafeInteger(+word) && `${+word}` === word ? +word : new ExactNumber(word);
}
