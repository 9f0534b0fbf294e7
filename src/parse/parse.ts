// The state machine's entry and its text state. A template of any depth parses without recursion.
import { FormatWithError } from "../base/errors";
import { exceed, withinNesting } from "../base/limits";
import { newPlaceholder, type Node } from "./nodes";
import { peek, sees, skipBlanks, take } from "./scanner";
import { closeBranch, failUnclosedBranch, inConditionalBlock } from "./states/block";
import { inComment } from "./states/comment";
import { seesCondition } from "./states/condition";
import {
  addText,
  keepDelimiter,
  refuseSyntax,
  type Cursor,
  type ParseRules,
  type State,
} from "./states/cursor";
import { markupAt, mayHaveMarkup, readMarkup } from "./states/markup";
import { inPlaceholder } from "./states/placeholder";
import { trimLines } from "./trim/trim-lines";

const LEFT_BRACKET = 91;
const RIGHT_BRACKET = 93;

/** Outside any placeholder: skips to the next character that may be special. */
function inText(cursor: Cursor): State | undefined {
  const { source, at: start } = cursor;
  const opener = cursor.open.charCodeAt(0);
  const closer = cursor.close.charCodeAt(0);
  const inBranch = cursor.outer.length > 0;
  let at = start;
  for (; at < source.length; at++) {
    const code = source.charCodeAt(at);
    if (code === opener || code === closer) break;
    if (inBranch && (code === LEFT_BRACKET || code === RIGHT_BRACKET)) break;
  }
  cursor.at = at;
  addText(cursor, source.slice(start, at), start);
  if (at < source.length) return atMark;
  return inBranch ? closeBranch : undefined;
}

/** On a bracket in a branch, or on the first character of a delimiter. */
function atMark(cursor: Cursor): State {
  const { source, open, close, at: start } = cursor;
  const char = peek(cursor);
  const opens = sees(cursor, open);
  if (!opens && char === "]" && cursor.outer.length && !cursor.brackets) return closeBranch;

  const delimiter = opens ? open : close;
  if (
    !opens &&
    (cursor.jsonDepth || !cursor.doublesCloser) &&
    sees(cursor, close) &&
    char !== "]"
  ) {
    if (cursor.jsonDepth) cursor.jsonDepth--;
    return keepDelimiter(cursor, close);
  }
  if (!take(cursor, delimiter)) {
    if (char === "[") cursor.brackets++;
    if (char === "]") cursor.brackets--;
    return keepDelimiter(cursor, char);
  }
  if (!take(cursor, delimiter)) {
    if (opens && !cursor.malformed?.has(start)) {
      cursor.node = newPlaceholder(start);
      return afterOpener;
    }
    if (!cursor.keepMalformed) {
      const branch = cursor.outer.at(-1);
      const endsBlock =
        cursor.brackets > 0 || source[start - 1] === "]" || !source.includes("]", start);
      if (branch && endsBlock) return failUnclosedBranch(cursor, branch.branchOpener);
      refuseSyntax(cursor, "unexpected-closer", ["closer"], start);
    }
  }
  addText(cursor, delimiter, start);
  return inText;
}

export function afterOpener(cursor: Cursor): State {
  skipBlanks(cursor);
  if (sees(cursor, "//")) return inComment;
  if (seesCondition(cursor)) return inConditionalBlock;
  const markup = markupAt(cursor);
  return markup ? readMarkup(cursor, markup, readToEnd) : inPlaceholder(cursor);
}

export function readToEnd(cursor: Cursor): void {
  let state: State | undefined = inText;
  while (state) state = state(cursor);
}

export function requireText(template: unknown): void {
  if (typeof template !== "string") {
    throw new FormatWithError("invalid-template", `Expected a string, not ${typeof template}`);
  }
}

export function startCursor(source: string, rules: ParseRules): Cursor {
  const { open, close, doublesCloser, keepMalformed, trimBlocks, limits } = rules;
  return {
    source,
    open,
    close,
    doublesCloser,
    keepMalformed,
    trimBlocks,
    limits,
    rows: rules.rows,
    mayHaveMarkup: mayHaveMarkup(source, rules),
    readsLet: !keepMalformed && !rules.keepsMissing,
    readsArguments: true,
    names: 0,
    at: 0,
    nodes: [],
    node: newPlaceholder(0),
    brackets: 0,
    outer: [],
    malformed: undefined,
    jsonDepth: 0,
    steps: 0,
    resume: inText,
  };
}

export function parseTemplate(source: string, rules: ParseRules): Node[] {
  const { trimBlocks, limits } = rules;
  requireText(source);
  if (source.length > limits.template) exceed(limits, "template");
  if (rules.syntax) return rules.syntax.parse(source, rules);
  const cursor = startCursor(source, rules);
  readToEnd(cursor);
  if (trimBlocks) withinNesting(() => trimLines(cursor.nodes, source));
  return cursor.nodes;
}
