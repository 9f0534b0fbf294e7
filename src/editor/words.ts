// The words within one piece. The parser has found where the piece ends, so this only tells them apart.
import { formatterRow } from "../formats/formatters/table";
import { isCounted, takenBy } from "../parse/blocks";
import { stepsIn } from "../parse/format";
import { isKeyword, type Block } from "../parse/nodes";
import { isSpace, readQuoted, seesQuote } from "../parse/scanner";
import { isBareOperand } from "../parse/states/block-heads";
import type { Cursor } from "../parse/states/cursor";
import type { Piece } from "./pieces";

export type TokenKind =
  "text" | "delimiter" | "path" | "format" | "keyword" | "string" | "comment" | "error";

export type AddToken = (kind: TokenKind, start: number, end: number) => void;

/** `before` is the last token that was no blank, and `depth` counts the open parentheses. */
type Classify = (word: string, before: TokenKind | ")" | undefined, depth: number) => TokenKind;

const MARKS = "(),|[";

/** An index belongs to its path, and a bracket that is not closed within the piece opens a branch. */
function endOfWord({ source, open }: Cursor, start: number, end: number): number {
  let at = start;
  while (at < end && !isSpace(source[at]!) && !source.startsWith(open, at)) {
    const closer = source[at] === "[" ? source.slice(at, Math.min(end, at + 200)).indexOf("]") : -1;
    if (closer < 0 && MARKS.includes(source[at]!)) break;
    at += closer < 0 ? 1 : closer + 1;
  }
  return at;
}

function endOfQuoted({ source, open, close }: Cursor, start: number, end: number): number {
  const scanner = { source: source.slice(start, end), open, close, at: 0 };
  readQuoted(scanner);
  return start + scanner.at;
}

/** Adds the blanks around it as delimiters. */
function addTrimmed(
  kind: TokenKind,
  source: string,
  start: number,
  end: number,
  add: AddToken,
): void {
  let [from, to] = [start, end];
  while (from < to && isSpace(source[from]!)) from++;
  while (to > from && isSpace(source[to - 1]!)) to--;
  add("delimiter", start, from);
  add(kind, from, to);
  add("delimiter", to, end);
}

/** A placeholder that stands as an argument. Gives its end. */
function addInput(
  { source, open, close }: Cursor,
  start: number,
  end: number,
  add: AddToken,
): number {
  const from = Math.min(start + open.length, end);
  const found = source.slice(from, end).indexOf(close);
  const to = found < 0 ? end : from + found;
  add("delimiter", start, from);
  addTrimmed("path", source, from, to, add);
  add("delimiter", to, found < 0 ? to : to + close.length);
  return found < 0 ? to : to + close.length;
}

function addWords(
  cursor: Cursor,
  start: number,
  end: number,
  classify: Classify,
  add: AddToken,
): void {
  const { source, open, close } = cursor;
  let before: TokenKind | ")" | undefined;
  let depth = 0;
  for (let at = start, to = at; at < end; at = to) {
    const char = source[at]!;
    if (isSpace(char)) {
      while (to < end && isSpace(source[to]!)) to++;
      add("delimiter", at, to);
    } else if (source.startsWith(open, at)) {
      to = addInput(cursor, at, end, add);
      before = "path";
    } else if (seesQuote({ source, open, close, at })) {
      add((before = "string"), at, (to = endOfQuoted(cursor, at, end)));
    } else if ((to = endOfWord(cursor, at, end)) > at) {
      add((before = classify(source.slice(at, to), before, depth)), at, to);
    } else {
      depth += char === "(" ? 1 : char === ")" ? -1 : 0;
      before = char === ")" ? char : "delimiter";
      add("delimiter", at, ++to);
    }
  }
}

/** A keyword follows an operand. Elsewhere `from` or `has` may well be a path. */
const inCondition: Classify = (word, before) => {
  const followsOperand = before === "path" || before === "string" || before === ")";
  if (followsOperand || /^(if|else|not|then)$/.test(word)) return "keyword";
  return isBareOperand(word) ? "string" : "path";
};

function inLabel(block: Block | undefined): Classify {
  const takes = takenBy(block);
  return (word, before, depth) => {
    if (takes === "truth") return inCondition(word, before, depth);
    if (depth) return isBareOperand(word) ? "string" : "path";
    return takes !== "text" || isKeyword({ label: word, quoted: false }) ? "keyword" : "string";
  };
}

function inHead(block: Block | undefined): Classify {
  if (isCounted(block)) return () => "format";
  return (word) => (isBareOperand(word) ? "string" : "keyword");
}

function inCall(name: string): Classify {
  const inside = formatterRow(name)?.args.includes("itemPath") ? "path" : "string";
  return (_, __, depth) => (depth ? inside : "format");
}

/** Each step is a formatter's call, which may be unfinished, or else one token, as a pattern is. */
function addFormat(cursor: Cursor, start: number, end: number, add: AddToken): void {
  for (const step of stepsIn(cursor.source.slice(start, end))) {
    const [from, to] = [start + step.start, start + step.end];
    const name = /^\s*([a-z]\w*)\(/.exec(step.text)?.[1];
    if (name) addWords(cursor, from, to, inCall(name), add);
    else addTrimmed("format", cursor.source, from, to, add);
    add("delimiter", to, Math.min(to + 1, end));
  }
}

/** The length of the closer, comma or colon that ends a piece. */
function endingOf({ role, start, end }: Piece, { source, close }: Cursor): number {
  if (end - start >= close.length && source.endsWith(close, end)) return close.length;
  return role !== "format" && end > start && ",:".includes(source[end - 1]!) ? 1 : 0;
}

function addInside(piece: Piece, end: number, cursor: Cursor, add: AddToken): void {
  const { role, start } = piece;
  const { source, node } = cursor;
  if (role === "subject") {
    addTrimmed(node.scope === "literal" ? "string" : "path", source, start, end, add);
  } else if (role === "alignment") addTrimmed("format", source, start, end, add);
  else if (node.block) addTrimmed("keyword", source, start, end, add);
  else addFormat(cursor, start, end, add);
}

/** Adds tokens that cover the piece. `cursor` is as the parser left it after that piece. */
export function wordsOf(piece: Piece, cursor: Cursor, add: AddToken): void {
  const { role, start, end } = piece;
  const { source, open, node } = cursor;
  switch (role) {
    case "prose":
      return add("text", start, end);
    case "mark":
      return add("delimiter", start, end);
    case "unread":
      return add("error", start, end);
    case "comment":
      return add("comment", start, end);
    case "condition":
      return addWords(cursor, start, end, inCondition, add);
    case "head":
      return addWords(cursor, start, end, inHead(node.block), add);
    case "label": {
      const isComment = source.slice(start, end).trimStart().startsWith(open);
      if (isComment) return addTrimmed("comment", source, start, end, add);
      return addWords(cursor, start, end, inLabel(node.block), add);
    }
    default: {
      const inside = end - endingOf(piece, cursor);
      addInside(piece, inside, cursor, add);
      return add("delimiter", inside, end);
    }
  }
}
