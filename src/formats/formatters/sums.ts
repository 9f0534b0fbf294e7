// Formatters that compute, in exact decimals.
import { quote } from "../../base/errors";
import { checkLimit } from "../../base/limits";
import { isCollection } from "../../resolve/kinds";
import { missingValue } from "../../resolve/missing-value";
import { walk } from "../../resolve/resolve";
import {
  add,
  divideScaled,
  ExactNumber,
  multiply,
  printScaled,
  subtract,
  toScaled,
  type Scaled,
} from "../../values/arithmetic";
import { isNonFinite, isNumeric, toDecimal, toNumeral, type Numeric } from "../../values/decimal";
import { isBlank, requireItems } from "../../values/read-value";
import { invalidValue, refuseValue } from "../../values/value-errors";
import { invalidFormat, spendSteps, type StepRun } from "../context";
import { itemKeys } from "../item-reads";
import { CONVERT_IT, mustRead } from "../strict";
import type { BuiltInFor, FormattersOf } from "./types";

// Reading a number and adding it costs about this many list items, and one more for this many digits.
const STEPS_PER_OPERAND = 4;
const DIGITS_PER_STEP = 8;

function toOperand(number: Numeric, run: StepRun): Scaled {
  const { limits } = run.settings;
  checkLimit(limits, "width", `${number}`.length);
  const { digits, point } = toDecimal(number, limits);
  spendSteps(
    run,
    STEPS_PER_OPERAND + Math.floor((digits.length + Math.abs(point)) / DIGITS_PER_STEP),
  );
  return toScaled(number, limits);
}

/** Other text would pass a format unchanged, but here it would stand for a result. */
function readOperand(value: unknown, name: string, run: StepRun): Scaled {
  const number = run.values.numberIn(value, run);
  return number === undefined || isNonFinite(number)
    ? invalidValue(
        `a finite number for ${name}`,
        value,
        Array.isArray(value) ? "; for a Map, write sum(Value)" : CONVERT_IT,
      )
    : toOperand(number, run);
}

function toResult(scaled: Scaled, { settings }: StepRun): number | ExactNumber {
  const numeral = toNumeral(toDecimal(printScaled(scaled), settings.limits));
  return Number.isSafeInteger(+numeral) && `${+numeral}` === numeral
    ? +numeral
    : new ExactNumber(numeral);
}

function isNothing(value: unknown): boolean {
  return value === null || (typeof value === "string" && isBlank(value));
}

export function refuseZero(): never {
  refuseValue("Cannot divide by zero; test the divisor with if");
}

interface Operation {
  readonly name: string;
  readonly exact: (a: Scaled, b: Scaled) => Scaled;
  /** On whole numbers of up to fifteen digits. Undefined where a double may not hold the result exactly. */
  readonly quick: (a: number, b: number) => number | undefined;
  /** What stands in for an argument that is null. */
  readonly ifEmpty?: string;
}

function isShortInteger(value: unknown): value is number {
  return Number.isInteger(value) && Math.abs(value as number) < 1e15;
}

/** Most sums are on whole numbers, such as cents, and take a tenth of the time without bigints. */
function quickResult({ quick }: Operation, value: unknown, argument: number): unknown {
  const result = isShortInteger(value) ? quick(value, argument) : undefined;
  if (result === undefined || Math.abs(result) >= 1e15) return undefined;
  return Number.isInteger(result) ? result + 0 : new ExactNumber(result);
}

/** A list is taken item by item. Nothing stays nothing, unless it must be read. */
function compute(
  operation: Operation,
  [given = ""]: readonly string[],
  run: StepRun,
): (value: unknown) => unknown {
  const { name, exact, ifEmpty } = operation;
  const argument = given.trim() || ifEmpty;
  if (!argument) invalidFormat(name, "has an empty argument; put it inside an if on that value");
  const isShort = /^-?\d{1,15}$/.test(argument);
  if (!isShort && !isNumeric(argument)) {
    invalidFormat(name, "takes a number such as 1.5, or a placeholder that gives one");
  }
  let operand = isShort ? undefined : toOperand(argument, run);
  const apply = (value: unknown): unknown => {
    spendSteps(run, STEPS_PER_OPERAND + argument.length / DIGITS_PER_STEP);
    const quick = isShort ? quickResult(operation, value, +argument) : undefined;
    if (quick !== undefined) return quick;
    operand ??= toOperand(argument, run);
    if (isNothing(value) && !mustRead(run)) return null;
    return toResult(exact(readOperand(value, name, run), operand), run);
  };
  return (value) =>
    isCollection(value) ? Array.from(value, (item) => apply(item ?? null)) : apply(value);
}

const PLUS: Operation = { name: "plus", exact: add, quick: (a, b) => a + b, ifEmpty: "0" };
const MINUS: Operation = { name: "minus", exact: subtract, quick: (a, b) => a - b, ifEmpty: "0" };
const TIMES: Operation = { name: "times", exact: multiply, quick: (a, b) => a * b };
const DIVIDE: Operation = {
  name: "divide",
  exact: (a, b) => (b.units ? divideScaled(a, b) : refuseZero()),
  quick: (a, b) => (b === 10 || b === 100 || b === 1000 ? a / b : undefined),
};

export const plus: BuiltInFor<"plus"> = (args, run) => compute(PLUS, args, run);
export const minus: BuiltInFor<"minus"> = (args, run) => compute(MINUS, args, run);
export const times: BuiltInFor<"times"> = (args, run) => compute(TIMES, args, run);
export const divide: BuiltInFor<"divide"> = (args, run) => compute(DIVIDE, args, run);

export const sum: BuiltInFor<"sum"> =
  ([path = ""], run) =>
  (value) => {
    const keys = itemKeys(path);
    const { rows = {}, timeZone } = run.settings;
    const rules = { anyCase: run.anyCase, settings: { rows, timeZone } };
    let total: Scaled = { units: 0n, places: 0 };
    let position = 0;
    for (const item of requireItems(value)) {
      spendSteps(run, STEPS_PER_OPERAND + keys.length + total.places / DIGITS_PER_STEP);
      position++;
      const found = walk(item ?? null, keys, rules);
      if (found === undefined && !run.described?.optional) {
        throw missingValue(path, ` in item ${position} of ${quote(`sum(${path})`)}`);
      }
      if (!isNothing(found ?? null)) total = add(total, readOperand(found, "sum", run));
    }
    return toResult(total, run);
  };

export const sumFormatters: FormattersOf<"numbers"> = { plus, minus, times, divide, sum };
