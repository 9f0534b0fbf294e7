// A step of a format that is no named formatter: a .NET format string, and the kinds of value that it is for.
import { BoundedCache, obtain } from "../base/cache";
import { wordBeforeBranches } from "../parse/slips/keywords";

export interface Pattern {
  readonly text: string;
  /** The word that it starts with, if that makes it a misspelt formatter or block rather than a date pattern. */
  readonly word: string | undefined;
  /** A letter, perhaps with a precision. */
  readonly isStandard: boolean;
  /** Whether it is plainly meant for numbers, and so applies to numeral strings. */
  readonly showsNumber: boolean;
  /** Whether it is plainly meant for dates, and so applies to ISO strings. */
  readonly showsDate: boolean;
  /** Whether `TimeSpan` takes it. `t` and `T` are left to times of day. */
  readonly showsDuration: boolean;
  /** The text without what is quoted or escaped. */
  readonly unquoted: string;
}

export const STANDARD_DATE_LETTERS = "dDfFgGmMoOrRstTuUyY";

/** The part in which a slip is looked for. A pattern that is meant is short, and searching a long one would be slow. */
export function searchedPart(text: string): string {
  return text.slice(0, 200);
}

function wordOf(text: string): string | undefined {
  if (/^ *if *\[/.test(text)) return "if";
  const word = /^ *([a-z][A-Za-z]+) *(\(.*|\|[a-z]+.*)?$/s.exec(text)?.[1];
  if (word && /^[a-z]*[^dfghmstyzA-Z]/.test(word)) return word;
  // A label touches its bracket, so `EUR € 0.00 [net]` is a pattern.
  const hasLabel = /\b(other|each|then) *\[|[ (](=\d+|\p{L}{2,})\[/u.test(searchedPart(text));
  return hasLabel ? wordBeforeBranches(text) : undefined;
}

function toPattern(text: string): Pattern {
  const isStandard = /^[a-z]\d*$/i.test(text);
  const showsNumber = isStandard
    ? /^[b-gnprx]/i.test(text)
    : /[0#;]/.test(text.replace(/\\.?|'[^']*'?|"[^"]*"?|e[+-]?0+/gis, ""));
  const unquoted = text.replace(/\\.|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/gs, "");
  const hasDateField = /[dMyhHmsfFtzgK]/.test(unquoted);
  // "0.0 ms" is for numbers, "HH:00" and "dd;MM" are for dates.
  const isCustomDate = hasDateField && (!showsNumber || /yy|MM|dd|HH|hh|^[Hh]:/.test(unquoted));
  const isLetter = text.length === 1;
  return {
    text,
    word: wordOf(text),
    isStandard,
    showsNumber,
    showsDate: isLetter ? STANDARD_DATE_LETTERS.includes(text) : isCustomDate,
    showsDuration: isLetter ? "cgG".includes(text) : /^[dhmsfF%]+$/.test(unquoted),
    unquoted,
  };
}

const patterns = /* @__PURE__ */ new BoundedCache<string, Pattern>(1000);

export function patternOf(text: string): Pattern {
  return obtain(patterns, text, toPattern);
}
