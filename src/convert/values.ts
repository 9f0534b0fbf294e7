// A value and a condition of the old template, in our spelling.
import { memberOf, NIL, sure, type Known } from "./known";

/** A `let`, which is written before the first use in each branch that does not see it yet. */
export interface Let {
  readonly name: string;
  readonly code: string;
  readonly needs: readonly Let[];
}

export type Scalar = string | number | boolean | null;

/** A path or a literal, and steps. */
export interface Simple {
  readonly type: "simple";
  readonly head: string;
  readonly steps: readonly string[];
  /** The names of those steps that are not the application's. */
  readonly ourSteps: readonly string[];
  /** A last step that only a name needs, since it changes nothing that is printed. */
  readonly tail?: string | undefined;
  readonly literal?: Scalar | undefined;
  readonly known: Known;
  readonly needs: readonly Let[];
  /** As the old template spells it, for a problem's words. */
  readonly label: string;
}

/** One of two values, as a variable is that was assigned in a branch. */
export interface Choice {
  readonly type: "choice";
  readonly condition: Condition;
  readonly then: Value;
  readonly else: Value;
}

/** Text that no step can make, and that can only be printed, a part at a time. */
export interface Joined {
  readonly type: "joined";
  readonly parts: readonly (Value | (() => void))[];
}

export type Value = Simple | Choice | Joined;

export type Condition =
  | boolean
  | { readonly type: "test"; readonly code: string; readonly needs: readonly Let[] }
  | { readonly type: "not"; readonly inner: Condition }
  | { readonly type: "and" | "or"; readonly sides: readonly Condition[] };

const ESCAPES: Readonly<Record<string, string>> = { "\n": "n", "\r": "r", "\t": "t" };

export function quoted(text: string): string {
  return `"${text.replace(/["\\\n\r\t]/g, (char) => `\\${ESCAPES[char] ?? char}`)}"`;
}

const KEYWORD = /^(if|then|else|not|and|or|is|over|under|from|upto|has|true|false|null|let)$/i;

/** Whether it can stand bare, in a placeholder and in a condition. */
export function isPlainName(name: string): boolean {
  return /^[\p{L}_][\p{L}\p{N}_]*(-[\p{L}\p{N}_]+)*$/u.test(name) && !KEYWORD.test(name);
}

export function pathAt(
  name: string,
  known: Known,
  label: string = name,
  needs: readonly Let[] = [],
): Simple {
  const head = isPlainName(name) ? name : `[${quoted(name)}]`;
  return { type: "simple", head, steps: [], ourSteps: [], known, needs, label };
}

/** `holder` has no steps. */
export function pathBeneath(holder: Simple, key: string | number, label: string): Simple {
  const spelt =
    typeof key === "number"
      ? `[${key}]`
      : isPlainName(key) || KEYWORD.test(key)
        ? `.${key}`
        : `[${quoted(key)}]`;
  return { ...holder, head: holder.head + spelt, known: memberOf(holder.known, key), label };
}

export function literalOf(value: Scalar): Simple {
  const kind =
    typeof value === "string"
      ? "text"
      : typeof value === "boolean"
        ? "boolean"
        : Number.isInteger(value)
          ? "integer"
          : "number";
  const head = typeof value === "string" ? quoted(value) : `${value}`;
  const known = value === null ? NIL : sure(kind);
  return {
    type: "simple",
    head,
    steps: [],
    ourSteps: [],
    literal: value,
    known,
    needs: [],
    label: head,
  };
}

export function isLiteral(value: Value): value is Simple & { readonly literal: Scalar } {
  return value.type === "simple" && value.literal !== undefined;
}

/** A date's pattern may bring steps of its own. */
function namesIn(step: string): string[] {
  return step.replace(/"(\\.|[^"])*"|'.*?'/g, "").match(/(?<=^|\|)[a-z]{2,}(?=$|[(|])/g) ?? [];
}

export function withSteps(
  value: Simple,
  steps: readonly string[],
  known: Known,
  args: readonly Simple[] = [],
): Simple {
  const { head, literal, label } = value;
  return {
    type: "simple",
    // Before a colon, only text can be a literal.
    head: literal === undefined ? head : quoted(`${literal ?? ""}`),
    steps: [...value.steps, ...steps],
    ourSteps: [...value.ourSteps, ...steps.flatMap(namesIn)],
    known,
    needs: [...value.needs, ...args.flatMap(({ needs }) => needs)],
    label,
  };
}

