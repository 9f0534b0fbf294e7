// A call of `formatWith` that the plug-in has compiled. Only its reader is left to be settled when it runs.
import { oncePer } from "../../base/cache";
import { FormatWithError, invalidOption } from "../../base/errors";
import { asText } from "../../base/expect";
import { OURS } from "../../base/facts";
import { defaultLimits } from "../../base/limits";
import { MINUTE } from "../../base/time-units";
import { generalDate } from "../../locale/general-date";
import { findLocale } from "../../locale/locale";
import { zoneOf } from "../../locale/zone";
import { expectCurrency, expectNow, expectTimeZone } from "../../options/expect-formats";
import type { Options } from "../../options/options";
import { toSettings } from "../../options/to-settings";
import { bindNodes } from "../../render/bind";
import { renderText } from "../../render/program";
import type { Program, Settings } from "../../render/types";
import { isDate, isObject } from "../../resolve/kinds";
import { boundSymbol } from "../../resolve/symbols";
import { timeOfDate } from "../../values/date-time";
import { toOurs, type CompiledCall } from "./call";
import { settingsOfKit, type Kit } from "./formats";
import { ANY_VALUE, writeBuiltIn, type BuiltInFormat } from "./print";
import type { Tree } from "./tree";

/** The function whose call was compiled, where that has options bound to it. */
type Holder = { readonly [boundSymbol]?: Options } | undefined;

/** A minifier takes `"".formatWith` for undefined. */
export function method(): Holder {
  return (String.prototype as { formatWith?: object }).formatWith;
}

const NO_OPTIONS: Options = {};

function boundTo(holder: Holder): Options {
  if (!holder) return NO_OPTIONS;
  return (
    holder[boundSymbol] ?? invalidOption("exclude", "given this file, whose formatWith is not ours")
  );
}

export const READER_OPTIONS = /^(locale|timeZone|currency|now)$/;

/** The options that code was compiled for, as one text. Those that may change at run time are left out, and so are the usual values. */
export function describeFixed(options: object): string {
  const described = Object.entries(options).flatMap(([name, value]: [string, unknown]) => {
    if (!value || READER_OPTIONS.test(name)) return [];
    const isSpelt = name === "delimiters" || (!isObject(value) && typeof value !== "function");
    const text = `${name}: ${name === "formatters" ? Object.keys(value).sort().join() : isSpelt ? `${value as string}` : "…"}`;
    return /: (both|throw|<,>|)$/.test(text) ? [] : text;
  });
  return `{${described.sort().join("; ")}}`;
}

/** `expected` describes the plug-in's `defaults`, for a call of the method. */
function requireExpected(bound: Options, expected: string | undefined): void {
  const found = expected && describeFixed(bound);
  if (found === expected) return;
  invalidOption(
    "defaults",
    `what setDefaults has been given by the time of the call, but the plug-in has ${expected} and setDefaults ${found}`,
  );
}

/** A call has the code for zones already, so it moves a Date to its wall clock as the engine does. */
const WITH_DATES: BuiltInFormat = {
  text: "",
  write(call, value) {
    if (!isDate(value)) return ANY_VALUE.write(call, value);
    const time = timeOfDate(value);
    return generalDate(time + zoneOf(call.timeZone).offsetAt(time) * MINUTE, call.locale, "UTC");
  },
};

function printAny(value: unknown, call: CompiledCall): string {
  return writeBuiltIn(call, value, WITH_DATES, 0);
}

type Reader = Pick<Options, "locale" | "timeZone" | "currency" | "now">;

function toCall({ locale: tag = "en-US", timeZone, currency, now }: Reader): CompiledCall {
  const locale = findLocale(asText(tag)) ?? invalidOption("locale", "a known language tag");
  if (timeZone !== undefined) expectTimeZone(timeZone);
  if (currency !== undefined) expectCurrency(currency);
  if (now !== undefined) expectNow(now);
  return { locale, language: locale, limits: defaultLimits, timeZone, currency, now, printAny };
}

/** Gives the call for one place in the code, which mostly has the same reader each time. */
export function callsFor(
  expected?: string,
  adapt: (call: CompiledCall) => CompiledCall = (call) => call,
): (holder: Holder, options?: Options) => CompiledCall {
  let last: (Reader & { bound: Options; call: CompiledCall }) | undefined;
  return (holder, options = NO_OPTIONS) => {
    const bound = boundTo(holder);
    const {
      locale = bound.locale,
      timeZone = bound.timeZone,
      currency = bound.currency,
      now = bound.now,
    } = options;
    const isSame =
      last?.bound === bound &&
      last.locale === locale &&
      last.timeZone === timeZone &&
      last.currency === currency &&
      last.now === now;
    if (!isSame) {
      requireExpected(bound, expected);
      const reader = { locale, timeZone, currency, now };
      last = { locale, timeZone, currency, now, bound, call: adapt(toCall(reader)) };
    }
    return last!.call;
  };
}

/** For a call that has options or constructs with no code of their own: the engine's loop, over a tree parsed ahead. */
export function treeCall(
  { source, nodes, rules }: Tree,
  kit: Kit,
  expected?: string,
): (holder: Holder, data: unknown, options?: Options) => string {
  const base: Settings = {
    ...settingsOfKit(kit),
    ...rules,
    syntax: undefined,
    features: ["dates"],
  };
  const settingsUnder = oncePer(
    (bound: Options) => (requireExpected(bound, expected), toSettings(bound, base)),
  );
  let program: Program | undefined;
  return (holder, data, options) => {
    const settings = toSettings(options, settingsUnder(boundTo(holder)));
    return renderText((program ??= bindNodes(source, nodes, settings)), data, settings);
  };
}

/** The error is an instance of the package's own class, and its stack starts where `compiled` was called. */
export function failInCall(thrown: unknown, compiled: (...given: never[]) => unknown): never {
  const error = toOurs(thrown);
  Object.assign(FormatWithError, { [OURS]: true });
  (Error as Partial<ErrorConstructor>).captureStackTrace?.(error, compiled);
  throw error;
}

/** Stands in for a call of `createFormatter`. Without `create`, every call of its result has been compiled. */
export function bindFormatter(
  create: ((options?: Options) => { formatWith: object }) | undefined,
  options?: Options,
): object {
  if (!create) toCall(options ?? NO_OPTIONS);
  const formatter = create?.(options) ?? { formatWith: {} };
  Object.assign(formatter.formatWith, { [boundSymbol]: { ...options } });
  return formatter;
}

/** Stands in for `setDefaults` under `engine: false`. */
export function setDefaultsAlone(options?: Options): void {
  toCall(options ?? NO_OPTIONS);
  function formatWith(): never {
    const message =
      "This call of formatWith was not compiled, and the plug-in has engine: false; call it on a literal or a const of the same file, or import formatWith";
    throw new FormatWithError("missing-feature", message);
  }
  const value = Object.assign(formatWith, { [boundSymbol]: { ...options } });
  Object.defineProperty(String.prototype, "formatWith", {
    configurable: true,
    writable: true,
    value,
  });
}
