// A locale's symbols and patterns for .NET's number formats.
import { BoundedCache, oncePer } from "../base/cache";
import { intl } from "./intl";
import type { Locale } from "./locale";
import { numberMarks, readDigitMarks, sampleFormat, type DigitMarks } from "./number-marks";
import { regionCurrency } from "./region-currency";

export type Affixes = readonly [prefix: string, suffix: string];

/** How `N`, `P` or `C` dresses the digits. */
export interface NumberStyle extends DigitMarks {
  readonly positive: Affixes;
  readonly negative: Affixes;
  /** Decimals where the format gives no precision. */
  readonly places: number;
}

export interface NumberSymbols {
  readonly plain: NumberStyle;
  readonly percentage: NumberStyle;
  readonly minus: string;
  readonly plus: string;
  readonly percent: string;
  readonly perMille: string;
}

const DIRECTION_MARKS = /[\u200e\u200f\u061c]/g;

function symbolIn(parts: Intl.NumberFormatPart[], type: string): string {
  const index = parts.findIndex((each) => each.type === type);
  const next = parts[index + 1];
  // Intl splits off the direction mark that ends an Arabic symbol.
  const isMark = next?.type === "literal" && !next.value.replace(DIRECTION_MARKS, "");
  return (parts[index]?.value ?? "") + (isMark ? next.value : "");
}

function toStyle(
  { decimal, group, groupSizes }: DigitMarks,
  positive: Affixes,
  negative: Affixes,
  places: number = 2,
): NumberStyle {
  return { positive, negative, decimal, group, groupSizes, places };
}

/** `symbol` stands in for the percent or currency sign of `format`. */
function readStyle(
  format: Intl.NumberFormat,
  locale: Locale,
  symbol: string,
  places?: number,
): NumberStyle {
  const affixes = (sample: number): Affixes => {
    const pieces = format.formatToParts(sample).map(({ type, value }) => {
      if (type === "literal") return value.replace(DIRECTION_MARKS, "").replace(/\s/g, " ");
      if (type === "minusSign") return numberMarks(locale).minus;
      return type === "currency" || type === "percentSign" ? symbol : "\0";
    });
    return pieces.join("").split(/\0+/) as unknown as Affixes;
  };
  return toStyle({ ...readDigitMarks(format), ...locale.symbols }, affixes(1), affixes(-1), places);
}

function readNumberSymbols(locale: Locale): NumberSymbols {
  const { base, isInvariant } = locale;
  const marks = numberMarks(locale);
  const { minus } = marks;
  const percentage = sampleFormat(base, { style: "percent" });
  const percent = symbolIn(percentage.formatToParts(1), "percentSign");
  return {
    plain: toStyle(marks, ["", ""], [minus, ""]),
    percentage: isInvariant
      ? toStyle(marks, ["", " %"], [minus, " %"])
      : readStyle(percentage, locale, percent),
    minus,
    plus: sampleFormat(base, { signDisplay: "exceptZero" })
      .format(1)
      .replace(/\p{N}.*/u, ""),
    percent,
    perMille: percent.includes("٪") ? "؉" : "‰",
  };
}

export const numberSymbols: (locale: Locale) => NumberSymbols =
  /* @__PURE__ */ oncePer(readNumberSymbols);

function readCurrencyStyle(locale: Locale, currency: string | undefined): NumberStyle {
  const { base, isInvariant } = locale;
  const marks = numberMarks(locale);
  const home = isInvariant ? "XXX" : regionCurrency(base);
  const options = { style: "currency", currency: currency ?? home } as const;
  const format = intl("NumberFormat", base, options);
  // Browsers leave out the sign for no currency.
  const usual = options.currency === "XXX" ? "¤" : symbolIn(format.formatToParts(1), "currency");
  const symbol = locale.symbols?.currency ?? usual;
  const places = format.resolvedOptions().maximumFractionDigits!;
  if (isInvariant) return toStyle(marks, [symbol, ""], [`(${symbol}`, ")"], places);
  // .NET sets the home symbol in the locale's bare pattern, without the space that Intl puts after letters.
  const bare = options.currency === home && {
    currency: "GBP",
    currencyDisplay: "narrowSymbol" as const,
  };
  return readStyle(sampleFormat(base, { ...options, ...bare }), locale, symbol, places);
}

const currencyStyles = /* @__PURE__ */ oncePer<Locale, BoundedCache<string, NumberStyle>>(
  () => new BoundedCache(20),
);

/** With no currency, that of the locale's region. */
export function currencyStyle(locale: Locale, currency: string | undefined): NumberStyle {
  const styles = currencyStyles(locale);
  const key = currency ?? "";
  return styles.get(key) ?? styles.keep(key, readCurrencyStyle(locale, currency));
}
