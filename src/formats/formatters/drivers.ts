// How a formatter gets a value of its own kind: text, a number, a date or a duration.
import { checkLimit } from "../../base/limits";
import { isCollection } from "../../resolve/kinds";
import { asDateTime, isTimestamp, type DateTime } from "../../values/date-time";
import type { Numeric } from "../../values/decimal";
import { asDuration, Duration } from "../../values/duration";
import { refusedByIntl, type Driver } from "../context";
import { refuseKind } from "../strict";
import type { Takes } from "./table";

export const onValue: Driver<unknown> = (formatter, value, args, run) =>
  formatter(args, run)(value);

export const onText: Driver<string> = (formatter, value, args, run) =>
  formatter(args, run)(run.values.textOf(value, run));

/** As with .NET formats, a list is taken item by item, at any depth. Text that is not of the kind stays as it is, unless it is a timestamp. */
function onEach<Value>(
  takes: Takes,
  read: (value: unknown) => Value | undefined,
  ...[formatter, given, args, run]: Parameters<Driver<Value>>
): unknown {
  function convert(item: unknown, depth: number): unknown {
    if (isCollection(item)) {
      run.settings.rows?.vet?.(item, item, takes, run);
      checkLimit(run.settings.limits, "nesting", depth);
      return Array.from(item, (each) => convert(each, depth + 1));
    }
    const value = item ?? "";
    const known = read(value);
    run.settings.rows?.vet?.(item, known, takes, run);
    if (known !== undefined) return refusedByIntl(args, () => formatter(args, run)(known));
    const passes = typeof value === "string" && (takes === "number" || !isTimestamp(value));
    return passes ? value : refuseKind(value, takes);
  }
  return convert(given, 1);
}

export const onNumbers: Driver<Numeric> = (formatter, value, args, run) =>
  onEach("number", (each) => run.values.numberIn(each, run), formatter, value, args, run);

export const onDates: Driver<DateTime> = (...given) => onEach("date", asDateTime, ...given);

export const onDurations: Driver<Duration> = (...given) => onEach("duration", asDuration, ...given);
