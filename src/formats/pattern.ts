// A step of a format that is no named formatter: a .NET format string, or a slip.
import { BoundedCache } from "../cache";
import { wordBeforeBranches } from "../syntax/keyword-slip";

export interface Pattern {
  readonly text: string;
  /** The word that it starts with, if that makes it a misspelt formatter or block rather than a date pattern. */
  readonly word: string | undefined;
  /** Where the features keep their readings of the text, to spare a look-up for each value. */
  traits?: unknown;
  forNumbers?: unknown;
  forDates?: unknown;
  forDurations?: unknown;
}

function toPattern(text: string): Pattern {
  if (/^ *if *\[/.test(text)) return { text, word: "if" };
  const word = /^ *([a-z][A-Za-z]+) *(\(.*|\|[a-z]+.*)?$/s.exec(text)?.[1];
  if (word && /^[a-z]*[^dfghmstyzA-Z]/.test(word)) return { text, word };
  // A label touches its bracket, so `EUR € 0.00 [net]` is a pattern.
  const hasLabel = /\b(other|each|then) *\[|[ (](=\d+|\p{L}{2,})\[/u.test(text.slice(0, 200));
  return { text, word: hasLabel ? wordBeforeBranches(text) : undefined };
}

const patterns = /* @__PURE__ */ new BoundedCache<string, Pattern>(1000);

export function patternOf(text: string): Pattern {
  return patterns.get(text) ?? patterns.keep(text, toPattern(text));
}
