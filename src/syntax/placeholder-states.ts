// The states inside a placeholder: subject, path, alignment and format.
import { exceed } from "../limits";
import { inBlockHead } from "./block-states";
import {
  fail,
  failUnclosed,
  failUnclosedQuote,
  finishPlaceholder,
  remedy,
  rewind,
  spendParsing,
  type Cursor,
  type State,
} from "./cursor";
import { isBlockKind, type BlockKind, type Key } from "./nodes";
import {
  isDigit,
  isWordCharacter,
  peek,
  readCall,
  readQuoted,
  readWhile,
  sees,
  seesQuote,
  skipBlanks,
  take,
} from "./scanner";

function isNameCharacter(char: string): boolean {
  return char > "]" || (char > ":" && char < "[") || !".,:[]\r\n".includes(char);
}

function readName(cursor: Cursor): string {
  return readWhile(cursor, isNameCharacter).trim();
}

export function toKey(name: string): Key {
  const isInteger = name.charAt(0) <= "9" && Number.isSafeInteger(+name) && `${+name}` === name;
  return isInteger ? +name : name;
}

/** The path stopped where `expected` should be. */
function failInPath(cursor: Cursor, expected: string): State {
  const { open, close } = cursor;
  if ("\r\n".includes(peek(cursor)) || (sees(cursor, open) && !sees(cursor, close))) {
    return failUnclosed(cursor);
  }
  return fail(cursor, "invalid-path", `Expected ${expected}, or ${remedy(open)}`);
}

/** After the opener. */
export function inSubject(cursor: Cursor): State {
  const { node } = cursor;
  skipBlanks(cursor);
  const start = cursor.at;
  if (sees(cursor, '"')) {
    const text = readQuoted(cursor);
    if (text === undefined) return failUnclosedQuote(cursor, start);
    node.scope = "literal";
    node.path = text;
    return afterSubject;
  }
  if (take(cursor, ".")) {
    node.scope = "current";
    node.path = ".";
    skipBlanks(cursor);
    if (sees(cursor, cursor.close) || ",:".includes(peek(cursor))) return afterSubject;
  }
  return take(cursor, "[") ? inIndex : inName;
}

/** At the start of a path, or after a dot. */
function inName(cursor: Cursor): State {
  const name = readName(cursor);
  if (!name) return failInPath(cursor, "a name");
  cursor.node.path += name;
  cursor.node.keys.push(toKey(name));
  return afterKey;
}

/** After the `[` of an index. */
function inIndex(cursor: Cursor): State {
  skipBlanks(cursor);
  const start = cursor.at;
  const quoted = seesQuote(cursor);
  const key = quoted ? readQuoted(cursor) : readName(cursor);
  if (key === undefined) return failUnclosedQuote(cursor, start);
  if (!key && !quoted) return failInPath(cursor, "an index");
  cursor.node.path += `[${quoted ? cursor.source.slice(start, cursor.at) : key}]`;
  cursor.node.keys.push(quoted ? key : toKey(key));
  skipBlanks(cursor);
  return take(cursor, "]") ? afterKey : failInPath(cursor, "]");
}

/** After a name or an index. */
function afterKey(cursor: Cursor): State {
  skipBlanks(cursor);
  if (take(cursor, cursor.close)) return finishPlaceholder(cursor);
  if (!sees(cursor, "[") && !sees(cursor, ".")) return afterSubject;
  if (cursor.node.keys.length > 1) spendParsing(cursor, 0, 5);
  if (take(cursor, "[")) return inIndex;
  cursor.node.path += cursor.source[cursor.at++];
  return inName;
}

/** After the whole subject. */
function afterSubject(cursor: Cursor): State {
  skipBlanks(cursor);
  if (take(cursor, cursor.close)) return finishPlaceholder(cursor);
  if (take(cursor, ",")) return inAlignment;
  return take(cursor, ":") ? inFormat : failInPath(cursor, cursor.close);
}

/** After the comma. */
export function inAlignment(cursor: Cursor): State {
  const { source, open, close, node, limits } = cursor;
  skipBlanks(cursor);
  const start = cursor.at;
  const sign = take(cursor, "-") ? -1 : 1;
  const digits = readWhile(cursor, isDigit);
  skipBlanks(cursor);
  const hasFormat = !sees(cursor, close) && sees(cursor, ":");
  if (digits && take(cursor, hasFormat ? ":" : close)) {
    if (+digits > limits.width) exceed(limits, "width", { source, offset: start });
    node.alignment = sign * +digits || 0;
    return hasFormat ? inFormat : finishPlaceholder(cursor);
  }
  if (!peek(cursor)) return failUnclosed(cursor);
  const message = `Expected a width, as in ${open}${node.path.slice(0, 60)},-8${close}`;
  return (
    cursor.hints?.refuseIcu(cursor, start) ?? fail(cursor, "invalid-alignment", message, start)
  );
}

/** After the colon. Only a formatter's arguments can hide a delimiter. */
export function inFormat(cursor: Cursor): State {
  const { source, close, node, at: start } = cursor;
  skipBlanks(cursor);
  const kind = readWhile(cursor, isWordCharacter);
  const head = kind === "if" ? cursor.logic?.inIf(cursor) : isBlockKind(kind) && inBlockHead;
  if (head) {
    // The block's end cuts this to length.
    node.format = source.slice(start);
    node.block = { kind: kind as BlockKind, argument: undefined, quoted: false, branches: [] };
    return head;
  }
  cursor.at = start;
  const json = cursor.hints?.refuseJson(cursor);
  if (json) return json;
  do {
    const stepStart = cursor.at;
    const isCall = readCall(cursor) && (sees(cursor, "|") || sees(cursor, close));
    if (!isCall) rewind(cursor, stepStart);
    readWhile(cursor, (char) => char !== "|");
  } while (!sees(cursor, close) && take(cursor, "|"));
  node.format = source.slice(start, cursor.at) || undefined;
  // An ordinary format is free, and a huge one is refused before it is split.
  spendParsing(cursor, 0, Math.max(cursor.at - start - 20, 0) * 5);
  if (take(cursor, close)) return finishPlaceholder(cursor);
  return cursor.hints?.refuseUnfinished(cursor, start) ?? failUnclosed(cursor);
}
