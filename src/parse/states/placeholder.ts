// The states inside a placeholder: subject, path, alignment and format.
import { exceed } from "../../base/limits";
import { isBlockKind, isReserved } from "../blocks";
import { addSteps } from "../format";
import { includedKey } from "../nodes";
import {
  isDigit,
  isWordCharacter,
  peek,
  readCall,
  readWhile,
  sees,
  skipBlanks,
  take,
} from "../scanner";
import { refuseIcu, refuseJson, refuseUnfinished } from "../slips/notations";
import { inBlockHead } from "./block";
import { seesBranches } from "./block-heads";
import {
  fail,
  failUnclosed,
  failUnclosedQuote,
  finishPlaceholder,
  rewind,
  spendParsing,
  type Cursor,
  type State,
} from "./cursor";
import { readArgumentsOfInclude, readLet } from "./names";
import { readInput, readSubject } from "./path";

/** The path stopped where `expected` should be. */
function failInPath(cursor: Cursor, expected: string): State {
  const { open, close } = cursor;
  const hasEnded = "\r\n".includes(peek(cursor)) || (sees(cursor, open) && !sees(cursor, close));
  return hasEnded ? failUnclosed(cursor, "line") : fail(cursor, "invalid-path", ["path", expected]);
}

/** After the opener. */
export function inPlaceholder(cursor: Cursor): State {
  const error = !readLet(cursor) && readSubject(cursor, cursor.node);
  if (error) {
    return typeof error === "string"
      ? failInPath(cursor, error)
      : failUnclosedQuote(cursor, error.quoteAt);
  }
  if (sees(cursor, ":") && cursor.readsArguments && includedKey(cursor.node)) {
    readArgumentsOfInclude(cursor);
  }
  if (take(cursor, cursor.close)) return finishPlaceholder(cursor);
  if (take(cursor, ",")) return inAlignment;
  return take(cursor, ":") ? inFormat : failInPath(cursor, cursor.close);
}

/** After the comma. */
export function inAlignment(cursor: Cursor): State {
  const { source, close, node, limits } = cursor;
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
  return refuseIcu(cursor, start) ?? fail(cursor, "invalid-alignment", ["width"], start);
}

/** After the colon. Only a formatter's arguments can hide a delimiter. */
export function inFormat(cursor: Cursor): State {
  const { source, close, node, at: start } = cursor;
  skipBlanks(cursor);
  const kind = readWhile(cursor, isWordCharacter);
  if (isBlockKind(kind) && (isReserved(kind) || seesBranches(cursor))) {
    // The block's end cuts this to length.
    node.format = source.slice(start);
    node.block = { kind, argument: undefined, quoted: false, branches: [] };
    return inBlockHead;
  }
  cursor.at = start;
  const json = refuseJson(cursor);
  if (json) return json;
  do {
    const stepStart = cursor.at;
    const isCall = readCall(cursor, readInput) && (sees(cursor, "|") || sees(cursor, close));
    if (!isCall) rewind(cursor, stepStart);
    readWhile(cursor, (char) => char !== "|");
  } while (!sees(cursor, close) && take(cursor, "|"));
  node.format = source.slice(start, cursor.at) || undefined;
  // An ordinary format is free, and a huge one is refused before it is split.
  spendParsing(cursor, 0, Math.max(cursor.at - start - 20, 0) * 5);
  if (!take(cursor, close)) return refuseUnfinished(cursor, start) ?? failUnclosed(cursor);
  addSteps(node, node.format, start);
  return finishPlaceholder(cursor);
}
