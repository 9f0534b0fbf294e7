// The states of `if`, named items, `more`, offsets, and placeholders that stand as arguments.
import { quote } from "../errors";
import { suggest } from "../suggest";
import { betweenBranches, inBlockHead, openBranch } from "./block-states";
import { fail, rewind, spendParsing, type Cursor, type Grammar, type State } from "./cursor";
import { isCounted, newPlaceholder, type Argument, type PlaceholderNode } from "./nodes";
import { inAlignment, inFormat, inSubject } from "./placeholder-states";
import {
  isDigit,
  isWordCharacter,
  readCall,
  readQuoted,
  readWhile,
  sees,
  seesQuote,
  skipBlanks,
  take,
} from "./scanner";

export const TESTS = ["over", "under", "from", "upto", "is"] as const;

function readInput(cursor: Cursor): PlaceholderNode | undefined {
  if (!sees(cursor, cursor.open)) return undefined;
  const node = newPlaceholder(cursor.at);
  // A cursor of its own, whose failure leaves the outer placeholder to report it.
  const inner: Cursor = {
    ...cursor,
    node,
    nodes: [],
    keepMalformed: true,
    at: cursor.at + cursor.open.length,
  };
  let state: State | undefined = inSubject;
  while (state && state !== cursor.resume && state !== inFormat && state !== inAlignment) {
    state = state(inner);
  }
  cursor.steps = inner.steps;
  if (inner.nodes[0] !== node) return undefined;
  cursor.at = inner.at;
  (cursor.node.inputs ??= []).push(node);
  return node;
}

/** After a `(`, up to and with its `)`; undefined where that does not come. */
function readArguments(cursor: Cursor): Argument[] | undefined {
  const args: Argument[] = [];
  do {
    spendParsing(cursor, 8, 10);
    const word = readWhile(cursor, (char) => !`,()"'[`.includes(char)).trim();
    const operand = seesQuote(cursor) ? readQuoted(cursor) : readInput(cursor);
    args.push({ word, operand });
    skipBlanks(cursor);
  } while (take(cursor, ","));
  return take(cursor, ")") ? args : undefined;
}

/** Runs `read`, and goes back to where it started. */
function lookAhead<Result>(cursor: Cursor, read: () => Result): Result {
  const { at, node } = cursor;
  const result = read();
  rewind(cursor, at);
  delete node.inputs;
  return result;
}

function inIf(cursor: Cursor): State | undefined {
  const hasBranches = lookAhead(cursor, () => {
    if (take(cursor, "(") && !readArguments(cursor)) return false;
    return (
      /^\s*\S/.test(readWhile(cursor, (char) => char !== "[" && char !== "|")) && sees(cursor, "[")
    );
  });
  return hasBranches ? inBlockHead : undefined;
}

function inTests(cursor: Cursor): State {
  const start = cursor.at;
  const args = readArguments(cursor)!;
  for (const argument of args) {
    const [, test = "", bare = ""] = /^(\S*)\s*(.*)$/s.exec(argument.word)!;
    if (!(TESTS as readonly string[]).includes(test)) {
      return fail(
        cursor,
        "invalid-block",
        `if takes ${TESTS.join(", ")}, not ${quote(test)}${suggest(test, TESTS)}`,
        start,
      );
    }
    if (argument.operand === undefined ? !/^[-+.]?\d/.test(bare) : bare) {
      return fail(
        cursor,
        "invalid-block",
        `Expected a number, an ISO date, quoted text or a placeholder after ${test}`,
        start,
      );
    }
  }
  cursor.node.block!.args = args;
  return betweenBranches;
}

function inSeparators(cursor: Cursor): State | undefined {
  const [first, second, third] = lookAhead(cursor, () => readArguments(cursor)) ?? [];
  if (!second && typeof first?.operand !== "object") return undefined;
  if (third || [first, second ?? first].some((each) => each!.word || each!.operand === undefined)) {
    return fail(
      cursor,
      "invalid-block",
      "Expected a quoted separator, and at most one more for the last item",
    );
  }
  cursor.node.block!.args = readArguments(cursor)!;
  return betweenBranches;
}

function inPluralHead(cursor: Cursor): State | undefined {
  const { source, node } = cursor;
  const block = node.block!;
  if (take(cursor, "offset:")) {
    skipBlanks(cursor);
    const digits = readWhile(cursor, isDigit);
    skipBlanks(cursor);
    if (!digits || digits.length > 15 || !(take(cursor, ",") || sees(cursor, ")"))) {
      return fail(cursor, "invalid-block", "Expected a whole number, as in offset:1");
    }
    block.offset = +digits;
    skipBlanks(cursor);
  }
  const start = cursor.at;
  if (!lookAhead(cursor, () => readCall(cursor) && node.inputs && sees(cursor, ")"))) {
    return undefined;
  }
  readCall(cursor);
  block.argument = source.slice(start, cursor.at++);
  block.inputs = node.inputs!;
  return betweenBranches;
}

function inArguments(cursor: Cursor): State | undefined {
  const block = cursor.node.block!;
  if (block.kind === "if") return inTests;
  if (block.kind === "list") return inSeparators(cursor);
  return isCounted(block) ? inPluralHead(cursor) : undefined;
}

function isName({ word, operand }: Argument): boolean {
  return operand === undefined && !!word && !isDigit(word) && [...word].every(isWordCharacter);
}

/** What a label with these arguments should have been; undefined if it is sound. */
function labelFault(label: string, args: readonly Argument[] = []): string | undefined {
  const [first, second, third] = args;
  if (label === "each") {
    const isSound = first && !third && args.every(isName) && first.word !== second?.word;
    return isSound ? undefined : "each(name)[…] or each(name, position)[…]";
  }
  const isCount =
    first &&
    !second &&
    (typeof first.operand === "object" ? !first.word : /^\d+$/.test(first.word));
  return isCount ? undefined : "more(n)[…], where n is how many items to show";
}

function atLabel(cursor: Cursor): State | undefined {
  const { kind } = cursor.node.block!;
  const start = cursor.at;
  if (
    kind !== "if" &&
    !(kind === "list" && ["each(", "more(", "more["].some((text) => sees(cursor, text)))
  ) {
    return undefined;
  }
  const label = readWhile(cursor, isWordCharacter);
  const args = kind === "list" && take(cursor, "(") ? readArguments(cursor) : undefined;
  const expected = kind === "list" && labelFault(label, args);
  if (expected) return fail(cursor, "invalid-label", `Expected ${expected}`, start);
  if (kind === "if" && label && label !== "then" && label !== "else") {
    return fail(
      cursor,
      "invalid-label",
      `if takes then, else, not ${quote(label)}${suggest(label, ["then", "else"])}`,
      start,
    );
  }
  skipBlanks(cursor);
  if (!label || !take(cursor, "[")) {
    return fail(cursor, "invalid-block", `Expected label[text] or ${cursor.close}`, start);
  }
  return openBranch(cursor, {
    label,
    quoted: false,
    nodes: [],
    start,
    end: start,
    ...(args && { args }),
  });
}

export const logicGrammar: Grammar = { inIf, inArguments, atLabel, readInput };
