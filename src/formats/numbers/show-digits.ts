import {
  fractionDigits,
  round,
  shift,
  showExactly,
  toDecimal,
  trimZeros,
  type Decimal,
  type Numeric,
  type Shown,
} from "../../values/decimal";
import type { FormatSettings } from "../context";
import type { Pattern } from "../pattern";
import { roundToSection } from "./custom";
import { numberFormatOf } from "./format-number";
import { styleOf } from "./standard";

function trimmedPlaces(decimal: Decimal): number {
  return trimZeros(fractionDigits(decimal)).length;
}

/** The number that a reader sees under this pattern. */
export function showDigits(value: Numeric, pattern: Pattern, settings: FormatSettings): Shown {
  const exact = toDecimal(value, settings.limits);
  const { standard, sections } = numberFormatOf(pattern);
  if (sections) {
    const [decimal, section] = roundToSection(exact, sections);
    return { decimal, places: Math.max(trimmedPlaces(decimal), section.minFraction) };
  }
  if (standard?.isFixed) {
    const places = standard.precision ?? styleOf(standard.letter, settings).places;
    const scaled = shift(exact, standard.letter === "P" ? 2 : 0);
    return { decimal: round(scaled, scaled.point + places), places };
  }
  if (standard?.letter === "G" && standard.precision) {
    const decimal = round(exact, standard.precision);
    return { decimal, places: trimmedPlaces(decimal) };
  }
  return showExactly(value, settings.limits);
}
