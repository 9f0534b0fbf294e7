// A date format settled for one culture: standard letters become custom patterns.
import { invalidFormat } from "../context";
import { invariantCulture, type Culture } from "../culture";
import { dateSymbols, type DateSymbols } from "./symbols";
import { dateTokens, type DateToken } from "./tokens";

export interface DateLayout {
  readonly culture: Culture;
  readonly tokens: readonly DateToken[];
  readonly symbols: DateSymbols;
  /** `R`, `u` and `U` write an instant in UTC. */
  readonly inUtc: boolean;
}

export const STANDARD_DATE_LETTERS = "dDfFgGmMoOrRstTuUyY";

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

export function layOut(pattern: string, culture: Culture): DateLayout {
  const letter = pattern.length === 1 ? pattern : "?";
  if (pattern.length === 1 && !STANDARD_DATE_LETTERS.includes(pattern)) {
    invalidFormat(pattern, "is no date format");
  }
  const symbols = dateSymbols("oOrRsu".includes(letter) ? invariantCulture : culture);
  const tokens = dateTokens(pattern.length === 1 ? expand(letter, symbols.patterns) : pattern);
  return { culture, tokens, symbols, inUtc: "rRuU".includes(letter) };
}
