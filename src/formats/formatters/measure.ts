// Text measured in terminal columns, a grapheme at a time.
import { eastAsianWidth } from "get-east-asian-width";
import { graphemesOf, isSimpleText } from "../../locale/graphemes";
import { spendSteps, type StepRun } from "../context";
import { CONTROL_RUN } from "../encodings";
import { closersIn, TERMINAL_CODE } from "./terminal-codes";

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

/** Stretches of control characters that are never split, and the columns that each will take. */
type Controls = readonly [shape: RegExp, width: number];

/** Two escapes write a character of their own for controls, and so leave no terminal code. */
function controlsUnder(escape: unknown): Controls {
  if (escape === "line") return [CONTROL_RUN, 1];
  return escape === "filename" ? [/\p{Cc}/gu, 1] : [TERMINAL_CODE, 0];
}

/** A piece of text that is never split, and its width. A terminal's code has none at all. */
type Cell = readonly [text: string, width: number | undefined];

function* cellsOf(text: string, run: StepRun): Generator<Cell> {
  const [shape, width] = controlsUnder(run.settings.escape);
  function* graphemeCells(start: number, end?: number): Generator<Cell> {
    for (const each of graphemesIn(text.slice(start, end), run)) yield [each, graphemeWidth(each)];
  }
  let done = 0;
  for (const { 0: controls, index } of text.matchAll(shape)) {
    yield* graphemeCells(done, index);
    spendSteps(run, STEPS_PER_SEGMENTED);
    yield [controls, width || undefined];
    done = index + controls.length;
  }
  yield* graphemeCells(done);
}

interface Fitted {
  readonly text: string;
  readonly width: number;
  readonly isCut: boolean;
}

/** The first `end` characters, and those codes of the rest that end a colour. */
function cutAt(text: string, end: number, width: number, run: StepRun): Fitted {
  const hasCodes = controlsUnder(run.settings.escape)[0] === TERMINAL_CODE;
  const closers = hasCodes ? closersIn(text.slice(end), run) : "";
  return { text: text.slice(0, end) + closers, width, isCut: true };
}

/** The longest start of `text` that fits in `columns`. */
export function fit(text: string, columns: number, run: StepRun): Fitted {
  if (isSimpleText(text.slice(0, columns + 1))) {
    return text.length > columns
      ? cutAt(text, columns, columns, run)
      : { text, width: text.length, isCut: false };
  }
  let read = 0;
  // A code goes with the text after it, so a colour that starts at the cut is left out.
  let end = 0;
  let width = 0;
  for (const [cell, cellWidth] of cellsOf(text, run)) {
    read += cell.length;
    if (cellWidth === undefined) continue;
    if (width + cellWidth > columns) return cutAt(text, end, width, run);
    width += cellWidth;
    end = read;
  }
  return { text, width, isCut: false };
}

/** Exactly `columns` columns of `fill`, with spaces where it does not divide. */
export function fillColumns(fill: string, columns: number, run: StepRun): string {
  const { text, width } = fit(fill, columns, run);
  const count = width && Math.floor(columns / width);
  return text.repeat(count) + " ".repeat(columns - count * width);
}
