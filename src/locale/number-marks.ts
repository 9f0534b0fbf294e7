// What it takes to write a plain number in a locale, in the form that .NET gives it.
import { intl } from "./intl";
import { perLocale, type Locale } from "./locale";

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

export const DIRECTION_MARKS = /[\u200e\u200f\u061c]/g;

export function symbolIn(parts: Intl.NumberFormatPart[], type: string): string {
  const index = parts.findIndex((each) => each.type === type);
  const next = parts[index + 1];
  // Intl splits off the direction mark that ends an Arabic symbol.
  const isMark = next?.type === "literal" && !next.value.replace(DIRECTION_MARKS, "");
  return (parts[index]?.value ?? "") + (isMark ? next.value : "");
}

/** A format that always shows its decimal mark. */
export function sampleFormat(tag: string, options?: Intl.NumberFormatOptions): Intl.NumberFormat {
  return intl("NumberFormat", tag, { minimumFractionDigits: 1, ...options });
}

export function readDigitMarks(format: Intl.NumberFormat): DigitMarks {
  const parts = format.formatToParts(1e12);
  const sizes = parts
    .filter(({ type }) => type === "integer")
    .map(({ value }) => [...value].length);
  return {
    decimal: symbolIn(parts, "decimal"),
    group: symbolIn(parts, "group"),
    groupSizes: [sizes.at(-1)!, sizes.at(-2) ?? Infinity],
  };
}

/** What stands before the digits of a sample. */
export function readSign(format: Intl.NumberFormat, sample: number): string {
  return format.format(sample).replace(/\p{N}.*/u, "");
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
  return {
    ...readDigitMarks(format),
    minus: readSign(format, -1),
    nan: format.format(NaN),
    infinity: symbolIn(format.formatToParts(Infinity), "infinity"),
  };
}

function readNumberMarks({ base, isInvariant, symbols }: Locale): NumberMarks {
  return {
    ...(base === "en-US" ? ENGLISH : askIntl(base)),
    ...(isInvariant && { infinity: "Infinity" }),
    ...symbols,
  };
}

export const numberMarks: (locale: Locale) => NumberMarks =
  /* @__PURE__ */ perLocale(readNumberMarks);
