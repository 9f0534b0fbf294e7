// Text measured in terminal columns, a grapheme at a time.
import { eastAsianWidth } from "get-east-asian-width";
import { graphemesOf, isSimpleText } from "../../locale/graphemes";
import { spendSteps, type StepRun } from "../context";

// Segmenting a character costs about as much as this many list items.
const STEPS_PER_SEGMENTED = 20;

export function graphemesIn(text: string, run: StepRun): Iterable<string> {
  return graphemesOf(text, (length) => spendSteps(run, length * STEPS_PER_SEGMENTED));
}

function graphemeWidth(grapheme: string): number {
  if (/^[\p{M}\p{Cc}\p{DI}]+$/u.test(grapheme)) return 0;
  // Half-width voicing marks join a grapheme but take a column of their own.
  if (/\p{EPres}|\p{Emoji}\ufe0f|.[ﾞﾟ]/u.test(grapheme)) return 2;
  return eastAsianWidth(grapheme.codePointAt(0)!);
}

interface Fitted {
  readonly text: string;
  readonly width: number;
}

/** The longest start of `text` that fits in `columns`. */
export function fit(text: string, columns: number, run: StepRun): Fitted {
  const start = text.slice(0, columns + 1);
  if (isSimpleText(start)) {
    return { text: start.slice(0, columns), width: Math.min(start.length, columns) };
  }
  let end = 0;
  let width = 0;
  for (const grapheme of graphemesIn(text, run)) {
    const next = width + graphemeWidth(grapheme);
    if (next > columns) break;
    width = next;
    end += grapheme.length;
  }
  return { text: text.slice(0, end), width };
}

/** Exactly `columns` columns of `fill`, with spaces where it does not divide. */
export function fillColumns(fill: string, columns: number, run: StepRun): string {
  const { text, width } = fit(fill, columns, run);
  const count = width && Math.floor(columns / width);
  return text.repeat(count) + " ".repeat(columns - count * width);
}
