// Between angle brackets, a tag whose attributes would not parse as a placeholder, as `<a href="<Url>">`.
import { isAngled } from "../tag-shape";
import { addText, finishPlaceholder, type Cursor, type ParseRules, type State } from "./cursor";

const QUOTED_TAG =
  /<[\p{L}\p{N}_.-]+(?:\s{1,99}[^\s"'<>/=]{1,99}(?:=(?:"[^"]{0,2000}"|'[^']{0,2000}'))?){1,20}\s{0,99}\/?>/uy;

/** A delimiter anywhere, or before the first colon, what no path can hold. */
const NO_PATH = /[<>]|^[^:]*?([,[\]\r\n]|\.\s*\.)/;

/** Asked once for a template, which spares most of them a search at each placeholder. */
export function mayHaveMarkup(source: string, rules: ParseRules): boolean {
  return !rules.keepMalformed && isAngled(rules) && source.includes("=");
}

/** The whole tag, if the placeholder that is being read is one of these. */
export function markupAt(cursor: Cursor): string | undefined {
  if (!cursor.mayHaveMarkup) return undefined;
  QUOTED_TAG.lastIndex = cursor.node.start;
  const written = QUOTED_TAG.exec(cursor.source)?.[0];
  return written && /^[^:,]*=["']/.test(written) && NO_PATH.test(written.slice(1, -1))
    ? written
    : undefined;
}

/**
 * It becomes a placeholder with one key, as any other tag does, and keeps its pieces for rich text.
 * `readText` reads a cursor's source to its end.
 */
export function readMarkup(
  cursor: Cursor,
  written: string,
  readText: (inner: Cursor) => void,
): State {
  const { source, node } = cursor;
  const inner: Cursor = { ...cursor, at: node.start, nodes: [], outer: [], brackets: 0 };
  const keepUpTo = (end: number): void => {
    const start = inner.at;
    inner.at = end;
    addText(inner, source.slice(start, end), start);
  };
  for (const { 0: quoted, index } of written.matchAll(/"[^"]*"|'[^']*'/g)) {
    const start = node.start + index;
    keepUpTo(start + 1);
    const value = { ...inner, source: source.slice(0, start + quoted.length - 1) };
    readText(Object.assign(value, { doublesCloser: false }));
    inner.at = value.at;
    inner.steps = value.steps;
  }
  keepUpTo(node.start + written.length);
  node.path = written.slice(1, -1);
  node.keys = [node.path];
  node.markup = inner.nodes;
  cursor.at = inner.at;
  cursor.steps = inner.steps;
  return finishPlaceholder(cursor);
}
