// What the parser's states share: the position, the nodes so far, and the failure policy.
import { TemplateSyntaxError } from "../../base/errors";
import { withFacts, type Reason } from "../../base/facts";
import { exceed, type Limits } from "../../base/limits";
import type { SyntaxCode } from "../../errors";
import type { IntlOptions, Node, PlaceholderNode } from "../nodes";
import type { Scanner } from "../scanner";

/** Why a template does not parse: an id, and the pieces of text that its words need. `guesses/syntax-words.ts` has those words. */
export type Why = readonly [id: WhyId, ...pieces: string[]];

// prettier-ignore
export type WhyId =
  | "closer" | "unclosed" | "line" | "quote" | "comment" | "path" | "width" | "json" | "icu" | "keyword" | "steps" | "argument"
  | "operand" | "then" | "group" | "bracket" | "subject" | "value" | "test" | "word" | "else" | "tests" | "after"
  | ")" | "separator" | "separators" | "offset" | "head" | "curly" | "label" | "names" | "branch" | "[" | "repeated" | "other";

/** What only adds words to an error. `src/guesses` has it. */
export interface ParseGuesses {
  readonly explain: (why: Why, cursor: Cursor, offset: number) => Reason;
}

export interface ParseRows {
  readonly guesses?: ParseGuesses | undefined;
}

/** By `number`, `date` or `time`, and then by name. */
export type IcuStyles = Readonly<Record<string, Readonly<Record<string, IntlOptions>>>>;

/** The settings that decide how a template parses. */
export interface ParseRules {
  /** Another library's syntax, which is read into the same nodes. */
  readonly syntax?: SyntaxParser | undefined;
  readonly open: string;
  readonly close: string;
  /** Whether a closer in text must be doubled, as an opener must. */
  readonly doublesCloser: boolean;
  readonly keepMalformed: boolean;
  /** Under `onMissing: "keep"`, as under `keepMalformed`, a `let` may be another program's, and stays a path. */
  readonly keepsMissing?: boolean | undefined;
  readonly trimBlocks: boolean;
  readonly limits: Limits;
  readonly rows?: ParseRows | undefined;
  /** The key of the message being parsed, where a catalogue knows it, and what its file put before that. */
  readonly messageKey?: string;
  readonly keyPrefix?: string | undefined;
  /** A catalogue's option `formats`, which only ICU reads. */
  readonly icuStyles?: IcuStyles | undefined;
}

/** Our own syntax is the one that the option `syntax` does not name. */
export type SyntaxName = SyntaxParser["name"] | "own";

export function syntaxNameOf({ syntax }: Pick<ParseRules, "syntax">): SyntaxName {
  return syntax?.name ?? "own";
}

export interface SyntaxParser {
  readonly name: "icu" | "i18next";
  readonly parse: (source: string, rules: ParseRules) => Node[];
}

/** What a branch interrupted, to be taken up again at its `]`. */
interface Outer {
  readonly node: PlaceholderNode;
  readonly nodes: Node[];
  readonly brackets: number;
  readonly branchOpener: number;
}

export interface Cursor extends Scanner, ParseRules {
  /** Whether a placeholder may turn out to be a tag with attributes. */
  readonly mayHaveMarkup: boolean;
  readonly readsLet: boolean;
  readonly readsArguments: boolean;
  /** How many `let`s there have been. */
  names: number;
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
  if (last?.type === "text" && !last.isComment && !last.isQuoted) {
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

/** Far into a template a placeholder costs more, so that a low limit also bounds the time. */
export function spendOnPlaceholder(cursor: Cursor, { start, format }: PlaceholderNode): void {
  spendParsing(cursor, start < 1e4 ? 1 : format ? 12 : 6, 10);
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

export function refuseSyntax(cursor: Cursor, code: SyntaxCode, why: Why, offset: number): never {
  const { source, rows } = cursor;
  const { text = `Syntax error: ${code}`, about } =
    rows?.guesses?.explain(why, cursor, offset) ?? {};
  throw withFacts(new TemplateSyntaxError(code, text, { source, offset }), { about });
}

/** Gives up on the placeholder being read: throws, or under `keep` reads it again as text. */
export function fail(
  cursor: Cursor,
  code: SyntaxCode,
  why: Why,
  offset: number = cursor.at,
): State {
  const { node } = cursor;
  if (!cursor.keepMalformed) refuseSyntax(cursor, code, why, offset);
  if (node.block) (cursor.malformed ??= new Set()).add(node.start);
  if (cursor.jsonDepth) cursor.jsonDepth++;
  rewind(cursor, node.start);
  return keepDelimiter(cursor, cursor.open);
}

export function failUnclosed(cursor: Cursor, id: WhyId = "unclosed"): State {
  return fail(cursor, "unclosed-placeholder", [id], cursor.node.start);
}

export function failUnclosedQuote(cursor: Cursor, offset: number): State {
  return fail(cursor, "unclosed-quote", ["quote"], offset);
}

/** Files the placeholder, whose closer has just been read. Bare quoted text is plain text. */
export function finishPlaceholder(cursor: Cursor): State {
  const { node } = cursor;
  node.end = cursor.at;
  if (node.scope === "literal" && !node.format && !node.alignment && !node.name) {
    const { path: text, start, end } = node;
    if (cursor.trimBlocks) cursor.nodes.push({ type: "text", text, start, end, isQuoted: true });
    else addText(cursor, text, start);
  } else {
    spendOnPlaceholder(cursor, node);
    cursor.nodes.push(node);
  }
  return cursor.resume;
}
