// A date format settled for one locale: standard letters become custom patterns.
import { oncePer } from "../../base/cache";
import { quote } from "../../base/errors";
import { dateSymbols, type DateSymbols } from "../../locale/date-symbols";
import { invariantLocale, type Locale } from "../../locale/locale";
import type { DateTime } from "../../values/date-time";
import { refuseValue } from "../../values/value-errors";
import type { Pattern } from "../pattern";
import { refuseDateSlip } from "./slips";
import { dateTokens, type DateToken } from "./tokens";

export interface DateLayout {
  readonly tokens: readonly DateToken[];
  readonly symbols: DateSymbols;
  /** `R`, `u` and `U` write an instant in UTC. */
  readonly inUtc: boolean;
}

/** What a value states. A time with an offset can show that too. */
export type Extent = DateTime["extent"] | "time and offset";

/** Where `DateOnly` and `TimeOnly` differ from `DateTime`. */
const PARTIAL: Partial<Record<Extent, Record<string, string>>> = {
  date: { O: "yyyy-MM-dd", R: "ddd, dd MMM yyyy" },
  time: { O: "HH:mm:ss.fffffff", R: "HH:mm:ss" },
  "time and offset": { O: "HH:mm:ss.fffffffK", R: "HH:mm:ss 'GMT'" },
  "year and month": { O: "yyyy-MM" },
};

/** The tokens that need more than a partial value states. */
const BEYOND: Partial<Record<Extent, RegExp>> = {
  time: /^[dMygz/]/,
  "time and offset": /^[dMyg/]/,
  "year and month": /^[dhHmsfFtz]/,
  "month and day": /^(ddd|[yghHmsfFtz])/,
};

export function refusePartial(format: string, extent: Extent): never {
  const stated = extent === "time" ? "time of day" : extent;
  refuseValue(
    `Format ${quote(format)} needs more than the value has, which is only a ${stated}; give a whole date`,
  );
}

function expand(written: string, extent: Extent, own: DateSymbols["patterns"]): string {
  const { d, D, t, T } = own;
  const letter = "mory".includes(written) ? written.toUpperCase() : written;
  const sortable = "yyyy-MM-ddTHH:mm:ss";
  const patterns: Record<string, string> = {
    ...own,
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

function layOut(pattern: Pattern, locale: Locale, extent: Extent): DateLayout {
  const { text } = pattern;
  refuseDateSlip(pattern);
  const letter = text.length === 1 ? text : "?";
  const symbols = dateSymbols("oOrRsu".includes(letter) ? invariantLocale : locale);
  const tokens = dateTokens(text.length === 1 ? expand(letter, extent, symbols.patterns) : text);
  if (tokens.some((token) => BEYOND[extent]?.test(token.letter.repeat(token.count)))) {
    refusePartial(text, extent);
  }
  return { tokens, symbols, inUtc: "rRuU".includes(letter) };
}

export type Layouts = (locale: Locale, extent: Extent) => DateLayout;

/** A pattern's layouts, each made when it is first needed. */
export const layoutsOf: (pattern: Pattern) => Layouts = /* @__PURE__ */ oncePer((pattern) => {
  const known = oncePer((): Partial<Record<Extent, DateLayout>> => ({}));
  return (locale, extent) => (known(locale)[extent] ??= layOut(pattern, locale, extent));
});
