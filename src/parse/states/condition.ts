// What stands between `if` and `then[`. `or` binds loosest, then `and`, then `not`.
import { exceed, withinNesting } from "../../base/limits";
import { newPlaceholder, type Argument, type Condition, type PlaceholderNode } from "../nodes";
import { isDigit, isSpace, peek, readQuoted, readWhile, sees, seesQuote, take } from "../scanner";
import { isValueWord } from "../slips/conditions";
import { isBareOperand, TESTS, type Test } from "./block-heads";
import {
  rewind,
  spendOnPlaceholder,
  spendParsing,
  type Cursor,
  type Why,
  type WhyId,
} from "./cursor";
import { isNameCharacter, readInput, readTightPath } from "./path";

/** Why a condition does not parse. */
export interface ConditionError {
  readonly why: Why;
  readonly offset: number;
}

/** No path is spelt so. A test's word may be a path, as `from` is. */
export const RESERVED = ["and", "or", "not", "then"];

/** A name in a condition also ends at a blank, and at the signs of other languages' tests. */
export function isInName(char: string): boolean {
  return isNameCharacter(char) && !isSpace(char) && !`()"'=!&|<>“”„‘’«»`.includes(char);
}

/** Takes this word, if it is next and whole. */
export function takeWord(cursor: Cursor, word: string): boolean {
  readWhile(cursor, isSpace);
  const next = cursor.source.charAt(cursor.at + word.length);
  const goesOn = isInName(next) || next === "." || (next === "[" && word !== "then");
  return !goesOn && take(cursor, word);
}

/** On what would be a delimiter, were it not for the blanks around it or the number after it. */
function seesComparison({ source, at }: Cursor): boolean {
  return /^( [<>]=? |.[<>]=? ?\d)/.test(source.slice(at - 1, at + 4));
}

