// Text measured in terminal columns, a grapheme at a time.
import { eastAsianWidth } from "get-east-asian-width";
import { spendSteps, type Job } from "../context";
import { intl } from "../intl";

// V8 copies the whole input for each segment, so it gets a little at a time.
const CHUNK = 128;
// Segmenting a grapheme costs about as much as this many list items.
const STEPS_PER_GRAPHEME = 20;

function graphemeWidth(grapheme: string): number {
  if (/^[\p{M}\p{Cc}\p{DI}]+$/u.test(grapheme)) return 0;
  // Half-width voicing marks join a grapheme but take a column of their own.
  if (/\p{EPres}|\p{Emoji}\ufe0f|.[ﾞﾟ]/u.test(grapheme)) return 2;
  return eastAsianWidth(grapheme.codePointAt(0)!);
}

/** The longest start of `text` that fits in `columns`, and its width. */
export function fit(text: string, columns: number, job: Job): [text: string, width: number] {
  const start = text.slice(0, columns + 1);
  if (/^[ -~]*$/.test(start)) return [start.slice(0, columns), Math.min(start.length, columns)];
  const segmenter = intl(Intl.Segmenter, "en", {});
  let end = 0;
  let width = 0;
  for (let size = CHUNK; end < text.length;) {
    const chunk = text.slice(end, end + size);
    const graphemes = Array.from(segmenter.segment(chunk), ({ segment }) => segment);
    spendSteps(job, chunk.length * STEPS_PER_GRAPHEME);
    // The chunk's edge may have split a surrogate pair, and with it the grapheme before.
    if (end + size < text.length) graphemes.splice(-2);
    size = graphemes.length ? CHUNK : size * 2;
    for (const grapheme of graphemes) {
      const next = width + graphemeWidth(grapheme);
      if (next > columns) return [text.slice(0, end), width];
      width = next;
      end += grapheme.length;
    }
  }
  return [text, width];
}

/** Exactly `columns` columns of `fill`, with spaces where it does not divide. */
export function fillColumns(fill: string, columns: number, job: Job): string {
  const [unit, unitWidth] = fit(fill, columns, job);
  const count = unitWidth && Math.floor(columns / unitWidth);
  return unit.repeat(count) + " ".repeat(columns - count * unitWidth);
}
