// How a formatter gets a value of its own kind: text, a number, a date or a duration.
import { checkLimit } from "../../base/limits";
import { isCollection } from "../../resolve/kinds";
import { ExactNumber } from "../../values/arithmetic";
import { asDateTime, type DateTime } from "../../values/date-time";
import type { Numeric } from "../../values/decimal";
import { asDuration, Duration } from "../../values/duration";
import { refusedByIntl, type Driver, type StepRun } from "../context";
import { lacksUnit, refuseKind } from "../strict";
import type { Takes } from "./table";

export const onValue: Driver<unknown> = (formatter, argumentsIn) => (value, run) =>
  formatter(argumentsIn(run), run)(value);

export const onText: Driver<string> = (formatter, argumentsIn) => (value, run) =>
  formatter(argumentsIn(run), run)(run.values.textOf(value, run));

/** As with .NET formats, a list is taken item by item, at any depth. Text that is not of the kind stays as it is, unless it is a timestamp. */
function onEach<Value>(
  takes: Takes,
  read: (value: unknown, run: StepRun) => Value | undefined,
): Driver<Value> {
  return (formatter, argumentsIn, vet) => (given, run) => {
    const args = argumentsIn(run);
    function convert(item: unknown, depth: number): unknown {
      const value = item ?? "";
      const known = isCollection(value) ? undefined : read(value, run);
      vet?.(item, known, run);
      if (known !== undefined) return refusedByIntl(args, () => formatter(args, run)(known));
      if (typeof value === "string" && !lacksUnit(value, takes)) return value;
      if (!isCollection(value)) refuseKind(value, takes);
      checkLimit(run.settings.limits, "nesting", depth);
      return Array.from(value, (each) => convert(each, depth + 1));
    }
    return convert(given, 1);
  };
}

export const onNumbers: Driver<Numeric> = (...given) => {
  const step = onEach("number", (value, run) => run.values.numberIn(value, run))(...given);
  return (value, run) => step(ExactNumber.unwrap(value), run);
};

export const onDates: Driver<DateTime> = (...given) => onEach("date", asDateTime)(...given);

export const onDurations: Driver<Duration> = (...given) => onEach("duration", asDuration)(...given);
