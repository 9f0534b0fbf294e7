// The tests of an `if`, by the engine's own function, with the readers that each one's constant calls for.
import type { ValueRun } from "../../formats/context";
import { testOf, type Comparer, type TestArgument } from "../../formats/tests";
import { expectTimeZone } from "../../options/expect-formats";
import { isDate } from "../../resolve/kinds";
import { compareNumbers, type compare } from "../../values/compare";
import { timeOfDate } from "../../values/date-time";
import { asNumber } from "../../values/read-value";
import type { CompiledCall } from "./call";
import { ANY_VALUE, formatForValue, formatIn } from "./print";

/** An invalid Date is an error of its own, as it is in the engine. */
const compareNone: typeof compare = (value) => void (isDate(value) && timeOfDate(value));

/** Beside text that spells no number, date or duration. The test itself compares two texts. */
export const BESIDE_WORDS: Comparer = [compareNone];

const compareAsNumbers: typeof compare = (value, other, settings) => {
  const number = asNumber(value);
  return number === undefined
    ? compareNone(value, other, settings)
    : compareNumbers(number, asNumber(other)!, settings.limits);
};

/** Beside a numeral that is no date. */
export const BESIDE_NUMBER: Comparer = [compareAsNumbers];

export type CompiledTest = (call: CompiledCall, value: unknown, other: unknown) => boolean;

/** `textOf` writes an operand from the data, for `has`. */
export function compiledTest(
  argument: TestArgument,
  comparer: Comparer,
  textOf: (value: unknown, call: CompiledCall) => string = String,
): CompiledTest {
  const passes = testOf(argument, comparer);
  return (call, value, other = null) => {
    const { locale, limits, timeZone } = call;
    const values: ValueRun["values"] = {
      textOf: (each) => textOf(each, call),
      formatForUser: (each, text, _, isSelf) => formatForValue(call, each, text, isSelf),
    };
    return passes(value, other, { settings: { locale, limits, timeZone }, values, steps: 0 });
  };
}

/** For a test that may compare dates. */
export function inZone(test: CompiledTest): CompiledTest {
  return (call, ...sides) => {
    if (call.timeZone !== undefined) expectTimeZone(call.timeZone);
    return test(call, ...sides);
  };
}

export function operandText(value: unknown, call: CompiledCall): string {
  return formatIn(call, value, ANY_VALUE);
}
