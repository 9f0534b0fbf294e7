// How a formatter gets a value of its own kind: text, a number, a date or a duration.
import { checkLimit, type Limits } from "../../limits";
import type { Call } from "../../parse/scanner";
import { hasOwn, isCollection } from "../../resolve/kinds";
import { isTimestamp, TIME_REMEDY } from "../../values/date-time";
import { invalidValue } from "../../values/value-errors";
import { textOf } from "../apply-steps";
import { invalidFormat, refusedByIntl, spendSteps, type Convert, type FormatRun } from "../context";
import { CONVERT_IT, mustRead, refuseNaN, refuseNullItem } from "../strict";
import { formatterRow, type Takes } from "./table";

// A call to Intl costs about this many list items.
export const STEPS_PER_CALL = 20;

/** What a call that differs from all before it costs, since it may build an object of Intl. */
export const STEPS_PER_NEW = { number: 100, other: 2000 } as const;

// Enough for every currency, or for thirty date formats. A hostile template has thousands.
const FREE_STEPS_FOR_NEW = 6e4;

export function spendOnNewCall(text: string, steps: number, run: FormatRun): void {
  const calls = (run.calls ??= { seen: new Set(), steps: 0 });
  if (calls.seen.has(text)) return;
  calls.seen.add(text);
  if ((calls.steps += steps) > FREE_STEPS_FOR_NEW) spendSteps(run, STEPS_PER_NEW.other);
}

/** A formatter that is for a value's text. */
export function rewrite(
  value: unknown,
  { args }: Call,
  run: FormatRun,
  write: Convert<string>,
): unknown {
  return write(textOf(value, run), args, run);
}

/** For a value that is not of the formatter's kind. Text stays as it is, unless it is a timestamp or has to be read. */
export function passOrRefuse(value: unknown, takes: Takes, isNeeded: boolean): string {
  const isBare = takes !== "number" && isTimestamp(value);
  if (typeof value === "string" && !isBare && !isNeeded) return value;
  return invalidValue(`a ${takes}`, value, isBare ? TIME_REMEDY : CONVERT_IT);
}

/** As with .NET formats, a list is taken item by item, at any depth. `charge` is called for each list and item. */
export function mapItems(
  given: unknown,
  limits: Limits,
  convertOne: (value: unknown) => unknown,
  charge?: () => void,
  depth: number = 1,
): unknown {
  charge?.();
  if (!isCollection(given)) return convertOne(given);
  checkLimit(limits, "nesting", depth);
  return Array.from(given, (item) => mapItems(item, limits, convertOne, charge, depth + 1));
}

/** Applies a formatter that is for one kind of value. */
export function convert<Value>(
  given: unknown,
  { name, args, text }: Call,
  run: FormatRun,
  read: (value: unknown, run: FormatRun) => Value | undefined,
  write: (value: Value, args: readonly string[], run: FormatRun) => unknown,
): unknown {
  const takes = formatterRow(name)!.takes!;
  function convertOne(item: unknown): unknown {
    const value = item ?? (run.settings.strict ? refuseNullItem(run) : "");
    const known = read(value, run);
    if (run.settings.strict) refuseNaN(known);
    return known === undefined
      ? passOrRefuse(value, takes, mustRead(run))
      : refusedByIntl(args.join(), () => write(known, args, run));
  }
  spendOnNewCall(text, STEPS_PER_NEW[takes === "number" ? "number" : "other"], run);
  return mapItems(given, run.settings.limits, convertOne, () => spendSteps(run, STEPS_PER_CALL));
}

/** The entry of `table` that an argument names. */
export function choose<Value>(table: Readonly<Record<string, Value>>, argument: string): Value {
  return hasOwn(table, argument)
    ? table[argument]!
    : invalidFormat(argument, `is none of ${Object.keys(table).join(", ")}`);
}
