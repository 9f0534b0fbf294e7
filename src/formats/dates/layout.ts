// A date format settled for one locale: standard letters become custom patterns.
import { quote, ValueFormatError } from "../../errors";
import { dateSymbols, type DateSymbols } from "../../locale/date-symbols";
import { invariantLocale, type Locale } from "../../locale/locale";
import type { Moment } from "../../values/moment";
import type { Pattern } from "../pattern";
import { refuseDateSlip } from "./slips";
import { dateTokens, type DateToken } from "./tokens";

export interface DateLayout {
  readonly locale: Locale;
  readonly extent: Moment["extent"];
  readonly tokens: readonly DateToken[];
  readonly symbols: DateSymbols;
  /** `R`, `u` and `U` write an instant in UTC. */
  readonly inUtc: boolean;
}

/** Where `DateOnly` and `TimeOnly` differ from `DateTime`. */
const PARTIAL: Partial<Record<Moment["extent"], Record<string, string>>> = {
  date: { O: "yyyy-MM-dd", R: "ddd, dd MMM yyyy" },
  time: { O: "HH:mm:ss.fffffff", R: "HH:mm:ss" },
  "year and month": { O: "yyyy-MM" },
};

/** The tokens that need more than a partial value states. */
const BEYOND: Partial<Record<Moment["extent"], RegExp>> = {
  time: /^[dMygz/]/,
  "year and month": /^[dhHmsfFtz]/,
  "month and day": /^(ddd|[yghHmsfFtz])/,
};

export function refusePartial(format: string, extent: Moment["extent"]): never {
  const stated = extent === "time" ? "time of day" : extent;
  throw new ValueFormatError(
    "invalid-value",
    `Format ${quote(format)} needs more than the value has, which is only a ${stated}; give a whole date`,
  );
}

function expand(
  written: string,
  extent: Moment["extent"],
  { d, D, t, T, M, Y }: DateSymbols["patterns"],
): string {
  const letter = "mory".includes(written) ? written.toUpperCase() : written;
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
  return PARTIAL[extent]?.[letter] ?? patterns[letter]!;
}

function layOut(pattern: Pattern, locale: Locale, extent: Moment["extent"]): DateLayout {
  const { text } = pattern;
  refuseDateSlip(pattern);
  const letter = text.length === 1 ? text : "?";
  const symbols = dateSymbols("oOrRsu".includes(letter) ? invariantLocale : locale);
  const tokens = dateTokens(text.length === 1 ? expand(letter, extent, symbols.patterns) : text);
  if (tokens.some((token) => BEYOND[extent]?.test(token.letter.repeat(token.count)))) {
    refusePartial(text, extent);
  }
  return { locale, extent, tokens, symbols, inUtc: "rRuU".includes(letter) };
}

/** The pattern keeps the layout that it used last. */
export function dateLayout(
  pattern: Pattern,
  locale: Locale,
  extent: Moment["extent"] = "whole",
): DateLayout {
  const known = pattern.forDates as DateLayout | undefined;
  if (known?.locale === locale && known.extent === extent) return known;
  return (pattern.forDates = layOut(pattern, locale, extent));
}
