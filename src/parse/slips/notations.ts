// Other notations, recognised so that an error can name them.
import type { Reason } from "../../base/facts";
import { isWordCharacter, readWhile } from "../scanner";
import { fail, remedy, type Cursor, type State } from "../states/cursor";
import { notAKeyword, wordBeforeBranches } from "./keywords";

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
  const next = fail(
    cursor,
    "invalid-path",
    `This is JSON; double its braces, or ${remedy(cursor.open)}`,
    cursor.node.start,
  );
  if (isOutermost) cursor.jsonDepth++;
  return next;
}

/** Where a width should be. `start` is after the comma. */
export function refuseIcu(cursor: Cursor, start: number): State | undefined {
  const { open, close, node } = cursor;
  const word = readWhile(cursor, isWordCharacter);
  const counted = ` one[…] other[${open}.${close} …]`;
  const ours = new Map([
    ["plural", word + counted],
    ["selectordinal", `ordinal${counted}`],
    ["select", `${word} a[…] other[…]`],
    ["number", "N0"],
    ["date", "d"],
    ["time", "t"],
  ]).get(word);
  const text = `This is ICU syntax; write ${open}${node.path.slice(0, 60)}:${ours}${close}, or set the option syntax to icu`;
  return ours
    ? fail(cursor, "icu-syntax", { text, about: { id: "icu-syntax" } }, start)
    : undefined;
}

/** In a format that runs into an opener. `start` is after the colon. */
export function refuseUnfinished(cursor: Cursor, start: number): State | undefined {
  const format = cursor.node.format ?? "";
  const word = wordBeforeBranches(format);
  if (word && word !== "if") return fail(cursor, "invalid-block", notAKeyword(word), start);
  if (/\| *(list|plural|ordinal|select|if)\b.*\[/.test(format.slice(-200))) {
    const message = "A block comes straight after the colon, with no step before it";
    return fail(cursor, "unclosed-placeholder", message, cursor.node.start);
  }
  if (!/\w\(([^)]*,)? *$/.test(format.slice(-200))) return undefined;
  const message =
    format[0] === " "
      ? "Leave out the space after the colon"
      : "A placeholder as an argument is a path alone; put other text in quotes, and end the arguments with )";
  return fail(cursor, "invalid-block", message, start);
}

export function curlyQuotes(lead: string = "These quotes are curly;"): Reason {
  return { text: `${lead} write straight ones, as in "text"`, about: { id: "curly-quotes" } };
}

/** Whether a word processor has curled the quotes around this, or at least the first. */
export function isCurlyQuoted(text: string): boolean {
  return /^[“”„].|^[‘’‚«»].*[‘’«»]$/s.test(text);
}
