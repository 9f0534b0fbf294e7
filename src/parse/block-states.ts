// The states of a block. A branch's body is read by the text state.
import { quote } from "../errors";
import { exceed } from "../limits";
import { suggest } from "../suggest";
import { expectedForLabel, HEAD_READERS, readArguments } from "./block-heads";
import { BLOCKS } from "./blocks";
import {
  fail,
  failUnclosed,
  failUnclosedQuote,
  finishPlaceholder,
  spendParsing,
  type Cursor,
  type State,
} from "./cursor";
import {
  branchOf,
  isCounted,
  isKeyword,
  type Argument,
  type BlockKind,
  type Branch,
} from "./nodes";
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
} from "./scanner";

/** Whether a label is `=` and a plain decimal number. */
function isExact(label: string): boolean {
  return /^=-?(\d+|\d*\.\d+)$/.test(label);
}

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

/** Why a block cannot have this label; undefined if it can. */
function labelFault(
  kind: BlockKind,
  label: string,
  args: Argument[] | undefined,
): string | undefined {
  const { labels } = BLOCKS[kind];
  if (!labels) return undefined;
  if (!labels.includes(isExact(label) ? "=n" : label) || label === "=n") {
    return `${kind} takes ${labels.join(", ")}, not ${quote(label)}${suggest(label, labels)}`;
  }
  const expected = expectedForLabel(label, args);
  return expected && `Expected ${expected}`;
}

/** After the head or a branch: another label, or the closer. */
function betweenBranches(cursor: Cursor): State {
  const { kind } = cursor.node.block!;
  readWhile(cursor, isSpace);
  if (sees(cursor, cursor.close)) return atBlockEnd;
  if (!peek(cursor)) return failUnclosed(cursor);

  const start = cursor.at;
  const hasArguments = kind === "list" && (sees(cursor, "each(") || sees(cursor, "more("));
  // Such a label ends with its word, and is known to be one before any `[` is seen.
  const isWord = hasArguments || kind === "if";
  const quoted = !isWord && seesQuote(cursor);
  const label = quoted
    ? readQuoted(cursor)
    : readWhile(cursor, isWord ? isWordCharacter : isLabelCharacter);
  if (label === undefined) return failUnclosedQuote(cursor, start);
  const args = hasArguments && take(cursor, "(") ? (readArguments(cursor) ?? []) : undefined;
  skipBlanks(cursor);
  const opens = (label || quoted) && take(cursor, "[");
  const fault = (opens || (isWord && label)) && labelFault(kind, label, args);
  if (fault) return fail(cursor, "invalid-label", fault, start);
  if (!opens) {
    return fail(cursor, "invalid-block", `Expected label[text] or ${cursor.close}`, start);
  }
  const branch: Branch = {
    label,
    quoted: quoted && !BLOCKS[kind].labels,
    nodes: [],
    start,
    end: start,
  };
  if (args) branch.args = args;
  return openBranch(cursor, branch);
}

/** After a branch's `[`. */
function openBranch(cursor: Cursor, branch: Branch): State {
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
  for (const branch of block.branches) {
    const { label, start } = branch;
    const isNumber = isCounted(block) && isExact(label) && label.length < 16;
    const identity = isNumber ? +label.slice(1) : `${isKeyword(branch)}${label}`;
    if (seen.has(identity)) {
      return fail(cursor, "duplicate-label", `Repeated label ${quote(label)}`, start);
    }
    seen.add(identity);
  }
  if (BLOCKS[block.kind].needsOther && !branchOf(block, "other")) {
    return fail(cursor, "missing-other", `${block.kind} needs an other[…] branch`);
  }
  node.format = node.format!.slice(0, cursor.at - source.length);
  take(cursor, cursor.close);
  return finishPlaceholder(cursor);
}