/** After an opener. `if any` may well be a key of the data, so only a `then[` makes it a condition. */
export function seesCondition(cursor: Cursor): boolean {
  const { source, open, close, at: start } = cursor;
  if (!sees(cursor, "if") || !/[\s(]/.test(source.charAt(start + 2))) return false;
  const then = /(?<=[\s)"'”’\]])then\s*\[/y;
  let depth = 0;
  let isFound = false;
  while (!isFound && depth >= 0 && cursor.at < source.length) {
    then.lastIndex = cursor.at;
    isFound = then.test(source);
    const at = cursor.at;
    if (seesQuote(cursor) && !isInName(source[at - 1]!) && readQuoted(cursor) !== undefined) {
      continue;
    }
    rewind(cursor, at);
    if (seesComparison(cursor)) cursor.at++;
    else if (take(cursor, close)) depth--;
    else if (take(cursor, open)) depth = depth ? -1 : 1;
    else if (source[cursor.at++] === ":" && !isDigit(peek(cursor))) break;
  }
  rewind(cursor, start);
  return isFound;
}

/** A path, or else quoted text, a number or a date. */
type Operand = PlaceholderNode | { readonly text: string; readonly isQuoted: boolean };

/** The test that says the same with its sides swapped. */
const MIRRORED: Readonly<Record<Test, Test | undefined>> = {
  over: "under",
  under: "over",
  from: "upto",
  upto: "from",
  is: "is",
  "is not": "is not",
  has: undefined,
};

function toArgument(test: Test, operand: Operand): Argument {
  if ("type" in operand) return { word: test, operand };
  const { text, isQuoted } = operand;
  return isQuoted ? { word: test, operand: text } : { word: `${test} ${text}`, operand: undefined };
}

/** Each reader gives undefined once there is an error. */
class ConditionReader {
  error: ConditionError | undefined;
  readonly #cursor: Cursor;

  constructor(cursor: Cursor) {
    this.#cursor = cursor;
  }

  #fail(why: Why, offset: number = this.#cursor.at): undefined {
    this.error ??= { why, offset };
    return undefined;
  }

  #expect(id: WhyId): undefined {
    readWhile(this.#cursor, isSpace);
    return this.#fail([id]);
  }

  #path(): PlaceholderNode | undefined {
    const cursor = this.#cursor;
    const node = newPlaceholder(cursor.at);
    const isReserved = RESERVED.some((word) => takeWord(cursor, word));
    if (isReserved || readTightPath(cursor, node, isInName)) {
      if (!node.keys.length) cursor.at = node.start;
      return this.#expect("operand");
    }
    node.end = cursor.at;
    spendOnPlaceholder(cursor, node);
    (cursor.node.inputs ??= []).push(node);
    return node;
  }

  #operand(isSubject: boolean): Operand | undefined {
    const cursor = this.#cursor;
    readWhile(cursor, isSpace);
    const { source, at: start } = cursor;
    spendParsing(cursor, 4, 10);
    if (seesQuote(cursor)) {
      const text = readQuoted(cursor);
      return text === undefined ? this.#fail(["quote"], start) : { text, isQuoted: true };
    }
    // As a subject, `2fa` is a path. After a test, `10kg` is refused as no number.
    const isName =
      isSubject && /^\d+(?![eE][-+\d]|T\d)[\p{L}_]/u.test(source.slice(start, start + 20));
    if (!isName && isBareOperand(source.slice(start, start + 2))) {
      return {
        text: readWhile(cursor, (char) => isInName(char) || ".:,".includes(char)),
        isQuoted: false,
      };
    }
    const path = readInput(cursor) ?? this.#path();
    if (path) path.role = "operand";
    return path && isValueWord(path.path, isSubject)
      ? this.#fail(["word", path.path], start)
      : path;
  }

  #test(): Test | undefined {
    const test = TESTS.find((each) => takeWord(this.#cursor, each));
    return test === "is" && takeWord(this.#cursor, "not") ? "is not" : test;
  }

  /** Whether a test's word has been read as a path, since a value comes next. */
  #seesOperandOf(operand: Operand): operand is PlaceholderNode & { path: Test } {
    const { source, at } = this.#cursor;
    const isTest = "type" in operand && TESTS.some((each) => each === operand.path);
    return isTest && /^\s*["'\d-]/.test(source.slice(at, at + 20));
  }

  #comparison(): Condition | undefined {
    const start = this.#cursor.at;
    const left = this.#operand(true);
    const test = left && this.#test();
    if (left && !test) {
      if (this.#seesOperandOf(left)) {
        return this.#fail(["subject"], start);
      }
      if ("type" in left) return { kind: "test", subject: Object.assign(left, { role: "truth" }) };
      return this.#fail(["value"], start);
    }
    const right = test && this.#operand(false);
    if (!right) return undefined;
    if (this.#seesOperandOf(right)) return this.#fail(["test", test, right.path], right.start);
    if ("type" in left) {
      if (test === "has") left.role = "list";
      return { kind: "test", subject: left, test: toArgument(test, right) };
    }
    const mirrored = MIRRORED[test];
    if (mirrored && "type" in right) {
      return { kind: "test", subject: right, test: toArgument(mirrored, left) };
    }
    const subject: PlaceholderNode = {
      ...newPlaceholder(start),
      scope: "literal",
      path: left.text,
    };
    return { kind: "test", subject, test: toArgument(test, right) };
  }

  #factor(depth: number): Condition | undefined {
    const cursor = this.#cursor;
    const { source, limits, at: offset } = cursor;
    if (depth > limits.nesting) exceed(limits, "nesting", { source, offset });
    if (takeWord(cursor, "not")) {
      const condition = this.#factor(depth + 1);
      return condition && { kind: "not", conditions: [condition] };
    }
    if (!take(cursor, "(")) return this.#comparison();
    const inner = this.#joined("or", depth + 1);
    return inner && (take(cursor, ")") ? inner : this.#expect("group"));
  }

  #joined(kind: "and" | "or", depth: number): Condition | undefined {
    const conditions: Condition[] = [];
    do {
      const next = kind === "or" ? this.#joined("and", depth) : this.#factor(depth);
      if (!next) return undefined;
      conditions.push(next);
    } while (takeWord(this.#cursor, kind));
    return conditions.length > 1 ? { kind, conditions } : conditions[0];
  }

  read(): Condition | undefined {
    const cursor = this.#cursor;
    const condition = withinNesting(() => this.#joined("or", 0));
    if (!condition) return undefined;
    if (!takeWord(cursor, "then")) return this.#expect("then");
    readWhile(cursor, isSpace);
    return take(cursor, "[") ? condition : this.#expect("bracket");
  }
}

/** After `if`, up to and with the `[` after `then`. */
export function readCondition(cursor: Cursor): Condition | ConditionError {
  const reader = new ConditionReader(cursor);
  return reader.read() ?? reader.error!;
}
