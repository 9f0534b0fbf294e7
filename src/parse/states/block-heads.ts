// What stands in parentheses after a block's keyword, and after a label.
import { addSteps } from "../format";
import type { Argument, Block, BlockKind } from "../nodes";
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
} from "../scanner";
import { fail, failUnclosedQuote, rewind, spendParsing, type Cursor, type State } from "./cursor";
import { readInput } from "./path";

/** Reads a head into `block`, from after its `(` up to and with its `)`. Gives a state only where it fails. */
type HeadReader = (cursor: Cursor, block: Block) => State | undefined;

/** After a `(`, up to and with its `)`; undefined where that does not come. */
export function readArguments(cursor: Cursor): Argument[] | undefined {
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

/** After a keyword that may also be a formatter's name: whether a label and its `[` follow. */
export function seesBranches(cursor: Cursor): boolean {
  return lookAhead(cursor, () => {
    if (take(cursor, "(") && !readArguments(cursor)) return false;
    return (
      /^\s*\S/.test(readWhile(cursor, (char) => char !== "[" && char !== "|")) && sees(cursor, "[")
    );
  });
}

/** Quoted text, or all up to the `)` that has no `(`, so that a plural's format may be a call. */
function readArgument(cursor: Cursor, block: Block): State | undefined {
  const start = cursor.at;
  let depth = 0;
  const isInside = (char: string): boolean =>
    (char === "(" ? ++depth : char === ")" ? depth-- : 1) > 0;
  block.quoted = seesQuote(cursor);
  block.argument = block.quoted ? readQuoted(cursor) : readWhile(cursor, isInside).trim();
  if (block.argument === undefined) return failUnclosedQuote(cursor, start);
  skipBlanks(cursor);
  return take(cursor, ")") ? undefined : fail(cursor, "invalid-block", [")"]);
}

export const TESTS = ["over", "under", "from", "upto", "is", "is not", "has"] as const;

export type Test = (typeof TESTS)[number];

/** Whether a test asks only if two values are the same, and so needs no order. */
export function isEquality(test: Test | undefined): boolean {
  return test === "is" || test === "is not" || test === "has";
}

/** `over 100` as its test and its bare operand. The test is undefined where there is none of that name. */
export function splitTest({
  word,
}: Pick<Argument, "word">): [test: Test | undefined, bare: string] {
  const [first, ...rest] = word.split(/\s+/);
  const name = first === "is" && rest[0] === "not" ? `${first} ${rest.shift()}` : first;
  return [TESTS.find((test) => test === name), rest.join(" ")];
}

/** Whether an operand is a number or a date, and no path. */
export function isBareOperand(text: string): boolean {
  return /^[-+.]?\d/.test(text);
}

function readTests(cursor: Cursor, block: Block): State | undefined {
  const start = cursor.at;
  block.args = readArguments(cursor)!;
  for (const argument of block.args) {
    const [test, bare] = splitTest(argument);
    if (!test) return fail(cursor, "invalid-block", ["tests", argument.word], start);
    if (argument.operand === undefined ? !isBareOperand(bare) : bare) {
      return fail(cursor, "invalid-block", ["after", test, bare], start);
    }
  }
  return undefined;
}

function readSeparators(cursor: Cursor, block: Block): State | undefined {
  const start = cursor.at;
  const given = lookAhead(cursor, () => readArguments(cursor)) ?? [];
  if (given.length < 2 && typeof given[0]?.operand !== "object") {
    const failure = readArgument(cursor, block);
    if (failure || block.quoted || block.argument === "and" || block.argument === "or") {
      return failure;
    }
    return fail(cursor, "invalid-block", ["separator"], start);
  }
  if (given.length > 2 || given.some(({ word, operand }) => word || operand === undefined)) {
    return fail(cursor, "invalid-block", ["separators"]);
  }
  block.args = readArguments(cursor)!;
  return undefined;
}

function readOffsetAndFormat(cursor: Cursor, block: Block): State | undefined {
  const { source, node } = cursor;
  if (take(cursor, "offset:")) {
    skipBlanks(cursor);
    const digits = readWhile(cursor, isDigit);
    skipBlanks(cursor);
    if (!digits || digits.length > 15 || !(take(cursor, ",") || sees(cursor, ")"))) {
      return fail(cursor, "invalid-block", ["offset"]);
    }
    block.offset = +digits;
    skipBlanks(cursor);
  }
  const start = cursor.at;
  if (lookAhead(cursor, () => readCall(cursor, readInput) && node.inputs && sees(cursor, ")"))) {
    readCall(cursor, readInput);
    block.argument = source.slice(start, cursor.at++);
    block.inputs = node.inputs!;
  } else {
    const failure = readArgument(cursor, block);
    if (failure) return failure;
  }
  addSteps(node, block.argument, start);
  return undefined;
}

function refuseHead(cursor: Cursor, block: Block): State {
  const start = cursor.at;
  return readArgument(cursor, block) ?? fail(cursor, "invalid-block", ["head"], start);
}

export const HEAD_READERS: Readonly<Record<BlockKind, HeadReader>> = {
  plural: readOffsetAndFormat,
  ordinal: readOffsetAndFormat,
  select: refuseHead,
  list: readSeparators,
  if: readTests,
};

function isName({ word, operand }: Argument): boolean {
  return operand === undefined && !!word && !isDigit(word) && [...word].every(isWordCharacter);
}

/** Whether a list's label may have these arguments. */
export function suitsLabel(label: string, args: readonly Argument[] | undefined): boolean {
  const [first, second, third] = args ?? [];
  if (label === "each" && args) {
    return !!first && !third && args.every(isName) && first.word !== second?.word;
  }
  const isCount =
    first &&
    !second &&
    (typeof first.operand === "object" ? !first.word : /^\d+$/.test(first.word));
  return label !== "more" || !!isCount;
}
