// Which kinds of value a .NET format string is for.
import { invalidFormat } from "./context";
import type { Pattern } from "./pattern";

export interface PatternTraits {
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

function analyse(text: string): PatternTraits {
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
    isStandard,
    showsNumber,
    showsDate: isLetter ? STANDARD_DATE_LETTERS.includes(text) : isCustomDate,
    showsDuration: isLetter ? "cgG".includes(text) : /^[dhmsfF%]+$/.test(unquoted),
    unquoted,
  };
}

export function traitsOf(pattern: Pattern): PatternTraits {
  return (pattern.traits ??= analyse(pattern.text)) as PatternTraits;
}

/** Refuses a standard format that spaces have turned into literal text. */
export function refuseSpaces({ text }: Pattern): void {
  if (/^\s*[a-z]\d*\s*$/i.test(text) && /\s/.test(text)) {
    invalidFormat(text, `would print itself; drop the space, and write ${text.trim()}`);
  }
}
