// Finds text that was meant as syntax, where the closer is made of braces.
import { diagnose, type Diagnostics, type Found } from "../diagnostic";
import {
  closesWithBrace,
  hasDoubleBraces,
  leavesBraceOpen,
  matchesInProse,
  proseIn,
} from "../prose";
import type { Check, Rule } from "../rule";
import { SLIPS, wordsFor } from "../slips/table";
import { commentsCutShort } from "./comments";

function* nearSyntax(check: Check): Diagnostics {
  const shapes = SLIPS.prose.map(([shape]) => shape);
  for (const [found, offset, row] of matchesInProse(check, ...shapes)) {
    const slip = wordsFor(SLIPS.prose[row]![1], found);
    yield diagnose("slip", { slip, code: "foreign-syntax", offset, end: offset + found[0].length });
  }
}

/** An editor that closes brackets leaves a block's end twice. The brackets of JSON have their `[`. */
function* strayEnds(check: Check): Diagnostics {
  let depth = 0;
  for (const [[mark], offset] of matchesInProse(check, /\[|\](\}\})?/g)) {
    if (mark === "]}}" && !depth) yield diagnose("stray-end", { offset, end: offset + 3 });
    depth = Math.max(depth + (mark === "[" ? 1 : -1), 0);
  }
}

/** Finds one brace too many after a placeholder, or the closer of one that has lost its opener. */
function* strayClosers(check: Check): Diagnostics {
  let depth = 0;
  for (const [{ 0: mark, index }, offset] of matchesInProse(check, /\{|\}+/g)) {
    const before = check.source.charAt(offset - 1);
    if (mark !== "{" && !depth && before !== "]" && (index ? mark === "}}" : before === "}")) {
      const place = { offset, end: offset + mark.length };
      yield index
        ? diagnose("closer-alone", place)
        : diagnose("extra-brace", { mark: mark.slice(0, 2), ...place });
    }
    depth = Math.max(depth + (mark === "{" ? 1 : -mark.length), 0);
  }
}

/** Two braces that close two objects of JSON or CSS are read as one. */
function halvedCloser(check: Check): Found {
  const {
    source,
    rules: { close },
  } = check;
  const texts = proseIn(check);
  const text = texts.find(({ start, end }) => source.slice(start, end).includes(close + close));
  if (!text || !leavesBraceOpen(texts.map((each) => each.text).join(""))) return undefined;
  return diagnose("halved-closer", { close, offset: source.indexOf(close + close, text.start) });
}

export const strayBraces: Rule = {
  syntax: "own",
  *template(check) {
    if (hasDoubleBraces(check.rules)) {
      yield* nearSyntax(check);
      yield* strayEnds(check);
      if (!commentsCutShort(check).length) yield* strayClosers(check);
    } else if (closesWithBrace(check.rules) && check.rules.doublesCloser) yield halvedCloser(check);
  },
};
