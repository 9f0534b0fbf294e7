import type { FormatSettings } from "../context";
import type { Culture } from "../culture";
import { writeCustom } from "./custom";
import { toDecimal, type Numeric } from "./decimal";
import { readSections, type Sections } from "./sections";
import { writeStandard, type StandardNumberFormat } from "./standard";
import { numberSymbols } from "./symbols";

/** A pattern analysed for numbers. */
export interface NumberFormat {
  readonly standard: StandardNumberFormat | undefined;
  readonly sections: Sections | undefined;
  /** Whether it is plainly meant for numbers, and so applies to numeral strings. */
  readonly showsNumber: boolean;
}

export function analyseNumberFormat(pattern: string): NumberFormat {
  if (/^[a-z]\d*$/i.test(pattern)) {
    const letter = pattern[0]!.toUpperCase();
    const precision = pattern.length > 1 ? +pattern.slice(1) : undefined;
    const standard = {
      letter,
      isLower: letter !== pattern[0],
      isFixed: "CFNP".includes(letter),
      precision,
    };
    return { standard, sections: undefined, showsNumber: "BCDEFGNPRX".includes(letter) };
  }
  const sections = readSections(pattern);
  const { integerPlaces, fractionPlaces } = sections[0];
  const showsNumber = sections.length > 1 || integerPlaces + fractionPlaces > 0;
  return { standard: undefined, sections, showsNumber };
}

export function formatNumber(
  value: Numeric,
  format: NumberFormat,
  settings: FormatSettings,
): string {
  const symbols = numberSymbols(settings.culture);
  if (typeof value === "number" && !Number.isFinite(value)) {
    return value ? (value < 0 ? symbols.minus : "") + symbols.infinity : symbols.nan;
  }
  return format.standard
    ? writeStandard(value, format.standard, settings)
    : writeCustom(toDecimal(value, settings.limits), format.sections!, symbols);
}

/** As JavaScript prints it, with the locale's decimal mark and minus. */
export function printNumber(value: number | bigint, culture: Culture): string {
  const text = `${value}`;
  if (Number.isInteger(value) && value >= 0 && value < 1e21) return text;
  const { minus, plain } = numberSymbols(culture);
  return (text[0] === "-" ? minus + text.slice(1) : text).replace(".", plain.decimal);
}
