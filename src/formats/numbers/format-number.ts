import { numberSymbols } from "../../locale/number-styles";
import { isNonFinite, toDecimal, type Numeric } from "../../values/decimal";
import type { FormatSettings } from "../context";
import type { Pattern } from "../pattern";
import { traitsOf } from "../pattern-traits";
import { printNonFinite } from "../plain-number";
import { writeCustom } from "./custom";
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
  if (!traitsOf(pattern).isStandard) {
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

export function numberFormatOf(pattern: Pattern): NumberFormat {
  return (pattern.forNumbers ??= analyse(pattern)) as NumberFormat;
}

export function formatNumber(value: Numeric, pattern: Pattern, settings: FormatSettings): string {
  const { standard, sections } = numberFormatOf(pattern);
  if (isNonFinite(value)) return printNonFinite(value as number, settings.locale);
  return standard
    ? writeStandard(value, standard, settings)
    : writeCustom(toDecimal(value, settings.limits), sections!, numberSymbols(settings.locale));
}
