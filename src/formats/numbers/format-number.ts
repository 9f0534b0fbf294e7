import { numberSymbols } from "../../locale/number-styles";
import { isNonFinite, toDecimal, type Numeric } from "../../values/decimal";
import type { FormatSettings } from "../context";
import type { Pattern } from "../pattern";
import { printNonFinite } from "../plain-number";
import { writeCustom } from "./custom";
import { readSections, type Sections } from "./sections";
import { writeStandard, type StandardNumberFormat } from "./standard";

/** A pattern analysed for numbers: one of the two. */
export interface NumberFormat {
  readonly standard: StandardNumberFormat | undefined;
  readonly sections: Sections | undefined;
}

function analyse({ text, isStandard }: Pattern): NumberFormat {
  if (!isStandard) return { standard: undefined, sections: readSections(text) };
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
  if (isNonFinite(value)) return printNonFinite(value as number, settings.locale);
  const { standard, sections } = numberFormatOf(pattern);
  return standard
    ? writeStandard(value, standard, settings)
    : writeCustom(toDecimal(value, settings.limits), sections!, numberSymbols(settings.locale));
}
