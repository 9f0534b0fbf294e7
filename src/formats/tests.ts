// The tests of an `if` and of `where`, each on one value.
import { attempt, quote } from "../base/errors";
import type { Argument } from "../parse/nodes";
import { isEquality, splitTest, type Test } from "../parse/states/block-heads";
import { isObject } from "../resolve/kinds";
import { isDescribedNumber } from "../resolve/resolve";
import { compare } from "../values/compare";
import { asDateTime } from "../values/date-time";
import { isNumeric } from "../values/decimal";
import { asDuration } from "../values/duration";
import { someItem } from "../values/peek";
import { asNumber, isNumber, readValue, requireItems } from "../values/read-value";
import { isTruthy, spellsZero } from "../values/truth";
import { invalidValue, refuseValue } from "../values/value-errors";
import { invalidFormat, spendSteps, type FormatRun, type ValueRun } from "./context";
import { unwrap } from "./format-value";
import { itemCost } from "./list-cost";
import { spellsNumber } from "./number-text";
import { CONVERT_IT } from "./strict";

const PASSES: Readonly<Record<Exclude<Test, "has">, (order: number) => boolean>> = {
  over: (order) => order > 0,
  under: (order) => order < 0,
  from: (order) => order >= 0,
  upto: (order) => order <= 0,
  is: (order) => order === 0,
  "is not": (order) => order !== 0,
};

/** Refuses a bare operand that is neither a number nor a date. */
export function requireOperand(bare: string): string {
  return isNumeric(bare) || asDateTime(bare)
    ? bare
    : invalidFormat(
        bare,
        "is no number or ISO date; write a number as 1000.5, and put text in quotes; a date is written 2026-03-14",
      );
}

/** A number never equals text that is no numeral. Text such as `"5"` or `"1,000"` may be meant for one, and is refused. */
function areNumberAndWords(one: unknown, other: unknown, run: ValueRun): boolean {
  const sides = [one, other].map((each) => unwrap(each, run));
  const isWords = (side: unknown): boolean => typeof side === "string" && !spellsNumber(side);
  return sides.some(isWords) && sides.some((side) => asNumber(side) !== undefined);
}

/** Text such as `P1M` spells a duration of no fixed length, so it equals only itself. */
function countsMonths(text: string): boolean {
  return attempt(() => asDuration(text)) instanceof Error;
}

// Reading both sides costs about this many list items, and a search one more for this many characters.
const STEPS_PER_TEST = 4;
const CHARACTERS_PER_STEP = 64;

/** The readers that a test needs. A compiled one has only those for its constant's kind. */
export type Comparer = readonly [compare: typeof compare, countsMonths?: typeof countsMonths];

export const ANY_KIND: Comparer = [compare, countsMonths];

export interface TestArgument extends Pick<Argument, "word"> {
  readonly operand: string | { readonly path: string } | undefined;
}

/** Gives a test as a function of its value and of its operand's. */
export function testOf(
  argument: TestArgument,
  [compare, countsMonths]: Comparer,
): (value: unknown, other: unknown, run: ValueRun) => boolean {
  const { operand } = argument;
  const [test, bare] = splitTest(argument);
  const input = typeof operand === "object" && operand;
  const isQuoted = typeof operand === "string";
  const needsNoOrder = isEquality(test);

  function refuse(value: unknown): never {
    const against = input ? quote(input.path) : isQuoted ? "quoted text" : bare;
    const remedy =
      test === "has" && Array.isArray(value)
        ? '; to test a Map for a key, write if map["key"]'
        : CONVERT_IT;
    return invalidValue(`a value of the same kind as ${against}`, value, remedy);
  }

  /** Undefined for unlike kinds. */
  function orderOf(value: unknown, other: unknown, run: ValueRun): number | undefined {
    const plain = unwrap(value, run);
    const text = isNumber(plain) ? undefined : readValue(plain);
    const areTexts = needsNoOrder && typeof text === "string" && typeof other === "string";
    // Quoted text is compared as text, so "007" is not "7".
    if (areTexts && (isQuoted || (countsMonths && [text, other].some(countsMonths)))) {
      return text === other ? 0 : NaN;
    }
    const order =
      isQuoted && isNumber(plain) ? undefined : compare(plain, unwrap(other, run), run.settings);
    return order ?? (areTexts && input ? NaN : undefined);
  }

  /** A list may mix kinds, but one with no item of the operand's kind is a mistake. */
  function hasItem(items: Iterable<unknown>, other: unknown, run: ValueRun): boolean {
    const cost = itemCost(items, STEPS_PER_TEST) + bare.length / CHARACTERS_PER_STEP;
    let unlike: unknown;
    let hasLike = false;
    const isFound = someItem(items, (item) => {
      spendSteps(run, cost);
      const order = item === undefined || item === null ? null : orderOf(item, other, run);
      if (order === undefined) unlike = item;
      else hasLike ||= order !== null;
      return order === 0;
    });
    return isFound || (unlike !== undefined && !hasLike && refuse(unlike));
  }

  function has(value: unknown, other: unknown, run: ValueRun): boolean {
    if (isObject(value) && Symbol.iterator in value) {
      return hasItem(requireItems(value), other, run);
    }
    const text = isNumber(value) ? undefined : readValue(unwrap(value, run));
    if (typeof text !== "string") invalidValue("a list or text", value);
    spendSteps(run, text.length / CHARACTERS_PER_STEP);
    return text.includes(run.values.textOf(other, run));
  }

  return (value, other, run) => {
    spendSteps(run, STEPS_PER_TEST);
    if (value === undefined || value === null || other === null) return test === "is not";
    if (test === "has") return has(value, other, run);
    const order = orderOf(value, other, run);
    if (order === undefined && needsNoOrder && areNumberAndWords(value, other, run)) {
      return test === "is not";
    }
    return PASSES[test!](order ?? refuse(value));
  };
}

/** A value with no test. A form, a database or the environment gives `"0"` and `"false"` for no, so those go by the field's described kind. */
export function holdsAlone(
  value: unknown,
  run: Pick<FormatRun, "described"> & { readonly settings: { readonly strict?: boolean } },
): boolean {
  if (typeof value !== "string" || !(run.described || run.settings.strict)) return isTruthy(value);
  const text = value.trim();
  if (isDescribedNumber(run) && spellsZero(text)) return false;
  const mayMeanNo = run.settings.strict && (run.described?.kind ?? "boolean") === "boolean";
  if (mayMeanNo && (spellsZero(text) || /^false$/i.test(text))) {
    refuseValue(
      "Text that spells zero or false counts as true; convert it in the data, or test it with over 0 or with is",
    );
  }
  return isTruthy(value);
}
