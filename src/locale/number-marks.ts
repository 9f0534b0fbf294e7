// What it takes to write a plain number in a locale, in the form that .NET gives it.
import { oncePer } from "../base/cache";
import { intl } from "./intl";
import type { Locale } from "./locale";

/** How digits are punctuated. */
export interface DigitMarks {
  readonly decimal: string;
  readonly group: string;
  /** Digits in the group nearest the point, and in the others. */
  readonly groupSizes: readonly [number, number];
}

export interface NumberMarks extends DigitMarks {
  readonly minus: string;
  readonly nan: string;
  readonly infinity: string;
}

/** A format that always shows its decimal mark. */
export function sampleFormat(tag: string, options?: Intl.NumberFormatOptions): Intl.NumberFormat {
  return intl("NumberFormat", tag, { minimumFractionDigits: 1, ...options });
}

/** `minus` is all that stands before the digits of a negative number. */
export function readDigitMarks(format: Intl.NumberFormat): DigitMarks & { readonly minus: string } {
  // Marks and runs of digits take turns, and the last run is the fraction.
  const pieces = format.format(-1e12).split(/(\p{Nd}+)/u);
  const sizeAt = (index: number): number => [...pieces.at(index)!].length;
  return {
    minus: pieces[0]!,
    group: pieces[2]!,
    decimal: pieces.at(-3)!,
    groupSizes: [sizeAt(-4), sizeAt(-6)],
  };
}

/** Known, so that the default locale's plain numbers need no `Intl`. */
const ENGLISH: NumberMarks = {
  decimal: ".",
  group: ",",
  groupSizes: [3, 3],
  minus: "-",
  nan: "NaN",
  infinity: "∞",
};

function askIntl(tag: string): NumberMarks {
  const format = sampleFormat(tag);
  return { ...readDigitMarks(format), nan: format.format(NaN), infinity: format.format(Infinity) };
}

function readNumberMarks({ base, isInvariant, symbols }: Locale): NumberMarks {
  return {
    ...(base === "en-US" ? ENGLISH : askIntl(base)),
    ...(isInvariant && { infinity: "Infinity" }),
    ...symbols,
  };
}

export const numberMarks: (locale: Locale) => NumberMarks =
  /* @__PURE__ */ oncePer(readNumberMarks);
