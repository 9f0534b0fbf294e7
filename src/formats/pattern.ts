// A .NET format string, analysed once for each kind of value that meets it.
import { BoundedCache } from "../cache";
import type { Culture } from "./culture";
import { layOut, STANDARD_DATE_LETTERS, type DateLayout } from "./date/layout";
import { analyseNumberFormat, type NumberFormat } from "./number/format-number";

export interface Pattern {
  readonly text: string;
  readonly number: NumberFormat;
  /** Whether it is plainly meant for dates, and so applies to ISO strings. */
  readonly showsDate: boolean;
  /** The lower-case word that it is, if that makes it a misspelt formatter rather than a date pattern. */
  readonly word: string | undefined;
  /** The date layout for the culture that used it last. */
  layout: DateLayout | undefined;
}

function analyse(text: string): Pattern {
  const number = analyseNumberFormat(text);
  const unquoted = text.replace(/\\.|'[^']*'|"[^"]*"/gs, "");
  const hasDateField = /[dMyhHmsfFtzgK]/.test(unquoted);
  // "0.0 ms" is for numbers, "HH:00" and "dd;MM" are for dates.
  const isCustomDate =
    hasDateField && (!number.showsNumber || /yy|MM|dd|HH|hh|^[Hh]:/.test(unquoted));
  const word = /^ *([a-z][A-Za-z]+) *(\(.*|\|[a-z]+.*)?$/s.exec(text)?.[1];
  return {
    text,
    number,
    showsDate: text.length === 1 ? STANDARD_DATE_LETTERS.includes(text) : isCustomDate,
    word: word && /^[a-z]*[^dfghmstyzA-Z]/.test(word) ? word : undefined,
    layout: undefined,
  };
}

const patterns = /* @__PURE__ */ new BoundedCache<string, Pattern>(1000);

export function patternOf(text: string): Pattern {
  return patterns.get(text) ?? patterns.keep(text, analyse(text));
}

export function dateLayout(pattern: Pattern, culture: Culture): DateLayout {
  if (pattern.layout?.culture !== culture) pattern.layout = layOut(pattern.text, culture);
  return pattern.layout;
}
