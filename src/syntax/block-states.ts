// The states of plural, ordinal, select and list. A branch's body is read by the text state.
import { quote } from "../errors";
import { exceed } from "../limits";
import { missingFeature } from "../missing-feature";
import {
  fail,
  failUnclosed,
  failUnclosedQuote,
  finishPlaceholder,
  spendParsing,
  type Cursor,
  type State,
} from "./cursor";
import { branchOf, CATEGORIES, type Branch } from "./nodes";
import { isSpace, peek, readQuoted, readWhile, sees, seesQuote, skipBlanks, take } from "./scanner";

const LIST_LABELS = ["each", "empty"];

/** Whether a label is `=` and a plain decimal number. */
function isExact(label: string): boolean {
  return /^=-?(\d+|\d*\.\d+)$/.test(label);
}

/** Up to the `)` that has no `(`, so that a plural's format may be a call. */
function readBalanced(cursor: Cursor): string {
  let depth = 0;
  return readWhile(cursor, (char) => (char === "(" ? ++depth : char === ")" ? depth-- : 1) > 0);
}

/** After the keyword. */
export function inBlockHead(cursor: Cursor): State {
  const block = cursor.node.block!;
  spendParsing(cursor, 0, 60);
  if (!take(cursor, "(")) return betweenBranches;
  skipBlanks(cursor);
  const next = cursor.logic?.inArguments(cursor);
  if (next) return next;
  const start = cursor.at;
  if (sees(cursor, "offset:")) missingFeature("logic", "offset");
  block.quoted = seesQuote(cursor);
  const argument = block.quoted ? readQuoted(cursor) : readBalanced(cursor).trim();
  if (argument === undefined) return failUnclosedQuote(cursor, start);
  block.argument = argument;
  skipBlanks(cursor);
  if (!take(cursor, ")")) return fail(cursor, "invalid-block", "Expected )");
  if (block.kind === "select") {
    return fail(cursor, "invalid-block", "select takes no argument", start);
  }
  if (block.kind === "list" && !block.quoted && argument !== "and" && argument !== "or") {
    return fail(cursor, "invalid-block", "Expected and, or, or a quoted separator", start);
  }
  return betweenBranches;
}

/** After the head or a branch: another label, or the closer. */
export function betweenBranches(cursor: Cursor): State {
  const { kind } = cursor.node.block!;
  readWhile(cursor, isSpace);
  if (sees(cursor, cursor.close)) return atBlockEnd;
  if (!peek(cursor)) return failUnclosed(cursor);
  const next = cursor.logic?.atLabel(cursor);
  if (next) return next;

  const start = cursor.at;
  const quoted = seesQuote(cursor);
  const label = quoted
    ? readQuoted(cursor)
    : readWhile(cursor, (char) => !isSpace(char) && !"[]".includes(char));
  if (label === undefined) return failUnclosedQuote(cursor, start);
  skipBlanks(cursor);
  if (!(label || quoted) || !take(cursor, "[")) {
    return fail(cursor, "invalid-block", `Expected label[text] or ${cursor.close}`, start);
  }
  const labels = kind === "list" ? LIST_LABELS : CATEGORIES;
  const isKnown = labels.includes(label) || (kind !== "list" && isExact(label));
  if (kind !== "select" && !isKnown) {
    const known = labels.join(", ") + (kind === "list" ? "" : ", =n");
    const message = `${kind} takes ${known}, not ${quote(label)}${cursor.hints?.closest(label, labels) ?? ""}`;
    return fail(cursor, "invalid-label", message, start);
  }

  return openBranch(cursor, {
    label,
    quoted: quoted && kind === "select",
    nodes: [],
    start,
    end: start,
  });
}

/** After a branch's `[`. */
export function openBranch(cursor: Cursor, branch: Branch): State {
  const { source, node, limits, outer } = cursor;
  if (outer.length >= limits.nesting) exceed(limits, "nesting", { source, offset: node.start });
  spendParsing(cursor, 0, 20);
  outer.push({ node, nodes: cursor.nodes, brackets: cursor.brackets, branchOpener: cursor.at - 1 });
  cursor.nodes = branch.nodes;
  cursor.brackets = 0;
  node.block!.branches.push(branch);
  return cursor.resume;
}

/** On a branch's `]`, or at the end of a template that lacks it. */
export function closeBranch(cursor: Cursor): State {
  const { node, nodes, brackets, branchOpener } = cursor.outer.pop()!;
  cursor.node = node;
  cursor.nodes = nodes;
  cursor.brackets = brackets;
  if (!take(cursor, "]")) return failUnclosedBranch(cursor, branchOpener);
  node.block!.branches.at(-1)!.end = cursor.at;
  return betweenBranches;
}

/** A branch that never ends swallows its block's closer, so a lone closer in one points here too. */
export function failUnclosedBranch(cursor: Cursor, branchOpener: number): State {
  const { open, close } = cursor;
  const message = `Unclosed [: end the branch with ], and write a lone [ as ${open}"["${close}`;
  return fail(cursor, "unclosed-branch", message, branchOpener);
}

/** On the block's closer. */
function atBlockEnd(cursor: Cursor): State {
  const { source, node } = cursor;
  const block = node.block!;
  const seen = new Set<string | number>();
  for (const { label, quoted, start } of block.branches) {
    const isKeyword = !quoted && (label === "other" || label === "null");
    const isNumber = block.kind !== "select" && isExact(label) && label.length < 16;
    const identity = isNumber ? +label.slice(1) : `${isKeyword}${label}`;
    if (seen.has(identity)) {
      return fail(cursor, "duplicate-label", `Repeated label ${quote(label)}`, start);
    }
    seen.add(identity);
  }
  if (block.kind !== "list" && block.kind !== "if" && !branchOf(block, "other")) {
    return fail(cursor, "missing-other", `${block.kind} needs an other[…] branch`);
  }
  node.format = node.format!.slice(0, cursor.at - source.length);
  take(cursor, cursor.close);
  return finishPlaceholder(cursor);
}
