// A placeholder's subject: a path, or quoted text.
import { newPlaceholder, type Key, type PlaceholderNode } from "../nodes";
import { peek, readQuoted, readWhile, sees, seesQuote, skipBlanks, take } from "../scanner";
import { rewind, spendOnPlaceholder, spendParsing, type Cursor } from "./cursor";

/** Why a subject does not parse: what should have come next, or where a quote opens that never closes. */
export type PathError = string | { readonly quoteAt: number };

export function isNameCharacter(char: string): boolean {
  return char > "]" || (char > ":" && char < "[") || !".,:[]\r\n".includes(char);
}

export function toKey(name: string): Key {
  const isInteger = name.charAt(0) <= "9" && Number.isSafeInteger(+name) && `${+name}` === name;
  return isInteger ? +name : name;
}

function addKey(node: PlaceholderNode, key: Key, written: string): void {
  node.path += written;
  // An array that has grown keeps room for more, which would double the weight of most nodes.
  if (node.keys.length > 3) node.keys.push(key);
  else node.keys = node.keys.length ? node.keys.concat(key) : [key];
}

/** At the start of a path, or after a dot. */
function readName(
  cursor: Cursor,
  node: PlaceholderNode,
  isInName: (char: string) => boolean,
): PathError | undefined {
  const name = readWhile(cursor, isInName).trim();
  if (!name) return "a name";
  addKey(node, toKey(name), name);
  return undefined;
}

/** After the `[` of an index. */
function readIndex(cursor: Cursor, node: PlaceholderNode): PathError | undefined {
  skipBlanks(cursor);
  const start = cursor.at;
  const quoted = seesQuote(cursor);
  const key = quoted ? readQuoted(cursor) : readWhile(cursor, isNameCharacter).trim();
  if (key === undefined) return { quoteAt: start };
  if (!key && !quoted) return "an index";
  addKey(
    node,
    quoted ? key : toKey(key),
    `[${quoted ? cursor.source.slice(start, cursor.at) : key}]`,
  );
  skipBlanks(cursor);
  return take(cursor, "]") ? undefined : "]";
}

/** After the opener. Reads the subject into `node`, and the blanks after it. */
export function readSubject(cursor: Cursor, node: PlaceholderNode): PathError | undefined {
  skipBlanks(cursor);
  const start = cursor.at;
  if (sees(cursor, '"')) {
    const text = readQuoted(cursor);
    if (text === undefined) return { quoteAt: start };
    node.scope = "literal";
    node.path = text;
    skipBlanks(cursor);
    return undefined;
  }
  if (take(cursor, ".")) {
    node.scope = "current";
    node.path = ".";
    skipBlanks(cursor);
    if (sees(cursor, cursor.close) || ",:".includes(peek(cursor))) return undefined;
  }
  for (let isIndex = take(cursor, "["); ;) {
    const error = isIndex ? readIndex(cursor, node) : readName(cursor, node, isNameCharacter);
    if (error) return error;
    skipBlanks(cursor);
    if (sees(cursor, cursor.close) || !(sees(cursor, "[") || sees(cursor, "."))) return undefined;
    if (node.keys.length > 1) spendParsing(cursor, 0, 5);
    isIndex = cursor.source[cursor.at++] === "[";
    if (!isIndex) node.path += ".";
  }
}

/** A path in a condition, which ends at the first blank or mark that `isInName` refuses. */
export function readTightPath(
  cursor: Cursor,
  node: PlaceholderNode,
  isInName: (char: string) => boolean,
): PathError | undefined {
  if (take(cursor, ".")) {
    node.scope = "current";
    node.path = ".";
    if (!sees(cursor, "[") && !isInName(peek(cursor))) return undefined;
  }
  for (let isIndex = take(cursor, "["); ;) {
    const error = isIndex ? readIndex(cursor, node) : readName(cursor, node, isInName);
    if (error) return error;
    if (node.keys.length > 1) spendParsing(cursor, 0, 5);
    isIndex = take(cursor, "[");
    if (!isIndex && !take(cursor, ".")) return undefined;
    if (!isIndex) node.path += ".";
  }
}

// Each argument is bound before a render spends anything, so those of a very long chain are charged here.
const USUAL_INPUTS = 50;

/** Reads a placeholder that stands as an argument, if one is next. It is a path alone. */
export function readInput(cursor: Cursor): PlaceholderNode | undefined {
  const start = cursor.at;
  if (!take(cursor, cursor.open)) return undefined;
  const node = newPlaceholder(start);
  if (readSubject(cursor, node) || node.scope === "literal" || !take(cursor, cursor.close)) {
    rewind(cursor, start);
    return undefined;
  }
  node.end = cursor.at;
  spendOnPlaceholder(cursor, node);
  if ((cursor.node.inputs ??= []).push(node) > USUAL_INPUTS) spendParsing(cursor, 40, 40);
  return node;
}
