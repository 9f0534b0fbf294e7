// A locale's number symbols and patterns, read from Intl in the form that .NET gives them.
import type { Culture } from "../culture";
import { intl } from "../intl";
import { regionCurrency } from "./region-currency";

export type Affixes = readonly [prefix: string, suffix: string];

/** How `N`, `P` or `C` dresses the digits. */
export interface NumberStyle {
  readonly positive: Affixes;
  readonly negative: Affixes;
  readonly decimal: string;
  readonly group: string;
  /** Digits in the group nearest the point, and in the others. */
  readonly groupSizes: readonly [number, number];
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
  readonly nan: string;
  readonly infinity: string;
}

const DIRECTION_MARKS = /[\u200e\u200f\u061c]/g;

function invariantStyle(positive: Affixes, negative: Affixes): NumberStyle {
  return { positive, negative, decimal: ".", group: ",", groupSizes: [3, 3], places: 2 };
}

function part(parts: Intl.NumberFormatPart[], type: string): string {
  const index = parts.findIndex((each) => each.type === type);
  const next = parts[index + 1];
  // Intl splits off the direction mark that ends an Arabic symbol.
  const mark =
    next?.type === "literal" && !next.value.replace(DIRECTION_MARKS, "") ? next.value : "";
  return (parts[index]?.value ?? "") + mark;
}

/** `symbol` stands in for the percent or currency sign of `format`. */
function readStyle(
  format: Intl.NumberFormat,
  minus: string,
  symbol: string,
  places: number,
): NumberStyle {
  const affixes = (sample: number): Affixes => {
    const pieces = format.formatToParts(sample).map(({ type, value }) => {
      if (type === "literal") return value.replace(DIRECTION_MARKS, "").replace(/\s/g, " ");
      if (type === "minusSign") return minus;
      return type === "currency" || type === "percentSign" ? symbol : "\0";
    });
    return pieces.join("").split(/\0+/) as unknown as Affixes;
  };
  const parts = format.formatToParts(1e12);
  const sizes = parts
    .filter(({ type }) => type === "integer")
    .map(({ value }) => [...value].length);
  return {
    positive: affixes(1),
    negative: affixes(-1),
    decimal: part(parts, "decimal"),
    group: part(parts, "group"),
    groupSizes: [sizes.at(-1)!, sizes.at(-2) ?? Infinity],
    places,
  };
}

function numberFormat(tag: string, options?: Intl.NumberFormatOptions): Intl.NumberFormat {
  return intl(Intl.NumberFormat, tag, { minimumFractionDigits: 1, ...options });
}

function readSymbols({ base, isInvariant }: Culture): NumberSymbols {
  const plain = numberFormat(base, { signDisplay: "exceptZero" });
  const percentage = numberFormat(base, { style: "percent" });
  const sign = (sample: number): string => plain.format(sample).replace(/\p{N}.*/u, "");
  const minus = sign(-1);
  const percent = part(percentage.formatToParts(1), "percentSign");
  return {
    plain: readStyle(numberFormat(base), minus, "", 2),
    percentage: isInvariant
      ? invariantStyle(["", " %"], ["-", " %"])
      : readStyle(percentage, minus, percent, 2),
    minus,
    plus: sign(1),
    percent,
    perMille: percent.includes("٪") ? "؉" : "‰",
    nan: plain.format(NaN),
    infinity: isInvariant ? "Infinity" : part(plain.formatToParts(Infinity), "infinity"),
  };
}

export function numberSymbols(culture: Culture): NumberSymbols {
  return (culture.numbers ??= readSymbols(culture));
}

function readCurrencyStyle(culture: Culture, currency: string | undefined): NumberStyle {
  const { base, isInvariant } = culture;
  const home = isInvariant ? "XXX" : regionCurrency(base);
  const options = { style: "currency", currency: currency ?? home } as const;
  const format = intl(Intl.NumberFormat, base, options);
  // Browsers leave out the sign for no currency.
  const symbol = options.currency === "XXX" ? "¤" : part(format.formatToParts(1), "currency");
  const places = format.resolvedOptions().maximumFractionDigits!;
  if (isInvariant) return { ...invariantStyle([symbol, ""], [`(${symbol}`, ")"]), places };
  // .NET sets the home symbol in the locale's bare pattern, without the space that Intl puts after letters.
  const bare = options.currency === home && {
    currency: "GBP",
    currencyDisplay: "narrowSymbol" as const,
  };
  const pattern = numberFormat(base, { ...options, ...bare });
  return readStyle(pattern, numberSymbols(culture).minus, symbol, places);
}

export function currencyStyle(culture: Culture, currency: string | undefined): NumberStyle {
  if (!culture.money || culture.money[0] !== currency) {
    culture.money = [currency, readCurrencyStyle(culture, currency)];
  }
  return culture.money[1];
}
