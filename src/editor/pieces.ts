// Runs the parser one state at a time, to tell what each stretch of a template was read as. After an error it goes on.
import { attempt, FormatWithError, TemplateSyntaxError } from "../base/errors";
import { MOST_PROBLEMS } from "../check/problem";
import type { Node, Span } from "../parse/nodes";
import { afterOpener, startCursor } from "../parse/parse";
import {
  atBlockEnd,
  betweenBranches,
  closeBranch,
  inBlockHead,
  inConditionalBlock,
  openBranch,
} from "../parse/states/block";
import { inComment } from "../parse/states/comment";
import type { Cursor, ParseRules, State } from "../parse/states/cursor";
import { inAlignment, inFormat } from "../parse/states/placeholder";

export type Role =
  | "prose"
  /** An opener, or the bracket or the closer that ends a branch or a block. */
  | "mark"
  | "subject"
  | "alignment"
  | "format"
  | "head"
  | "label"
  | "condition"
  | "comment"
  /** What a limit keeps the parser from reading. */
  | "unread";

export interface Piece extends Span {
  readonly role: Role;
  /** What is wrong in it, or before it where it was never closed. */
  readonly errorSpan?: Span;
}

/** It is called for each piece in turn, and gives true to stop. A piece may start before the last one ended, and then replaces it. */
export type Visit = (piece: Piece, cursor: Cursor) => boolean | void;

function rolesByState(): ReadonlyMap<State, Role> {
  return new Map<State, Role>([
    [afterOpener, "subject"],
    [inAlignment, "alignment"],
    [inFormat, "format"],
    [inBlockHead, "head"],
    [betweenBranches, "label"],
    [inConditionalBlock, "condition"],
    [inComment, "comment"],
    [closeBranch, "mark"],
    [atBlockEnd, "mark"],
  ]);
}

/** Where a broken placeholder ends: at its closer, or failing that at the next opener or the end of its line. */
function endOfBroken({ source, open, close }: Cursor, from: number, mayBranch: boolean): number {
  for (let at = from; at < source.length; at++) {
    if (source.startsWith(close, at)) return at + close.length;
    if (mayBranch && source[at] === "[") return at + 1;
    if (source.startsWith(open, at) || source[at] === "\n" || source[at] === "\r") return at;
  }
  return source.length;
}

interface Recovery {
  readonly piece: Piece;
  readonly next: State;
}

/** A lone closer. In a branch, it is taken for the end of a block whose `]` is not typed yet. */
function recoverInProse(cursor: Cursor, start: number, offset: number): Recovery {
  const end = (cursor.at = Math.max(cursor.at, start + 1));
  const outer = offset < start ? cursor.outer.pop() : undefined;
  if (outer) Object.assign(cursor, { nodes: outer.nodes, brackets: outer.brackets });
  const errorSpan = outer ? { start: offset, end: offset + 1 } : { start, end };
  return { piece: { role: "mark", start, end, errorSpan }, next: cursor.resume };
}

function recover(cursor: Cursor, role: Role, start: number, error: TemplateSyntaxError): Recovery {
  const { source, open, node } = cursor;
  const offset = error.offset!;
  if (role === "prose") return recoverInProse(cursor, start, offset);
  // A branch with a wrong label or condition still holds prose.
  const mayBranch = !!node.block && (role === "label" || role === "condition");
  const isBefore = offset < start;
  const from = isBefore ? Math.max(start, cursor.at) : offset;
  const reached = role === "comment" ? source.length : endOfBroken(cursor, from, mayBranch);
  const end = (cursor.at = isBefore && source.startsWith(open, from) ? from : reached);
  const opensBranch = mayBranch && end > from && source[end - 1] === "[";
  const opener = { start: node.start, end: node.start + open.length };
  const earlier = offset === node.start ? opener : { start: offset, end: offset + 1 };
  const stop = opensBranch && end - 1 > offset ? end - 1 : end;
  const errorSpan = isBefore ? earlier : stop > offset ? { start: offset, end: stop } : opener;
  const label = source.slice(start, end - 1).trim();
  const next: State = opensBranch
    ? () => openBranch(cursor, { label, quoted: false, nodes: [], start, end })
    : cursor.resume;
  // Until its `then[` is typed, the parser takes a condition for a name.
  const isCondition =
    role === "subject" && /^\s*if[\s(]/.test(source.slice(start, Math.min(end, start + 100)));
  return { piece: { role: isCondition ? "condition" : role, start, end, errorSpan }, next };
}

const MOST_HELD = 50;

export function readPieces(source: string, rules: ParseRules, visit: Visit): void {
  const roles = rolesByState();
  const cursor = startCursor(source, rules);
  let state: State | undefined = cursor.resume;
  let errors = 0;
  if (source.length > rules.limits.template) {
    visit({ role: "unread", start: 0, end: source.length }, cursor);
    return;
  }
  while (state) {
    const { at: start } = cursor;
    const current: State = state;
    const role = roles.get(current) ?? "prose";
    const result = attempt(() => current(cursor));
    let piece: Piece;
    if (!(result instanceof FormatWithError)) {
      state = result;
      // Under `keep`, a placeholder that fails is read again as text.
      const isKept =
        role !== "prose" &&
        cursor.at === cursor.node.start + cursor.open.length &&
        state === cursor.resume;
      piece = isKept
        ? { role: "prose", start: cursor.node.start, end: cursor.at }
        : { role: state === afterOpener ? "mark" : role, start, end: cursor.at };
    } else if (result instanceof TemplateSyntaxError && ++errors <= MOST_PROBLEMS) {
      ({ piece, next: state } = recover(cursor, role, start, result));
    } else {
      state = undefined;
      piece = { role: "unread", start, end: source.length };
    }
    if (visit(piece, cursor)) return;
    // Nothing reads the finished nodes but those of `let`, and holding them would keep the collector busy.
    if (!cursor.outer.length && cursor.nodes.length > MOST_HELD + cursor.names) {
      cursor.nodes = cursor.nodes.filter(isLet);
    }
  }
}

export function isLet(node: Node): boolean {
  return node.type === "placeholder" && !!node.name;
}
