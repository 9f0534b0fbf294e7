// How a formatter gets a value of its own kind: text, a number, a date or a duration.
import { checkLimit } from "../../base/limits";
import { isCollection } from "../../resolve/kinds";
import { ExactNumber } from "../../values/arithmetic";
import { asDateTime, isTimestamp, type DateTime } from "../../values/date-time";
import type { Numeric } from "../../values/decimal";
import { asDuration, Duration } from "../../values/duration";
import { refusedByIntl, type Driver, type StepRun } from "../context";
import { refuseKind } from "../strict";
import type { Takes } from "./table";

export const onValue: Driver<unknown> = (formatter, value, args, run) =>
  formatter(args, run)(value);

export const onText: Driver<string> = (formatter, value, args, run) =>
  formatter(args, run)(run.values.textOf(value, run));

/** As with .NET formats, a list is taken item by item, at any depth. Text that is not of the kind stays as it is, unless it is a timestamp. */
function onEach<Value>(
  takes: Takes,
  read: (value: unknown, run: StepRun) => Value | undefined,
  [formatter, item, args, run]: Parameters<Driver<Value>>,
  depth: number = 1,
): unknown {
  const { rows, limits } = run.settings;
  const isList = isCollection(item);
  const value = item ?? "";
  const known = isList ? undefined : read(value, run);
  rows?.vet?.(item, isList ? item : known, takes, run);
  if (known !== undefined) return refusedByIntl(args, () => formatter(args, run)(known));
  if (!isList) {
    const passes = typeof value === "string" && (takes === "number" || !isTimestamp(value));
    return passes ? value : refuseKind(value, takes);
  }
  checkLimit(limits, "nesting", depth);
  return Array.from(item, (each) => onEach(takes, read, [formatter, each, args, run], depth + 1));
}

function readNumber(value: unknown, run: StepRun): Numeric | undefined {
  return run.values.numberIn(value, run);
}

export const onNumbers: Driver<Numeric> = (formatter, value, args, run) =>
  onEach("number", readNumber, [formatter, ExactNumber.unwrap(value), args, run]);

export const onDates: Driver<DateTime> = (...given) => onEach("date", asDateTime, given);

export const onDurations: Driver<Duration> = (...given) => onEach("duration", asDuration, given);
