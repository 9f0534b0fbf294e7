// Formatters that compute, in exact decimals.
import { quote } from "../../base/errors";
import { checkLimit } from "../../base/limits";
import { missingValue } from "../../resolve/missing-value";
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
import { toConstant } from "../../values/constant";
import {
  isNumeric,
  round as roundDecimal,
  toDecimal,
  toNumeral,
  type Numeric,
} from "../../values/decimal";
import { requireItems } from "../../values/read-value";
import { refuseValue } from "../../values/value-errors";
import { invalidFormat, readWidth, spendSteps, type StepRun } from "../context";
import { itemReader } from "../item-reads";
import { formatNumber } from "../numbers/format-number";
import { patternOf } from "../pattern";
import { refuseKind } from "../strict";
import { isNothing, onEachValue, readFinite, readWhole } from "./each-value";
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

function readOperand(value: unknown, name: string, run: StepRun): Scaled {
  return toOperand(readFinite(value, name, run), run);
}

function toResult(scaled: Scaled, { settings }: StepRun): unknown {
  return toConstant(toNumeral(toDecimal(printScaled(scaled), settings.limits)));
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
  return onEachValue(run, STEPS_PER_OPERAND + argument.length / DIGITS_PER_STEP, (value) => {
    const quick = isShort ? quickResult(operation, value, +argument) : undefined;
    if (quick !== undefined) return quick;
    operand ??= toOperand(argument, run);
    return toResult(exact(readOperand(value, name, run), operand), run);
  });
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

export const round: BuiltInFor<"round"> = ([places = "0"], run) => {
  const count = readWhole(places);
  return onEachValue(run, STEPS_PER_OPERAND, (value) => {
    const decimal = toDecimal(printScaled(readOperand(value, "round", run)), run.settings.limits);
    return toConstant(toNumeral(roundDecimal(decimal, decimal.point + count)));
  });
};

export const sum: BuiltInFor<"sum"> =
  ([path = ""], run) =>
  (value) => {
    const read = itemReader(path, run);
    let total: Scaled = { units: 0n, places: 0 };
    let position = 0;
    for (const item of requireItems(value)) {
      spendSteps(run, STEPS_PER_OPERAND + total.places / DIGITS_PER_STEP);
      position++;
      const found = read(item);
      if (found === undefined) {
        throw missingValue(path, ` in item ${position} of ${quote(`sum(${path})`)}`);
      }
      if (!isNothing(found)) total = add(total, readOperand(found, "sum", run));
    }
    return toResult(total, run);
  };

export const decimals: BuiltInFor<"decimals"> = ([places = ""], run) => {
  const pattern = patternOf(`N${readWidth(places, run, "count of decimals")}`);
  return onEachValue(run, STEPS_PER_OPERAND, (value) =>
    formatNumber(
      run.values.numberIn(value, run) ?? refuseKind(value, "number"),
      pattern,
      run.settings,
    ),
  );
};

// prettier-ignore
export const sumFormatters: FormattersOf<"numbers"> = {
  plus, minus, times, divide, round, sum, decimals,
};
