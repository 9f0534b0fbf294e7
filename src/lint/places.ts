// From an offset in a template to its place in the source, where escapes make a string longer.
import type { SourceCode } from "eslint";
import type { Piece } from "./constants";

/** One character of a string, as it may be written. */
const WRITTEN = /\\u\{(\w+)\}|\\u\w{4}|\\x\w\w|\\[0-3]?[0-7]{1,2}|\\?\r\n|\\?[^]/g;

function lengthOf([written, codePoint]: RegExpExecArray): number {
  if (codePoint) return String.fromCodePoint(parseInt(codePoint, 16)).length;
  return /^\\[\r\n\u2028\u2029]/.test(written) ? 0 : 1;
}

/** The span in the source of the template's character at `offset`, or of the closing quote after its last. */
export function spanOf(
  pieces: readonly Piece[],
  offset: number,
  code: SourceCode,
): [start: number, end: number] {
  let left = offset;
  for (const { node } of pieces) {
    const first = node.range![0] + 1;
    for (const match of code.getText(node).slice(1, -1).matchAll(WRITTEN)) {
      if ((left -= lengthOf(match)) < 0) {
        return [first + match.index, first + match.index + match[0].length];
      }
    }
  }
  const end = pieces.at(-1)!.node.range![1];
  return [end - 1, end];
}
