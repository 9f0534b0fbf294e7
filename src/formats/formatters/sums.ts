// Formatters that compute, in exact decimals.
import { quote, ValueFormatError } from "../../errors";
import { checkLimit } from "../../limits";
import { itemKeys } from "../../parse/summed";
import type { Call } from "../../parse/scanner";
import { isCollection } from "../../resolve/kinds";
import { missingValue } from "../../resolve/missing-value";
import { walk } from "../../resolve/resolve";
import {
  add,
  divide,
  multiply,
  printScaled,
  subtract,
  toScaled,
  type Scaled,
} from "../../values/arithmetic";
import { isNonFinite, isNumeric, toDecimal, toNumeral, type Numeric } from "../../values/decimal";
import { isBlank, requireItems } from "../../values/read-value";
import { invalidValue } from "../../values/value-errors";
import { numberIn } from "../apply-steps";
import { invalidFormat, spendSteps, type FormatRun, type StepRun } from "../context";
import { CONVERT_IT, mustRead } from "../strict";
import type { FormattersOf } from "./table";

/** A result on its way to the next step. It has the shape of a decimal class, so every step takes it for a number. */
class ExactNumber {
  readonly #numeral: string;

  constructor(numeral: string) {
    this.#numeral = numeral;
  }

  toString(): string {
    return this.#numeral;
  }

  valueOf(): number {
    return +this.#numeral;
  }

  toFixed(places?: number): string {
    return this.valueOf().toFixed(places);
  }
}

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
function readOperand(
  value: unknown,
  number: Numeric | undefined,
  name: string,
  run: StepRun,
): Scaled {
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

function quotient(a: Scaled, b: Scaled): Scaled {
  if (b.units) return divide(a, b);
  throw new ValueFormatError("invalid-value", "Cannot divide by zero; test the divisor with if");
}

/** Each operation, and what stands in for an argument that is null. */
const OPERATIONS: Readonly<Record<string, readonly [(a: Scaled, b: Scaled) => Scaled, string?]>> = {
  plus: [add, "0"],
  minus: [subtract, "0"],
  times: [multiply],
  divide: [quotient],
};

/** A list is taken item by item. Nothing stays nothing, unless it `isNeeded`. */
export function compute(
  given: unknown,
  { name, args }: Pick<Call, "name" | "args">,
  run: StepRun,
  read: (value: unknown) => Numeric | undefined,
  isNeeded: boolean,
): unknown {
  const [operate, ifEmpty] = OPERATIONS[name]!;
  const argument = args[0]!.trim() || ifEmpty;
  if (!argument) invalidFormat(name, "has an empty argument; put it inside an if on that value");
  if (!isNumeric(argument)) {
    invalidFormat(name, "takes a number such as 1.5, or a placeholder that gives one");
  }
  const operand = toOperand(argument, run);
  const apply = (value: unknown): unknown => {
    spendSteps(run, STEPS_PER_OPERAND + argument.length / DIGITS_PER_STEP);
    return isNothing(value) && !isNeeded
      ? null
      : toResult(operate(readOperand(value, read(value), name, run), operand), run);
  };
  return isCollection(given) ? Array.from(given, (item) => apply(item ?? null)) : apply(given);
}

function operator(given: unknown, call: Call, run: FormatRun): unknown {
  return compute(given, call, run, (value) => numberIn(value, run), mustRead(run));
}

function sum(value: unknown, call: Call, run: FormatRun): unknown {
  const [path = ""] = call.args;
  const keys = itemKeys(path);
  const rules = { anyCase: run.anyCase, settings: run.settings };
  let total: Scaled = { units: 0n, places: 0 };
  let position = 0;
  for (const item of requireItems(value)) {
    spendSteps(run, STEPS_PER_OPERAND + keys.length + total.places / DIGITS_PER_STEP);
    position++;
    const found = walk(item ?? null, keys, rules);
    if (found === undefined) {
      throw missingValue(path, ` in item ${position} of ${quote(call.text)}`);
    }
    if (!isNothing(found)) {
      total = add(total, readOperand(found, numberIn(found, run), call.name, run));
    }
  }
  return toResult(total, run);
}

export const sumFormatters: FormattersOf<"numbers"> = {
  plus: operator,
  minus: operator,
  times: operator,
  divide: operator,
  sum,
};
