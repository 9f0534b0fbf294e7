// A format as steps that were settled ahead of time. They run in the engine's loop, with the engine's functions.
import type { Apply, ReadyStep, StepRun, Values } from "../../formats/context";
import { isHandled, unlessRefused } from "../../formats/format-value";
import type { FormatterRow } from "../../formats/formatters/table";
import { givesWay, runSteps } from "../../formats/run-steps";
import { expectCurrency, expectNow, expectTimeZone } from "../../options/expect-formats";
import type { EscapeName } from "../../render/escapes";
import { hostOf } from "../../render/host";
import type { Numeric } from "../../values/decimal";
import { formatMethodOf, readValue } from "../../values/read-value";
import { isTrusted } from "../../values/trusted";
import { unprintable } from "../../values/value-errors";
import type { CompiledCall } from "./call";
import { emitFormatted, type CompiledFormat } from "./formats";
import { ANY_VALUE, formatIn, formatItselfIn, refuseAbsent, type BuiltInFormat } from "./print";
import { required } from "./read";
import { numberIn } from "./values";

export interface CompiledRun extends StepRun {
  readonly call: CompiledCall;
  readonly path: string;
}

export type CompiledStep = Apply<CompiledRun>;

/** `values` has only the members that these steps need, and `last` prints what they leave. */
export function stepsFormat(
  steps: readonly ReadyStep<CompiledRun>[],
  last: BuiltInFormat,
  values: Values,
  hasDefault?: true,
): CompiledFormat {
  return (call, value, data, path, escape) => {
    const { locale, limits, timeZone } = call;
    const run = { settings: { locale, limits, timeZone }, values, steps: 0, call, data, path };
    const given = (hasDefault ? value : required(value, path)) ?? null;
    if (typeof given === "function") unprintable(given);
    const result = runSteps(given, steps, run);
    const ownEscape = isTrusted(result) ? undefined : escape;
    return emitFormatted(call, formatIn(call, result, last), value, ownEscape);
  };
}

export function textInRun(value: unknown, { call }: CompiledRun): string {
  return formatIn(call, value, ANY_VALUE);
}

export function numberInRun(value: unknown, { call }: CompiledRun): Numeric | undefined {
  return numberIn(call, value);
}

export function standInStep(standsIn: FormatterRow["standsIn"], text: string): CompiledStep {
  return (value) => (givesWay(value, standsIn) ? text : value);
}

/** For a step that takes a date. */
export function withZone(step: CompiledStep): CompiledStep {
  return (value, run) => {
    if (run.call.timeZone !== undefined) expectTimeZone(run.call.timeZone);
    return step(value, run);
  };
}

export function withNow(step: CompiledStep): CompiledStep {
  return (value, run) => {
    const now = run.call.now === undefined ? undefined : expectNow(run.call.now);
    return step(value, { ...run, settings: { ...run.settings, now } });
  };
}

export function withCurrency(step: CompiledStep): CompiledStep {
  return (value, run) => {
    const currency =
      run.call.currency === undefined ? undefined : expectCurrency(run.call.currency);
    return step(value, { ...run, settings: { ...run.settings, currency } });
  };
}

/** React's own escaping replaces the option. */
export function withEscape(step: CompiledStep, escape: EscapeName): CompiledStep {
  return (value, run) =>
    step(value, hostOf(run.call.tags) ? run : { ...run, settings: { ...run.settings, escape } });
}

/** For a step whose name a value's own method may already answer to. */
export function yielding(text: string, step: CompiledStep): CompiledStep {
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
export function heeding(text: string, step: CompiledStep): CompiledStep {
  return (value, run) =>
    typeof value === "string" && isHandled(text, run) ? value : step(value, run);
}
