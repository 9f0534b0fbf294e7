// A date format settled for one locale: standard letters become custom patterns.
import { dateSymbols, type DateSymbols } from "../../locale/date-symbols";
import { invariantLocale, type Locale } from "../../locale/locale";
import { invalidFormat } from "../context";
import { STANDARD_DATE_LETTERS, type Pattern } from "../pattern";
import { dateTokens, type DateToken } from "./tokens";

export interface DateLayout {
  readonly locale: Locale;
  readonly tokens: readonly DateToken[];
  readonly symbols: DateSymbols;
  /** `R`, `u` and `U` write an instant in UTC. */
  readonly inUtc: boolean;
}

function expand(letter: string, { d, D, t, T, M, Y }: DateSymbols["patterns"]): string {
  const sortable = "yyyy-MM-ddTHH:mm:ss";
  const patterns: Record<string, string> = {
    d,
    D,
    t,
    T,
    M,
    Y,
    f: `${D} ${t}`,
    F: `${D} ${T}`,
    g: `${d} ${t}`,
    G: `${d} ${T}`,
    U: `${D} ${T}`,
    O: `${sortable}.fffffffK`,
    R: "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
    s: sortable,
    u: "yyyy-MM-dd HH:mm:ssZ",
  };
  return patterns["mory".includes(letter) ? letter.toUpperCase() : letter]!;
}

function layOut(pattern: string, locale: Locale): DateLayout {
  const letter = pattern.length === 1 ? pattern : "?";
  if (pattern.length === 1 && !STANDARD_DATE_LETTERS.includes(pattern)) {
    invalidFormat(pattern, "is no date format");
  }
  const symbols = dateSymbols("oOrRsu".includes(letter) ? invariantLocale : locale);
  const tokens = dateTokens(pattern.length === 1 ? expand(letter, symbols.patterns) : pattern);
  return { locale, tokens, symbols, inUtc: "rRuU".includes(letter) };
}

/** The pattern keeps the layout for the locale that used it last. */
export function dateLayout(pattern: Pattern, locale: Locale): DateLayout {
  const known = pattern.forDates as DateLayout | undefined;
  if (known?.locale === locale) return known;
  return (pattern.forDates = layOut(pattern.text, locale));
}
