// A format as steps that were settled ahead of time. Each brings its own formatter, and the reader of its own kind of value.
import { isHandled, unlessRefused } from "../../formats/apply-steps";
import { refusedByIntl, type Convert, type StepRun } from "../../formats/context";
import type { Column } from "../../formats/formatters/columns";
import { mapItems, passOrRefuse } from "../../formats/formatters/convert";
import type { PhraseOptions } from "../../formats/formatters/intl-numbers";
import { compute } from "../../formats/formatters/sums";
import type { Takes } from "../../formats/formatters/table";
import { slice } from "../../formats/formatters/text";
import { holdsNumber } from "../../formats/number-text";
import { numberPhrase } from "../../locale/phrases";
import { expectNow, expectTimeZone } from "../../options/expect-formats";
import type { EscapeName } from "../../render/escapes";
import { hostOf } from "../../render/host";
import { asDateTime, type DateTime } from "../../values/date-time";
import type { Numeric } from "../../values/decimal";
import { asDuration, type Duration } from "../../values/duration";
import { formatMethodOf, isBlank, readValue } from "../../values/read-value";
import { isTrusted } from "../../values/trusted";
import { unprintable } from "../../values/value-errors";
import type { CompiledCall } from "./call";
import { emitFormatted, type CompiledFormat } from "./formats";
import { ANY_VALUE, formatIn, formatItselfIn, refuseAbsent, type BuiltInFormat } from "./print";
import { required } from "./read";
import { emit, numberIn } from "./values";

export interface CompiledRun extends StepRun {
  readonly call: CompiledCall;
  readonly data: unknown;
  readonly path: string;
}

export type Step = (value: unknown, run: CompiledRun) => unknown;

type Args = readonly string[];

/** Null goes past each step that does not take it. `last` prints what they leave. */
export function stepsFormat(
  steps: readonly (readonly [Step, takesNull?: true])[],
  last: BuiltInFormat,
  hasDefault?: true,
): CompiledFormat {
  return (call, value, data, path, escape) => {
    const { locale, limits } = call;
    const run = { settings: { locale, limits }, steps: 0, call, data, path };
    let result = (hasDefault ? value : required(value, path)) ?? null;
    if (typeof result === "function") unprintable(result);
    for (const [step, takesNull] of steps) {
      if (result !== null || takesNull) result = step(result, run) ?? null;
    }
    return isTrusted(result)
      ? emit(call, result.toString(), value)
      : emitFormatted(call, formatIn(call, result, last), value, escape);
  };
}

export function textStep(write: Convert<string>, args: Args): Step {
  return (value, run) => write(formatIn(run.call, value, ANY_VALUE), args, run);
}

export function sliceStep(args: Args): Step {
  return (value, run) => slice(value, args, run, (each) => formatIn(run.call, each, ANY_VALUE));
}

/** `escape` is the option, which React's own escaping replaces. */
export function columnStep(column: Column, args: Args, escape?: EscapeName): Step {
  return (value, run) => {
    const { call, settings } = run;
    const escaped =
      escape && !hostOf(call.tags) ? { ...run, settings: { ...settings, escape } } : run;
    return column(value, args, escaped, (each) => formatIn(call, each, ANY_VALUE));
  };
}

/** For a number format that a column follows. */
export function beforeColumn(step: Step, isForDatesToo: boolean): Step {
  return (value, run) => {
    run.hasNumberText ||= holdsNumber(value, isForDatesToo);
    return step(value, run);
  };
}

export function defaultStep([text]: Args): Step {
  return (value) => value ?? text;
}

export function orStep([text]: Args): Step {
  return (value) => (value === null || isBlank(value) ? text : value);
}

export function sumStep(name: string, args: Args): Step {
  return (value, run) =>
    compute(value, { name, args }, run, (each) => numberIn(run.call, each), false);
}

/** A compiled message has no `strict`, and keeps no account of costs. */
function converting<Value>(
  takes: Takes,
  read: (value: unknown, run: CompiledRun) => Value | undefined,
  write: Convert<Value>,
  args: Args,
): Step {
  return (given, run) =>
    mapItems(given, run.settings.limits, (item) => {
      const value = item ?? "";
      const known = read(value, run);
      return known === undefined
        ? passOrRefuse(value, takes, false)
        : refusedByIntl(args.join(), () => write(known, args, run));
    });
}

export function numberStep(write: Convert<Numeric>, args: Args): Step {
  return converting("number", (value, { call }) => numberIn(call, value), write, args);
}

export function phraseStep(options: PhraseOptions, args: Args): Step {
  return numberStep((number, _, run) => numberPhrase(number, run.settings.locale, options), args);
}

export function durationStep(write: Convert<Duration>, args: Args): Step {
  return converting("duration", asDuration, write, args);
}

export function dateStep(write: Convert<DateTime>, args: Args): Step {
  const step = converting("date", asDateTime, write, args);
  return (value, run) => {
    const { timeZone: given } = run.call;
    const timeZone = given === undefined ? given : expectTimeZone(given);
    return step(value, { ...run, settings: { ...run.settings, timeZone } });
  };
}

/** For a step that measures from the option `now`. */
export function timed(step: Step): Step {
  return (value, run) => {
    const now = run.call.now === undefined ? undefined : expectNow(run.call.now);
    return step(value, { ...run, settings: { ...run.settings, now } });
  };
}

/** For a step whose name a value's own method may already answer to. */
export function yielding(text: string, step: Step): Step {
  return (value, run) => {
    const format: BuiltInFormat = {
      text,
      write: (call, inner) =>
        formatIn(call, step(formatMethodOf(inner) ? readValue(inner) : inner, run), ANY_VALUE),
      find: (asked) => (asked ? refuseAbsent(asked) : ANY_VALUE),
    };
    const own = unlessRefused(() => formatItselfIn(run.call, value, format));
    return own === undefined ? step(value, run) : own;
  };
}

/** For a step whose name a handler as the data may already answer to. */
export function heeding(text: string, step: Step): Step {
  return (value, run) =>
    typeof value === "string" && isHandled(text, run) ? value : step(value, run);
}
