// For the steps that work something out. Other text would pass a format unchanged, but here it would stand for a result, so they refuse it.
import { isCollection } from "../../resolve/kinds";
import { isNonFinite, type Numeric } from "../../values/decimal";
import { isBlank } from "../../values/read-value";
import { invalidValue } from "../../values/value-errors";
import { invalidFormat, spendSteps, type StepRun } from "../context";
import { CONVERT_IT, mustRead } from "../strict";

export function isNothing(value: unknown): boolean {
  return value === null || (typeof value === "string" && isBlank(value));
}

/** A list is taken item by item, each at this cost. Nothing stays nothing, unless it must be read. */
export function onEachValue(
  run: StepRun,
  cost: number,
  apply: (value: unknown) => unknown,
): (value: unknown) => unknown {
  function onOne(value: unknown = null): unknown {
    spendSteps(run, cost);
    return isNothing(value) && !mustRead(run) ? null : apply(value);
  }
  return (value) => (isCollection(value) ? Array.from(value, onOne) : onOne(value));
}

/** A database may give a whole number as `2.00`. */
export function readWhole(argument: string): number {
  return /^-?\d+(\.0+)?$/.test(argument)
    ? +argument
    : invalidFormat(argument, "is no whole number");
}

export function readFinite(value: unknown, name: string, run: StepRun): Numeric {
  const number = run.values.numberIn(value, run);
  return number === undefined || isNonFinite(number)
    ? invalidValue(
        `a finite number for ${name}`,
        value,
        Array.isArray(value) ? "; for a Map, write sum(Value)" : CONVERT_IT,
      )
    : number;
}
