// A .NET format string, and which kinds of value it is for.
import { BoundedCache } from "../cache";

export interface Pattern {
  readonly text: string;
  /** A letter, perhaps with a precision. */
  readonly isStandard: boolean;
  /** Whether it is plainly meant for numbers, and so applies to numeral strings. */
  readonly showsNumber: boolean;
  /** Whether it is plainly meant for dates, and so applies to ISO strings. */
  readonly showsDate: boolean;
  /** The lower-case word that it is, if that makes it a misspelt formatter rather than a date pattern. */
  readonly word: string | undefined;
  /** Where each feature keeps its reading of the text, to spare a look-up for each value. */
  forNumbers: unknown;
  forDates: unknown;
}

export const STANDARD_DATE_LETTERS = "dDfFgGmMoOrRstTuUyY";

function analyse(text: string): Pattern {
  const isStandard = /^[a-z]\d*$/i.test(text);
  const showsNumber = isStandard
    ? /^[b-gnprx]/i.test(text)
    : /[0#;]/.test(text.replace(/\\.?|'[^']*'?|"[^"]*"?|e[+-]?0+/gis, ""));
  const unquoted = text.replace(/\\.|'[^']*'|"[^"]*"/gs, "");
  const hasDateField = /[dMyhHmsfFtzgK]/.test(unquoted);
  // "0.0 ms" is for numbers, "HH:00" and "dd;MM" are for dates.
  const isCustomDate = hasDateField && (!showsNumber || /yy|MM|dd|HH|hh|^[Hh]:/.test(unquoted));
  const word = /^ *([a-z][A-Za-z]+) *(\(.*|\|[a-z]+.*)?$/s.exec(text)?.[1];
  return {
    text,
    isStandard,
    showsNumber,
    showsDate: text.length === 1 ? STANDARD_DATE_LETTERS.includes(text) : isCustomDate,
    word: word && /^[a-z]*[^dfghmstyzA-Z]/.test(word) ? word : undefined,
    forNumbers: undefined,
    forDates: undefined,
  };
}

const patterns = /* @__PURE__ */ new BoundedCache<string, Pattern>(1000);

export function patternOf(text: string): Pattern {
  return patterns.get(text) ?? patterns.keep(text, analyse(text));
}
