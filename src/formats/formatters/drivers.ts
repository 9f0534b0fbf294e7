// How a formatter gets a value of its own kind: text, a number, a date or a duration.
import { checkLimit } from "../../base/limits";
import { isCollection } from "../../resolve/kinds";
import { ExactNumber } from "../../values/arithmetic";
import { asDateTime, type DateTime } from "../../values/date-time";
import type { Numeric } from "../../values/decimal";
import { asDuration, Duration } from "../../values/duration";
import {
  refusedByIntl,
  type Apply,
  type ArgumentReader,
  type BuiltIn,
  type Driver,
  type StepRun,
} from "../context";
import { passOrRefuse } from "../strict";
import type { Takes } from "./table";

export const onValue: Driver<unknown> = (formatter, argumentsIn) => (value, run) =>
  formatter(argumentsIn(run), run)(value);

export const onText: Driver<string> = (formatter, argumentsIn) => (value, run) =>
  formatter(argumentsIn(run), run)(run.values.textOf(value, run));

/** As with .NET formats, a list is taken item by item, at any depth. */
function onEach<Value>(
  takes: Takes,
  read: (value: unknown, run: StepRun) => Value | undefined,
  formatter: BuiltIn<Value>,
  argumentsIn: ArgumentReader,
): Apply {
  function convert(item: unknown, args: readonly string[], run: StepRun, depth: number): unknown {
    const isList = isCollection(item);
    const known = isList ? undefined : read(item ?? "", run);
    run.settings.rows?.vet?.(item, isList || known, takes, run);
    if (known !== undefined) return refusedByIntl(args, () => formatter(args, run)(known));
    if (!isList) return passOrRefuse(item ?? "", takes);
    checkLimit(run.settings.limits, "nesting", depth);
    return Array.from(item, (each) => convert(each, args, run, depth + 1));
  }
  return (value, run) => convert(value, argumentsIn(run), run, 1);
}

export const onNumbers: Driver<Numeric> = (...given) => {
  const step = onEach("number", (value, run) => run.values.numberIn(value, run), ...given);
  return (value, run) => step(ExactNumber.unwrap(value), run);
};

export const onDates: Driver<DateTime> = (...given) => onEach("date", asDateTime, ...given);

export const onDurations: Driver<Duration> = (...given) => onEach("duration", asDuration, ...given);
