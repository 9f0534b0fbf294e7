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
import { invalidFormat, spendSteps, type BuiltIn, type FormatRun } from "../context";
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

function toOperand(number: Numeric, run: FormatRun): Scaled {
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
function readOperand(value: unknown, { name }: Call, run: FormatRun): Scaled {
  const number = numberIn(value, run);
  return number === undefined || isNonFinite(number)
    ? invalidValue(
        `a finite number for ${name}`,
        value,
        Array.isArray(value) ? "; for a Map, write sum(Value)" : CONVERT_IT,
      )
    : toOperand(number, run);
}

function toResult(scaled: Scaled, { settings }: FormatRun): number | ExactNumber {
  const numeral = toNumeral(toDecimal(printScaled(scaled), settings.limits));
  return Number.isSafeInteger(+numeral) && `${+numeral}` === numeral
    ? +numeral
    : new ExactNumber(numeral);
}

function isNothing(value: unknown): boolean {
  return value === null || (typeof value === "string" && isBlank(value));
}

/** A list is taken item by item. `ifEmpty` stands in for an argument that is null. */
function operator(operate: (a: Scaled, b: Scaled) => Scaled, ifEmpty: string = ""): BuiltIn {
  return (given, call, run) => {
    const argument = call.args[0]!.trim() || ifEmpty;
    if (!argument) {
      invalidFormat(call.name, "has an empty argument; put it inside an if on that value");
    }
    if (!isNumeric(argument)) {
      invalidFormat(call.name, "takes a number such as 1.5, or a placeholder that gives one");
    }
    const operand = toOperand(argument, run);
    const apply = (value: unknown): unknown => {
      spendSteps(run, STEPS_PER_OPERAND + argument.length / DIGITS_PER_STEP);
      return isNothing(value) && !mustRead(run)
        ? null
        : toResult(operate(readOperand(value, call, run), operand), run);
    };
    return isCollection(given) ? Array.from(given, (item) => apply(item ?? null)) : apply(given);
  };
}

function quotient(a: Scaled, b: Scaled): Scaled {
  if (b.units) return divide(a, b);
  throw new ValueFormatError("invalid-value", "Cannot divide by zero; test the divisor with if");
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
    if (!isNothing(found)) total = add(total, readOperand(found, call, run));
  }
  return toResult(total, run);
}

export const sumFormatters: FormattersOf<"numbers"> = {
  plus: /* @__PURE__ */ operator(add, "0"),
  minus: /* @__PURE__ */ operator(subtract, "0"),
  times: /* @__PURE__ */ operator(multiply),
  divide: /* @__PURE__ */ operator(quotient),
  sum,
};
