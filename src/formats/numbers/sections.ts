// Reads a custom number pattern, such as `#,##0.00;(#,##0.00)`, into its sections.

export type NumberToken =
  /** `place` 0 is the units, 1 the tens, -1 the tenths. */
  | { readonly kind: "digit"; place: number }
  | { readonly kind: "point" | "percent" | "perMille" }
  | {
      readonly kind: "exponent";
      readonly letter: string;
      readonly signed: boolean;
      readonly width: number;
    }
  | { readonly kind: "text"; readonly text: string };

export interface Section {
  readonly tokens: NumberToken[];
  /** Digit placeholders before and after the point. */
  readonly integerPlaces: number;
  readonly fractionPlaces: number;
  /** Of those, the ones that `0` forces. */
  readonly minInteger: number;
  readonly minFraction: number;
  readonly grouped: boolean;
  readonly hasExponent: boolean;
  /** The power of ten that `%`, `‰` and scaling commas multiply by. */
  readonly scale: number;
}

/** For positive numbers, then for negative ones and zero where they have their own. */
export type Sections = readonly [Section, ...(Section | undefined)[]];

// .NET pads an exponent to at most this many digits.
const WIDEST_EXPONENT = 10;

function unquote(piece: string): string {
  if (piece[0] === "\\") return piece.slice(1);
  const isQuoted = piece[0] === '"' || piece[0] === "'";
  return isQuoted ? piece.split(piece[0]!)[1]! : piece;
}

function readSection(pieces: readonly string[]): Section {
  const tokens: NumberToken[] = [];
  /** For each comma, the number of digit placeholders before it. */
  const commas: number[] = [];
  let digits = 0;
  let pointAt: number | undefined;
  let firstZero = Infinity;
  let lastZero = 0;
  let scale = 0;
  let hasExponent = false;

  for (const piece of pieces) {
    if (piece === "0" || piece === "#") {
      if (piece === "0") {
        firstZero = Math.min(firstZero, digits);
        lastZero = digits + 1;
      }
      tokens.push({ kind: "digit", place: digits++ });
    } else if (piece === ".") {
      if (pointAt === undefined) tokens.push({ kind: "point" });
      pointAt ??= digits;
    } else if (piece === ",") {
      if (digits && pointAt === undefined) commas.push(digits);
    } else if (piece === "%" || piece === "‰") {
      scale += piece === "%" ? 2 : 3;
      tokens.push({ kind: piece === "%" ? "percent" : "perMille" });
    } else if (!hasExponent && /^e.*0/i.test(piece)) {
      hasExponent = true;
      const width = Math.min(piece.length - piece.indexOf("0"), WIDEST_EXPONENT);
      tokens.push({ kind: "exponent", letter: piece[0]!, signed: piece[1] === "+", width });
    } else {
      tokens.push({ kind: "text", text: unquote(piece) });
    }
  }

  const integerPlaces = pointAt ?? digits;
  for (const token of tokens) {
    if (token.kind === "digit") token.place = integerPlaces - 1 - token.place;
  }
  // Commas just before the point divide by a thousand each; any other turns grouping on.
  const scaling = commas.filter((position) => position === integerPlaces).length;
  return {
    tokens,
    integerPlaces,
    fractionPlaces: digits - integerPlaces,
    minInteger: Math.max(integerPlaces - firstZero, 0),
    minFraction: Math.max(lastZero - integerPlaces, 0),
    grouped: commas.length > scaling,
    hasExponent,
    scale: scale - 3 * scaling,
  };
}

export function readSections(pattern: string): Sections {
  const sections: string[][] = [[]];
  for (const piece of pattern.match(/\\.?|'[^']*'?|"[^"]*"?|e[+-]?0+|./gis) ?? []) {
    if (piece === ";") sections.push([]);
    else sections.at(-1)!.push(piece);
  }
  return sections
    .slice(0, 3)
    .map((pieces, index) =>
      pieces.length || !index ? readSection(pieces) : undefined,
    ) as unknown as Sections;
}
