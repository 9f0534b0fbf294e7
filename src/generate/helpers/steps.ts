// A format as steps that were settled ahead of time. They run in the engine's loop, with the engine's functions.
import type { Apply, ReadyStep, StepRun, Values } from "../../formats/context";
import { isHandled, unlessRefused } from "../../formats/format-value";
import type { FormatterRow } from "../../formats/formatters/table";
import { givesWay, runSteps } from "../../formats/run-steps";
import { expectCurrency, expectNow, expectTimeZone } from "../../options/expect-formats";
import type { EscapeName } from "../../render/escapes";
import { hostOf } from "../../render/host";
import { toArgumentText } from "../../render/inputs";
import type { Numeric } from "../../values/decimal";
import { formatMethodOf, readValue } from "../../values/read-value";
import { unprintable } from "../../values/value-errors";
import type { CompiledCall } from "./call";
import { emit } from "./finish";
import type { CompiledFormat } from "./formats";
import { ANY_VALUE, formatIn, formatItselfIn, refuseAbsent, type BuiltInFormat } from "./print";
import { required } from "./read";
import { numberIn } from "./values";

export interface CompiledRun extends StepRun {
  readonly call: CompiledCall;
  readonly path: string;
  /** The texts of the format's placeholders, in their order. */
  readonly inputs?: readonly string[] | undefined;
}

export type CompiledStep = Apply<CompiledRun>;

/** `values` has only the members that these steps need, and `last` prints what they leave. */
export function stepsFormat(
  steps: readonly ReadyStep<CompiledRun>[],
  last: BuiltInFormat,
  values: Values,
  hasDefault?: true,
): CompiledFormat {
  return (call, value, data, path, finish, inputs) => {
    const { locale, limits, timeZone, strict = false } = call;
    const run = {
      settings: { locale, limits, timeZone, strict },
      values,
      steps: 0,
      call,
      data,
      path,
      inputs,
    };
    const given = (hasDefault ? value : required(value, path)) ?? null;
    if (typeof given === "function") unprintable(given);
    const result = runSteps(given, steps, run);
    return emit(call, formatIn(call, result, last), value, finish, result);
  };
}

/** The text of a placeholder that is an argument. */
export function argumentText(
  { locale, limits }: CompiledCall,
  value: unknown,
  path: string,
): string {
  return toArgumentText(required(value, path), { settings: { locale, limits }, steps: 0 });
}

/** A step's text, as a value's own method or a handler is shown it. */
type StepText = (run: CompiledRun) => string;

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
export function yielding(textIn: StepText, step: CompiledStep): CompiledStep {
  return (value, run) => {
    const format: BuiltInFormat = {
      text: textIn(run),
      write: (call, inner) =>
        formatIn(call, step(formatMethodOf(inner) ? readValue(inner) : inner, run), ANY_VALUE),
      find: (asked) => (asked ? refuseAbsent(asked) : ANY_VALUE),
    };
    const own = unlessRefused(() => formatItselfIn(run.call, value, format));
    return own === undefined ? step(value, run) : own;
  };
}

/** For a step whose name a handler as the data may already answer to. */
export function heeding(textIn: StepText, step: CompiledStep): CompiledStep {
  return (value, run) =>
    typeof value === "string" && isHandled(textIn(run), run) ? value : step(value, run);
}
