import { oncePer } from "../../base/cache";
import { numberSymbols } from "../../locale/number-styles";
import { isNonFinite, toDecimal, type Numeric } from "../../values/decimal";
import type { FirstCase, NumberSettings } from "../context";
import type { Pattern } from "../pattern";
import { refuseNaN } from "../strict";
import { writeCustom } from "./custom";
import { printNonFinite } from "./plain";
import { readSections, type Sections } from "./sections";
import { refuseNumberSlip } from "./slips";
import { writeStandard, type StandardNumberFormat } from "./standard";

/** A pattern analysed for numbers: one of the two. */
export interface NumberFormat {
  readonly standard: StandardNumberFormat | undefined;
  readonly sections: Sections | undefined;
}

function analyse(pattern: Pattern): NumberFormat {
  const { text } = pattern;
  if (!pattern.isStandard) {
    const sections = readSections(text);
    refuseNumberSlip(pattern, sections);
    return { standard: undefined, sections };
  }
  const letter = text[0]!.toUpperCase();
  const standard = {
    letter,
    isLower: letter !== text[0],
    isFixed: "CFNP".includes(letter),
    precision: text.length > 1 ? +text.slice(1) : undefined,
  };
  return { standard, sections: undefined };
}

export const numberFormatOf: (pattern: Pattern) => NumberFormat = /* @__PURE__ */ oncePer(analyse);

function writeNumber(
  value: Numeric,
  { standard, sections }: NumberFormat,
  settings: NumberSettings,
): string {
  if (typeof value === "number" && isNonFinite(value)) {
    if (settings.strict) refuseNaN(value);
    return printNonFinite(value, settings.locale);
  }
  return standard
    ? writeStandard(value, standard, settings)
    : writeCustom(toDecimal(value, settings.limits), sections!, numberSymbols(settings.locale));
}

export function formatNumber(value: Numeric, pattern: Pattern, settings: NumberSettings): string {
  return writeNumber(value, numberFormatOf(pattern), settings);
}

export function bindNumberPattern(pattern: Pattern): FirstCase {
  // A slip is refused only once a number meets it.
  let format: NumberFormat | undefined;
  return (value, settings) =>
    // Under `strict`, a letter that is also a date's takes the long way, which looks for a timestamp.
    typeof value === "number" && !(pattern.showsDate && settings.strict)
      ? writeNumber(value, (format ??= numberFormatOf(pattern)), settings)
      : undefined;
}
