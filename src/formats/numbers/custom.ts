// Writes a number through the sections of a custom pattern.
import type { NumberSymbols } from "../../locale/number-styles";
import {
  fractionDigits,
  integerDigits,
  round,
  shift,
  trimZeros,
  type Decimal,
} from "../../values/decimal";
import type { Section, Sections } from "./sections";
import { writeExponent } from "./standard";

function endsGroup(place: number, { plain: { groupSizes } }: NumberSymbols): boolean {
  return place >= groupSizes[0] && (place - groupSizes[0]) % groupSizes[1] === 0;
}

function fill(section: Section, decimal: Decimal, symbols: NumberSymbols): string {
  const { integerPlaces, hasExponent } = section;
  const exponent = hasExponent && decimal.digits ? decimal.point - integerPlaces : 0;
  const mantissa = shift(decimal, -exponent);
  const integer = integerDigits(mantissa).padStart(
    hasExponent ? integerPlaces : section.minInteger,
    "0",
  );
  const fraction = trimZeros(fractionDigits(mantissa)).padEnd(section.minFraction, "0");
  let text = "";
  let unwritten = integer.length;

  for (const token of section.tokens) {
    const { kind } = token;
    if (kind === "digit" || kind === "point") {
      // The first placeholder also takes the digits that have none of their own.
      const place = kind === "digit" ? token.place : 0;
      if (place < 0) text += fraction.charAt(-place - 1);
      while (unwritten > Math.max(place, 0)) {
        text += integer[integer.length - unwritten--]!;
        if (section.grouped && endsGroup(unwritten, symbols)) text += symbols.plain.group;
      }
      if (kind === "point" && fraction && section.fractionPlaces) text += symbols.plain.decimal;
    } else if (kind === "exponent") {
      const plus = token.signed ? symbols.plus : "";
      text += token.letter + writeExponent(exponent, token.width, plus, symbols.minus);
    } else {
      text += kind === "text" ? token.text : symbols[kind];
    }
  }
  return text;
}

/** The number as its section shows it. One that rounds to zero moves to the section for zero. */
export function roundToSection(exact: Decimal, sections: Sections): [Decimal, Section] {
  const [first, forNegative, forZero] = sections;
  const section = (exact.negative && forNegative) || first;
  const scaled = shift(exact, section.scale);
  const kept =
    (section.hasExponent ? section.integerPlaces : scaled.point) + section.fractionPlaces;
  const decimal = round(scaled, kept);
  return [decimal, decimal.digits ? section : (forZero ?? first)];
}

export function writeCustom(exact: Decimal, sections: Sections, symbols: NumberSymbols): string {
  const [decimal, section] = roundToSection(exact, sections);
  const sign = decimal.negative && section === sections[0] ? symbols.minus : "";
  return sign + fill(section, decimal, symbols);
}
