// The words within one piece. The parser has found where the piece ends, so this only tells them apart.
import { formatterRow } from "../formats/formatters/table";
import { isCounted, takenBy } from "../parse/blocks";
import { stepsIn } from "../parse/format";
import { isKeyword, passedBy, type Block } from "../parse/nodes";
import { isSpace, readQuoted, seesQuote } from "../parse/scanner";
import { isBareOperand } from "../parse/states/block-heads";
import type { Cursor } from "../parse/states/cursor";
import type { Piece } from "./pieces";

export type TokenKind =
  "text" | "delimiter" | "path" | "format" | "keyword" | "string" | "comment" | "error";

export type AddToken = (kind: TokenKind, start: number, end: number) => void;

/** The parser as it left a piece, and where that piece's tokens go. */
interface Sink extends Pick<Cursor, "source" | "open" | "close" | "node"> {
  readonly add: AddToken;
}

/** `before` is the last token that was no blank, and `depth` counts the open parentheses. */
type Classify = (word: string, before: TokenKind | ")" | undefined, depth: number) => TokenKind;

const MARKS = "(),|[";

/** An index belongs to its path, and a bracket that is not closed within the piece opens a branch. */
function endOfWord({ source, open }: Sink, start: number, end: number): number {
  let at = start;
  while (at < end && !isSpace(source[at]!) && !source.startsWith(open, at)) {
    const closer = source[at] === "[" ? source.slice(at, Math.min(end, at + 200)).indexOf("]") : -1;
    if (closer < 0 && MARKS.includes(source[at]!)) break;
    at += closer < 0 ? 1 : closer + 1;
  }
  return at;
}

function endOfQuoted({ source, open, close }: Sink, start: number, end: number): number {
  const scanner = { source: source.slice(start, end), open, close, at: 0 };
  readQuoted(scanner);
  return start + scanner.at;
}

/** Adds the blanks around it as delimiters. */
function addTrimmed(kind: TokenKind, { source, add }: Sink, start: number, end: number): void {
  let [from, to] = [start, end];
  while (from < to && isSpace(source[from]!)) from++;
  while (to > from && isSpace(source[to - 1]!)) to--;
  add("delimiter", start, from);
  add(kind, from, to);
  add("delimiter", to, end);
}

/** A placeholder that stands as an argument. Gives its end. */
function addInput(sink: Sink, start: number, end: number): number {
  const { source, open, close, add } = sink;
  const from = Math.min(start + open.length, end);
  const found = source.slice(from, end).indexOf(close);
  const to = found < 0 ? end : from + found;
  add("delimiter", start, from);
  addTrimmed("path", sink, from, to);
  add("delimiter", to, found < 0 ? to : to + close.length);
  return found < 0 ? to : to + close.length;
}

function addWords(sink: Sink, start: number, end: number, classify: Classify): void {
  const { source, open, close, add } = sink;
  let before: TokenKind | ")" | undefined;
  let depth = 0;
  for (let at = start, to = at; at < end; at = to) {
    const char = source[at]!;
    if (isSpace(char)) {
      while (to < end && isSpace(source[to]!)) to++;
      add("delimiter", at, to);
    } else if (source.startsWith(open, at)) {
      to = addInput(sink, at, end);
      before = "path";
    } else if (seesQuote({ source, open, close, at })) {
      add((before = "string"), at, (to = endOfQuoted(sink, at, end)));
    } else if ((to = endOfWord(sink, at, end)) > at) {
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
  let isPath = formatterRow(name)?.args[0] === "itemPath";
  return (_, __, depth) => {
    const kind = !depth ? "format" : isPath ? "path" : "string";
    // Only the first argument of `where` is a path.
    if (depth && formatterRow(name)?.args[1]) isPath = false;
    return kind;
  };
}

/** Each step is a formatter's call, which may be unfinished, or else one token, as a pattern is. */
function addFormat(sink: Sink, start: number, end: number): void {
  for (const step of stepsIn(sink.source.slice(start, end))) {
    const [from, to] = [start + step.start, start + step.end];
    const name = /^\s*([a-z]\w*)\(/.exec(step.text)?.[1];
    if (name) addWords(sink, from, to, inCall(name));
    else addTrimmed("format", sink, from, to);
    sink.add("delimiter", to, Math.min(to + 1, end));
  }
}

/** The length of the closer, comma or colon that ends a piece. */
function endingOf({ role, start, end }: Piece, { source, close }: Sink): number {
  if (end - start >= close.length && source.endsWith(close, end)) return close.length;
  return role !== "format" && end > start && ",:".includes(source[end - 1]!) ? 1 : 0;
}

function addLet(sink: Sink, start: number, end: number): void {
  const { source, node, add } = sink;
  const sign = source.indexOf("=", start);
  add("keyword", start, start + "let".length);
  addTrimmed("path", sink, start + "let".length, sign);
  add("delimiter", sign, sign + 1);
  addTrimmed(node.scope === "literal" ? "string" : "path", sink, sign + 1, end);
}

/** An argument's name ends in its colon. */
const inInclude: Classify = (word, _, depth) =>
  !depth ? "path" : word.includes(":") ? "keyword" : "string";

function addInside(piece: Piece, end: number, sink: Sink): void {
  const { role, start } = piece;
  const { node } = sink;
  if (role === "subject" && node.name) addLet(sink, start, end);
  else if (role === "subject" && passedBy(node)[0]) addWords(sink, start, end, inInclude);
  else if (role === "subject") {
    addTrimmed(node.scope === "literal" ? "string" : "path", sink, start, end);
  } else if (role === "alignment") addTrimmed("format", sink, start, end);
  else if (node.block) addTrimmed("keyword", sink, start, end);
  else addFormat(sink, start, end);
}

/** Adds tokens that cover the piece. `cursor` is as the parser left it after that piece. */
export function wordsOf(piece: Piece, cursor: Cursor, add: AddToken): void {
  const { role, start, end } = piece;
  const { source, open, close, node } = cursor;
  const sink = { source, open, close, node, add };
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
      return addWords(sink, start, end, inCondition);
    case "head":
      return addWords(sink, start, end, inHead(node.block));
    case "label": {
      const isComment = source.slice(start, end).trimStart().startsWith(open);
      if (isComment) return addTrimmed("comment", sink, start, end);
      return addWords(sink, start, end, inLabel(node.block));
    }
    default: {
      const inside = end - endingOf(piece, sink);
      addInside(piece, inside, sink);
      return add("delimiter", inside, end);
    }
  }
}