/** For a step that is the application's own formatter. */
export function withOwnStep(
  value: Simple,
  step: string,
  known: Known,
  args: readonly Simple[] = [],
): Simple {
  return { ...withSteps(value, [step], known, args), ourSteps: value.ourSteps };
}

export function withTail(value: Simple): Simple {
  return value.tail ? withSteps(value, [value.tail], value.known) : value;
}

/** A value with no steps, as the argument of one. */
export function asArgument({ head, literal }: Simple): string {
  if (literal === undefined) return `{{${head}}}`;
  return typeof literal === "number" ? head : quoted(`${literal ?? ""}`);
}

/** `code` is a test on these values, which have no steps. */
export function test(code: string, ...values: Simple[]): Condition {
  return { type: "test", code, needs: values.flatMap(({ needs }) => needs) };
}

export function not(condition: Condition): Condition {
  if (typeof condition === "boolean") return !condition;
  return condition.type === "not" ? condition.inner : { type: "not", inner: condition };
}

function joined(type: "and" | "or", given: readonly Condition[]): Condition {
  const decisive = type === "or";
  const all = given.flatMap((each) =>
    typeof each === "object" && each.type === type ? each.sides : [each],
  );
  const sides = [
    ...new Map(
      all.filter((each) => each !== !decisive).map((each) => [spellCondition(each), each]),
    ).values(),
  ];
  if (sides.includes(decisive)) return decisive;
  return sides.length > 1 ? { type, sides } : (sides[0] ?? !decisive);
}

export function and(...sides: Condition[]): Condition {
  return joined("and", sides);
}

export function or(...sides: Condition[]): Condition {
  return joined("or", sides);
}

export function partsOf(value: Value): Joined["parts"] {
  return value.type === "joined" ? value.parts : [value];
}

function isText(value: Value): boolean {
  if (value.type === "choice") return isText(value.then) && isText(value.else);
  return value.type === "joined" || typeof value.literal === "string";
}

/** What `longer` has after the text `start`. Written apart, each branch that adds to a text would double it. */
function addedTo(start: Value, longer: Value): Joined | undefined {
  const parts = partsOf(start);
  const begins =
    longer.type === "joined" &&
    isText(start) &&
    parts.every((part, at) => longer.parts[at] === part);
  return begins ? { type: "joined", parts: longer.parts.slice(parts.length) } : undefined;
}

export function choose(condition: Condition, then: Value, otherwise: Value): Value {
  if (typeof condition === "boolean") return condition ? then : otherwise;
  if (then === otherwise) return then;
  const added = addedTo(otherwise, then);
  if (added) {
    return {
      type: "joined",
      parts: [...partsOf(otherwise), choose(condition, added, literalOf(""))],
    };
  }
  return addedTo(then, otherwise)
    ? choose(not(condition), otherwise, then)
    : { type: "choice", condition, then, else: otherwise };
}

export function asValue(condition: Condition): Value {
  return choose(condition, literalOf(true), literalOf(false));
}

export function sizeOf(value: Value): number {
  return value.type === "choice" ? sizeOf(value.then) + sizeOf(value.else) : 1;
}

export function needsOf(condition: Condition): readonly Let[] {
  if (typeof condition === "boolean") return [];
  if (condition.type === "test") return condition.needs;
  return condition.type === "not" ? needsOf(condition.inner) : condition.sides.flatMap(needsOf);
}

const EQUALS = /^([^\s"]+) is /;

export function spellCondition(condition: Condition, around?: "and" | "not"): string {
  if (typeof condition === "boolean") return `${condition}`;
  if (condition.type === "test") return condition.code;
  if (condition.type === "not") {
    const { inner } = condition;
    const isEquality =
      typeof inner === "object" && inner.type === "test" && EQUALS.test(inner.code);
    return isEquality
      ? inner.code.replace(EQUALS, "$1 is not ")
      : `not ${spellCondition(inner, "not")}`;
  }
  const { type, sides } = condition;
  const code = sides
    .map((each) => spellCondition(each, type === "and" ? type : undefined))
    .join(` ${type} `);
  return around ? `(${code})` : code;
}
