// Other notations, recognised so that an error can name them.
import { isWordCharacter, readWhile } from "../scanner";
import { fail, failUnclosed, type Cursor, type State } from "../states/cursor";
import { wordBeforeBranches } from "./keywords";

/** Whether quoted text and a colon, under braces, go on as JSON does. A numeral may take a pattern of digits. */
function isJson({ source, open, node, at }: Cursor): boolean {
  if (node.scope !== "literal" || !open.endsWith("{")) return false;
  const value = /^-?[\d.]+$/.test(node.path)
    ? /^\s*["[{]|^\s+[\d-]/
    : /^\s*(["[{\d-]|(true|false|null)\b)/;
  return value.test(source.slice(at, at + 100));
}

/** After the colon of what may be JSON. Under `keep`, its closers will stay as they are. */
export function refuseJson(cursor: Cursor): State | undefined {
  if (!isJson(cursor)) return undefined;
  const isOutermost = !cursor.jsonDepth;
  const next = fail(cursor, "invalid-path", ["json"], cursor.node.start);
  if (isOutermost) cursor.jsonDepth++;
  return next;
}

/** Where a width should be. `start` is after the comma. */
export function refuseIcu(cursor: Cursor, start: number): State | undefined {
  const word = readWhile(cursor, isWordCharacter);
  const isIcu = /^(plural|select(ordinal)?|number|date|time)$/.test(word);
  return isIcu ? fail(cursor, "icu-syntax", ["icu", word], start) : undefined;
}

/** In a format that runs into an opener. `start` is after the colon. */
export function refuseUnfinished(cursor: Cursor, start: number): State | undefined {
  const format = cursor.node.format ?? "";
  const word = wordBeforeBranches(format);
  if (word && word !== "if") return fail(cursor, "invalid-block", ["keyword", word], start);
  const end = format.slice(-200);
  if (/\| *(list|plural|ordinal|select|if)\b.*\[/.test(end)) return failUnclosed(cursor, "steps");
  return /\w\(([^)]*,)? *$/.test(end)
    ? fail(cursor, "invalid-block", ["argument"], start)
    : undefined;
}

/** Whether a word processor has curled the quotes around this, or at least the first. */
export function isCurlyQuoted(text: string): boolean {
  return /^[“”„].|^[‘’‚«»].*[‘’«»]$/s.test(text);
}
