// From an offset in a template to its place in the source, where escapes make a string longer.
import type { Piece } from "./constants";

/** One character of a string, as it may be written. */
const WRITTEN = /\\u\{(\w+)\}|\\u\w{4}|\\x\w\w|\\[0-3]?[0-7]{1,2}|\\?\r\n|\\?[^]/g;
const WRITTEN_RAW = /\r\n|[^]/g;

function lengthOf([written, codePoint]: RegExpExecArray): number {
  if (codePoint) return String.fromCodePoint(parseInt(codePoint, 16)).length;
  return /^\\[\r\n\u2028\u2029]/.test(written) ? 0 : 1;
}

/** The span in the source of the template's character at `offset`, or of the closing quote after its last. */
export function spanOf(
  pieces: readonly Piece[],
  offset: number,
  source: string,
): [start: number, end: number] {
  let left = offset;
  for (const { text, range, isRaw } of pieces) {
    if (left >= text.length) {
      left -= text.length;
      continue;
    }
    const [first] = range;
    for (const match of source.slice(...range).matchAll(isRaw ? WRITTEN_RAW : WRITTEN)) {
      if ((left -= lengthOf(match)) < 0) {
        return [first + match.index, first + match.index + match[0].length];
      }
    }
    return [...range];
  }
  const [, end] = pieces.at(-1)!.range;
  return [end, end + 1];
}
