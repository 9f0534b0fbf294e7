// The two ways to name a value: `let due = total`, and an include's `(label: "Pay")`.
// Text that only starts like one of these has always been a path, so it is read as that again.
import { isBlockKind } from "../blocks";
import { newPlaceholder, type PlaceholderNode } from "../nodes";
import {
  isSpace,
  peek,
  readQuoted,
  readWhile,
  sees,
  seesQuote,
  skipBlanks,
  take,
} from "../scanner";
import { rewind, spendParsing, type Cursor } from "./cursor";
import { readInput, readSubject } from "./path";

/** The name, up to its value. */
export const LET = /let +([\p{L}_][\p{L}\p{N}_-]*) *= */uy;
const ARGUMENT = /\s*([\p{L}_][\p{L}\p{N}_-]*)\s*:\s*/uy;
const BARE = /(\d{4}-\d\d-\d\d|-?\d+(?:\.\d+)?|true|false|null)(?![\p{L}\p{N}_.[-]) */uy;

/** Moves past what `shape` matches here, and gives its first group. */
function takeShape(cursor: Cursor, shape: RegExp): string | undefined {
  shape.lastIndex = cursor.at;
  const [whole = "", group] = shape.exec(cursor.source) ?? [];
  cursor.at += whole.length;
  return group;
}

function readLiteral(cursor: Cursor, node: PlaceholderNode): boolean {
  const isQuoted = seesQuote(cursor);
  const text = isQuoted ? readQuoted(cursor) : takeShape(cursor, BARE);
  if (text === undefined) return false;
  Object.assign(
    node,
    { scope: "literal", path: text, end: cursor.at },
    !isQuoted && { isBare: true },
  );
  return true;
}

/** Each name is copied with all those before it, so each costs more than the last. */
function spendOnName(cursor: Cursor): void {
  const steps = 2 * ++cursor.names;
  spendParsing(cursor, steps, steps);
}

/** Straight after an opener. Reads a `let` up to its steps, or else nothing. */
export function readLet(cursor: Cursor): boolean {
  const { at: start, open, close } = cursor;
  const mayBe =
    sees(cursor, "let ") && cursor.readsLet && start === cursor.node.start + open.length;
  const name = mayBe && takeShape(cursor, LET);
  if (!name) return false;
  const node = { ...cursor.node, name };
  const hasValue = !sees(cursor, "=") && (readLiteral(cursor, node) || !readSubject(cursor, node));
  skipBlanks(cursor);
  const [, word] = /^: *(\w*)/.exec(cursor.source.slice(cursor.at, cursor.at + 50)) ?? [];
  const goesOn =
    word === undefined ? sees(cursor, close) || "\r\n".includes(peek(cursor)) : !isBlockKind(word);
  if (!hasValue || !goesOn) return (rewind(cursor, start), false);
  spendOnName(cursor);
  cursor.node = node;
  return true;
}

function readPassed(cursor: Cursor): PlaceholderNode | undefined {
  const name = takeShape(cursor, ARGUMENT);
  const literal = newPlaceholder(cursor.at);
  const node = name && (readInput(cursor) ?? (readLiteral(cursor, literal) && literal));
  readWhile(cursor, isSpace);
  return node ? Object.assign(node, { name, role: "passed" }) : undefined;
}

/** On the colon of `@key(name:`, which the path has run up to. Reads the arguments with their `)`, or else nothing. */
export function readArgumentsOfInclude(cursor: Cursor): void {
  const { node, source, at: colon } = cursor;
  const length = node.path.length - node.path.lastIndexOf("(");
  const key = `${node.keys.at(-1)}`;
  if (length >= key.length) return;
  cursor.at = source.lastIndexOf("(", colon) + 1;
  const passed = new Map<unknown, PlaceholderNode>();
  let next: PlaceholderNode | undefined;
  do {
    next = readPassed(cursor);
    if (passed.has(next?.name)) next = undefined;
    if (next) passed.set(next.name, next);
    spendParsing(cursor, 8 + passed.size, 10);
  } while (next && take(cursor, ","));
  const isClosed = next && take(cursor, ")");
  skipBlanks(cursor);
  delete node.inputs;
  if (!isClosed || !(sees(cursor, cursor.close) || ",:".includes(peek(cursor)))) {
    rewind(cursor, Math.min(colon, cursor.at));
    cursor.at = colon;
    return;
  }
  node.inputs = [...passed.values()];
  node.path = node.path.slice(0, -length).trimEnd();
  node.keys[node.keys.length - 1] = key.slice(0, -length).trimEnd();
}
