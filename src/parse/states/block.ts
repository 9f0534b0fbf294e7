// The states of a block. A branch's body is read by the text state.
import { exceed } from "../../base/limits";
import { BLOCKS } from "../blocks";
import { branchOf, type Branch, type Condition, type Label, type PlaceholderNode } from "../nodes";
import {
  isSpace,
  isWordCharacter,
  peek,
  readQuoted,
  readWhile,
  sees,
  seesQuote,
  skipBlanks,
  take,
} from "../scanner";
import { HEAD_READERS, readArguments } from "./block-heads";
import { takeComment } from "./comment-end";
import { readCondition, takeWord } from "./condition";
import {
  fail,
  failUnclosed,
  failUnclosedQuote,
  finishPlaceholder,
  spendParsing,
  type Cursor,
  type State,
} from "./cursor";
import { findRepeated, isCurly, labelError, readSharedLabels } from "./labels";

function isLabelCharacter(char: string): boolean {
  return !isSpace(char) && char !== "[" && char !== "]";
}

/** After the keyword. */
export function inBlockHead(cursor: Cursor): State {
  const block = cursor.node.block!;
  spendParsing(cursor, 0, 60);
  if (!take(cursor, "(")) return betweenBranches;
  skipBlanks(cursor);
  return HEAD_READERS[block.kind](cursor, block) ?? betweenBranches;
}

/** After `if` or `else if`. */
function inCondition(cursor: Cursor): State {
  const condition = readCondition(cursor);
  if ("why" in condition) return fail(cursor, "invalid-block", condition.why, condition.offset);
  const start = cursor.source.lastIndexOf("then", cursor.at - "then[".length);
  const branch: Branch = { label: "then", quoted: false, nodes: [], start, end: start };
  if (cursor.node.block!.branches.length || !takeAsShortForm(cursor.node, condition)) {
    branch.condition = condition;
  }
  return openBranch(cursor, branch);
}

/** A first condition on one path is that path's `if`, which every reader of the tree knows the most about. */
function takeAsShortForm(node: PlaceholderNode, condition: Condition): boolean {
  if (condition.kind !== "test") return false;
  const { subject, test } = condition;
  if (subject.scope === "literal" || typeof test?.operand === "object") return false;
  Object.assign(node, { scope: subject.scope, path: subject.path, keys: subject.keys });
  delete node.inputs;
  if (test) node.block!.args = [test];
  return true;
}

/** On the `if` that follows an opener. */
export function inConditionalBlock(cursor: Cursor): State {
  const { source, node, at: start } = cursor;
  spendParsing(cursor, 0, 60);
  node.scope = "literal";
  // The block's end cuts this to length.
  node.format = source.slice(start);
  node.block = { kind: "if", argument: undefined, quoted: false, branches: [] };
  take(cursor, "if");
  return inCondition(cursor);
}

/** After the label `else` and an `if`. */
function inElseIf(cursor: Cursor, start: number): State {
  const block = cursor.node.block!;
  return block.branches.at(-1)?.label !== "then" || block.branches[0]!.label === "else"
    ? fail(cursor, "invalid-block", ["else"], start)
    : inCondition(cursor);
}

function failCurly(cursor: Cursor, start: number): State {
  return fail(cursor, "invalid-label", ["curly"], start);
}

/** On the `[` after labels that share it. */
function inSharedBranch(cursor: Cursor, labels: Label[], start: number): State {
  if (labels.some(isCurly)) return failCurly(cursor, start);
  const label = cursor.source.slice(start, cursor.at++).trimEnd();
  return openBranch(cursor, { label, quoted: false, labels, nodes: [], start, end: start });
}

/** After the head or a branch: another label, or the closer. */
export function betweenBranches(cursor: Cursor): State {
  const { kind } = cursor.node.block!;
  const row = BLOCKS[kind];
  readWhile(cursor, isSpace);
  if (sees(cursor, cursor.close)) return atBlockEnd;
  if (!peek(cursor)) return failUnclosed(cursor);
  if (takeComment(cursor)) return betweenBranches;

  const start = cursor.at;
  const labels = row.labels ? undefined : readSharedLabels(cursor);
  if (labels) return inSharedBranch(cursor, labels, start);
  const hasArguments = !!row.labelsWithArguments?.some((each) => sees(cursor, `${each}(`));
  const isConditional = row.takes === "truth";
  // Such a label ends with its word, and is known to be one before any `[` is seen.
  const isWord = hasArguments || isConditional;
  const quoted = !isWord && seesQuote(cursor);
  const label = quoted
    ? readQuoted(cursor)
    : readWhile(cursor, isWord ? isWordCharacter : isLabelCharacter);
  if (label === undefined) return failUnclosedQuote(cursor, start);
  if (isConditional && label === "else" && takeWord(cursor, "if")) return inElseIf(cursor, start);
  if (isCurly({ label, quoted })) return failCurly(cursor, start);
  const args = hasArguments && take(cursor, "(") ? (readArguments(cursor) ?? []) : undefined;
  skipBlanks(cursor);
  const opens = (label || quoted) && take(cursor, "[");
  const error = (opens || (isWord && label)) && labelError(kind, label, args);
  if (error) return fail(cursor, "invalid-label", error, start);
  if (!opens) return fail(cursor, "invalid-block", ["branch"], start);
  const branch: Branch = {
    label,
    quoted: quoted && !row.labels,
    nodes: [],
    start,
    end: start,
  };
  if (args) {
    branch.args = args;
    spendParsing(cursor, cursor.names, cursor.names);
  }
  return openBranch(cursor, branch);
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
  return fail(cursor, "unclosed-branch", ["["], branchOpener);
}

/** On the block's closer. */
export function atBlockEnd(cursor: Cursor): State {
  const { source, node } = cursor;
  const block = node.block!;
  const repeated = findRepeated(block);
  if (repeated) {
    return fail(cursor, "duplicate-label", ["repeated", repeated.label], repeated.start);
  }
  if (BLOCKS[block.kind].needsOther && !branchOf(block, "other")) {
    return fail(cursor, "missing-other", ["other"]);
  }
  node.format = node.format!.slice(0, cursor.at - source.length);
  take(cursor, cursor.close);
  return finishPlaceholder(cursor);
}
