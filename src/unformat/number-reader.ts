// Guesses the numbers that a text may show. The caller keeps a guess only if formatting
// it gives the text back, so the rules of each format are not repeated here.
import type { Limits } from "../base/limits";
import type { FormatSettings } from "../formats/context";
import type { NumberFormat } from "../formats/numbers/format-number";
import type { NumberToken, Section } from "../formats/numbers/sections";
import { styleOf, type StandardNumberFormat } from "../formats/numbers/standard";
import { numberMarks } from "../locale/number-marks";
import { numberSymbols, type NumberSymbols } from "../locale/number-styles";
import { shift, toDecimal, toNumeral } from "../values/decimal";
import { foldSpaces } from "./fold";
import { refuse } from "./refuse";

interface Guesser {
  /** Every character that the format can write, apart from digits. */
  readonly alphabet: string;
  readonly guess: (text: string) => unknown[];
}

export interface NumberReader extends Guesser {
  /** Whether the text is a number as anyone would type it, with no grouping. */
  readonly isPlain: (text: string) => boolean;
}

/** A number, unless it would lose digits; then a bigint or the numeral. */
export function valuesOf(numeral: string, limits: Limits): unknown[] {
  const number = +numeral || 0;
  if (numeral.length < 16 && !numeral.includes("e")) return [number, numeral];
  if (Math.abs(+(numeral.split("e")[1] ?? 0)) > limits.width) return [];
  const exact = toNumeral(toDecimal(numeral, limits));
  const wide = exact.includes(".") ? exact : BigInt(exact);
  const isExact = Number.isFinite(number) && toNumeral(toDecimal(number, limits)) === exact;
  if (!isExact) return [wide, numeral, number];
  const isWide = Math.abs(number) > Number.MAX_SAFE_INTEGER && !numeral.includes("e");
  return isWide ? [wide, number] : [number, wide, numeral];
}

/** The digits of `text` as an unsigned numeral, divided by `10^scale`. */
function toMagnitude(
  text: string,
  decimal: string,
  hasExponent: boolean,
  scale: number,
  limits: Limits,
): string {
  const exponent = hasExponent ? /e(\D*)(\d{1,5})$/i.exec(text) : null;
  const mantissa = exponent ? text.slice(0, exponent.index) : text;
  const point = mantissa.lastIndexOf(decimal);
  const integer = (point < 0 ? mantissa : mantissa.slice(0, point)).replace(/\D/g, "") || "0";
  const fraction = point < 0 ? "" : mantissa.slice(point).replace(/\D/g, "");
  const numeral = fraction ? `${integer}.${fraction}` : integer;
  if (exponent) {
    return `${numeral}e${(exponent[1]!.includes("-") ? -1 : 1) * +exponent[2]! - scale}`;
  }
  return scale ? toNumeral(shift(toDecimal(numeral, limits), -scale)) : numeral;
}

function guessRadix(text: string, isHex: boolean, limits: Limits): unknown[] {
  const digits = text.trim().replace(/^0+(?=.)/, "");
  if (!(isHex ? /^[\da-f]+$/i : /^[01]+$/).test(digits)) return [];
  const unsigned = BigInt((isHex ? "0x" : "0b") + digits);
  const bits = digits.length * (isHex ? 4 : 1);
  // As in .NET, a full 32 or 64 bits are two's complement.
  const signed = bits === 32 || bits === 64 ? BigInt.asIntN(bits, unsigned) : unsigned;
  return [...valuesOf(`${signed}`, limits), ...valuesOf(`${unsigned}`, limits)];
}

function standardReader({ letter }: StandardNumberFormat, settings: FormatSettings): Guesser {
  const { limits } = settings;
  if (letter === "X" || letter === "B") {
    return {
      alphabet: letter === "X" ? "abcdefABCDEF" : "",
      guess: (text) => guessRadix(text, letter === "X", limits),
    };
  }
  const { positive, negative, decimal, group } = styleOf(letter, settings);
  const hasExponent = "EGR".includes(letter);
  const scale = letter === "P" ? 2 : 0;
  return {
    alphabet: [
      ...positive,
      ...negative,
      letter === "D" ? "" : decimal,
      "CNP".includes(letter) ? group : "",
      hasExponent ? "eE" : "",
    ].join(""),
    guess(text: string): unknown[] {
      const core = /\d(.*\d)?/s.exec(text);
      if (!core) return [];
      const isNegative =
        /[-(]/.test(text.slice(0, core.index)) || text.includes("-", core.index + core[0].length);
      return valuesOf(
        (isNegative ? "-" : "") + toMagnitude(core[0], decimal, hasExponent, scale, limits),
        limits,
      );
    },
  };
}

function literalOf(token: NumberToken, symbols: NumberSymbols): string | undefined {
  if (token.kind === "text") return foldSpaces(token.text);
  return token.kind === "percent" || token.kind === "perMille" ? symbols[token.kind] : undefined;
}

function sectionReader(
  section: Section,
  symbols: NumberSymbols,
  limits: Limits,
): (text: string) => string {
  const literals = section.tokens.map((token) => literalOf(token, symbols));
  const first = literals.indexOf(undefined);
  const last = literals.lastIndexOf(undefined);
  // Words alone, as in `yes;no`, stand for any number of that sign.
  if (first < 0) return () => "1";
  const before = literals.slice(0, first).join("").length;
  const after = literals.slice(last).join("").length;
  const between = literals.slice(first, last).filter((literal) => literal !== undefined);
  if (/\d/.test(between.join(""))) refuse("a number format has a literal digit between its digits");
  return (text) => {
    let core = text.slice(before, text.length - after);
    for (const literal of between) core = core.replace(literal, "");
    return toMagnitude(core, symbols.plain.decimal, section.hasExponent, section.scale, limits);
  };
}

function customReader(
  sections: readonly (Section | undefined)[],
  { locale, limits }: FormatSettings,
): Guesser {
  const symbols = numberSymbols(locale);
  const minus = foldSpaces(symbols.minus);
  const [readFirst, readNegative] = sections
    .slice(0, 2)
    .map((section) => section && sectionReader(section, symbols, limits));
  const literals = sections.flatMap(
    (section) => section?.tokens.map((token) => literalOf(token, symbols)) ?? [],
  );
  return {
    alphabet: `${literals.join("")}${symbols.plain.decimal}${symbols.plain.group}eE`,
    guess: (text) => [
      ...(/[1-9]/.test(text) ? [] : [0]),
      ...valuesOf(readFirst!(text), limits),
      ...valuesOf(
        `-${readNegative ? readNegative(text) : readFirst!(text.slice(minus.length))}`,
        limits,
      ),
      0,
    ],
  };
}

/** `guess` takes text whose spaces are folded. */
export function numberReader(format: NumberFormat, settings: FormatSettings): NumberReader {
  const { minus, plus, plain } = numberSymbols(settings.locale);
  const { nan, infinity } = numberMarks(settings.locale);
  const { alphabet, guess } = format.standard
    ? standardReader(format.standard, settings)
    : customReader(format.sections!, settings);
  const special = new Map([
    [foldSpaces(nan), NaN],
    [infinity, Infinity],
    [foldSpaces(minus) + infinity, -Infinity],
  ]);
  return {
    alphabet: `${alphabet}${minus}${plus}${nan}${infinity}-`,
    isPlain: (text) =>
      /^-?(0|[1-9]\d*)(\0\d+)?(e[+-]?\d{1,5})?$/i.test(text.replace(plain.decimal, "\0")),
    guess: (text) => (special.has(text) ? [special.get(text)] : guess(text)),
  };
}
