// What the parser's states share: the position, the nodes so far, and the failure policy.
import { TemplateSyntaxError, type SyntaxCode } from "../errors";
import { exceed, type Limits } from "../limits";
import { missingFeature } from "../missing-feature";
import type { Node, PlaceholderNode } from "./nodes";
import type { Scanner } from "./scanner";

/** What names a likely slip in an error. Core alone goes without, and any feature brings it. */
export interface SyntaxHints {
  readonly closest: (wanted: string, names: readonly string[]) => string;
  readonly refuseJson: State;
  readonly refuseIcu: (cursor: Cursor, start: number) => State | undefined;
  readonly refuseUnfinished: (cursor: Cursor, start: number) => State | undefined;
}

/** The states that the feature `logic` adds. Each gives undefined to leave the text to core. */
export interface Grammar {
  /** After the word `if` at the start of a format. */
  readonly inIf: State;
  /** After a block's `(`. */
  readonly inArguments: State;
  readonly atLabel: State;
  /** Reads a placeholder that stands as an argument, if one is next. */
  readInput(scanner: Scanner): PlaceholderNode | undefined;
}

/** Another library's syntax, read into the same nodes. */
export interface Dialect {
  readonly name: string;
  readonly parse: (source: string, syntax: Syntax) => Node[];
}

/** The settings that decide how a template parses. */
export interface Syntax {
  readonly dialect?: Dialect | undefined;
  readonly logic?: Grammar | undefined;
  readonly hints?: SyntaxHints | undefined;
  readonly open: string;
  readonly close: string;
  /** Whether a closer in text must be doubled, as an opener must. */
  readonly doublesCloser: boolean;
  readonly keepMalformed: boolean;
  readonly limits: Limits;
}

/** What a branch interrupted, to be taken up again at its `]`. */
interface Outer {
  readonly node: PlaceholderNode;
  readonly nodes: Node[];
  readonly brackets: number;
  readonly branchOpener: number;
}

export interface Cursor extends Omit<Scanner, "logic">, Syntax {
  /** The nodes of the template, or of the branch being read. */
  nodes: Node[];
  /** The placeholder being read. */
  node: PlaceholderNode;
  /** Brackets opened as text in this branch and not yet closed. */
  brackets: number;
  readonly outer: Outer[];
  /** Openers of blocks known to be malformed, so that each is tried once. */
  malformed: Set<number> | undefined;
  /** Openers of JSON that is being kept as text, whose closers are not escapes. */
  jsonDepth: number;
  /** Towards `limits.steps`: the nodes made, and characters read twice. */
  steps: number;
  /** The state that reads text, where every placeholder ends. */
  readonly resume: State;
}

/** Reads on from the cursor and names the next state; none at the end of the template. */
export type State = (cursor: Cursor) => State | undefined;

/** Adds text that ends at the cursor, joined to any text before it. */
export function addText(cursor: Cursor, text: string, start: number): void {
  const { nodes, at: end } = cursor;
  const last = nodes.length ? nodes[nodes.length - 1] : undefined;
  if (last?.type === "text") {
    last.text += text;
    last.end = end;
  } else if (end > start) {
    nodes.push({ type: "text", text, start, end });
  }
}

// From this length on, what a template weighs in memory matters.
export const LONG_TEMPLATE = 5e5;

/** Counts work: `steps` in any template, or `weight` in a long one. */
export function spendParsing(cursor: Cursor, steps: number, weight: number): void {
  const { source, limits, at: offset } = cursor;
  cursor.steps += source.length < LONG_TEMPLATE ? steps : weight;
  if (cursor.steps > limits.steps) exceed(limits, "steps", { source, offset });
}

/** Reading again is counted, or a hostile template could make parsing quadratic. */
export function rewind(cursor: Cursor, to: number): void {
  const steps = (cursor.at - to) >> 3;
  spendParsing(cursor, steps, steps);
  cursor.at = to;
}

/** Steps over a delimiter as if it were any other text. */
export function keepDelimiter(cursor: Cursor, delimiter: string): State {
  const start = cursor.at;
  cursor.at += delimiter.length;
  addText(cursor, delimiter, start);
  return cursor.resume;
}

const SPELT_FOR_LOGIC = /: *if\b|(each|more)\(|["'] *,$|\w\(([^)]*, *)?[^\w\s"')]$/;

/** Gives up on the placeholder being read: throws, or under `keep` reads it again as text. */
export function fail(
  cursor: Cursor,
  code: SyntaxCode,
  message: string,
  offset: number = cursor.at,
): State {
  const { source, node } = cursor;
  if (!cursor.keepMalformed) {
    const written = source.slice(node.start, cursor.at + 1).slice(0, 200);
    if (!cursor.logic && SPELT_FOR_LOGIC.test(written)) missingFeature("logic", written);
    throw new TemplateSyntaxError(code, message, { source, offset });
  }
  if (node.block) (cursor.malformed ??= new Set()).add(node.start);
  if (cursor.jsonDepth) cursor.jsonDepth++;
  rewind(cursor, node.start);
  return keepDelimiter(cursor, cursor.open);
}

export const HTML_ADVICE = "; for HTML, choose other delimiters";

/** How to write a delimiter as text. */
export function remedy(delimiter: string): string {
  const forHtml = "<>".includes(delimiter) ? HTML_ADVICE : "";
  return `write ${delimiter + delimiter} for a literal ${delimiter}${forHtml}`;
}

export function failUnclosed(cursor: Cursor): State {
  const { open, close, node } = cursor;
  const message = `Unclosed ${open}: end it with ${close}, or ${remedy(open)}`;
  return fail(cursor, "unclosed-placeholder", message, node.start);
}

export function failUnclosedQuote(cursor: Cursor, offset: number): State {
  return fail(cursor, "unclosed-quote", "Unclosed quote: add the closing one", offset);
}

/** Files the placeholder, whose closer has just been read. Bare quoted text is plain text. */
export function finishPlaceholder(cursor: Cursor): State {
  const { node } = cursor;
  node.end = cursor.at;
  if (node.scope === "literal" && !node.format && !node.alignment) {
    addText(cursor, node.path, node.start);
  } else {
    // An array that has grown keeps room for more, which would double the node's weight.
    node.keys = node.keys.slice();
    // Far into a template a placeholder costs more, so that a low limit also bounds the time.
    spendParsing(cursor, node.start < 1e4 ? 1 : node.format ? 12 : 6, 10);
    cursor.nodes.push(node);
  }
  return cursor.resume;
}
