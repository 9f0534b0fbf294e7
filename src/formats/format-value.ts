// Any value under one .NET format or none, and the hooks that may answer first.
import { FormatWithError } from "../base/errors";
import { isDate, isError, isObject } from "../resolve/kinds";
import type { Handler } from "../resolve/resolve";
import type { formatSymbol } from "../resolve/symbols";
import { toNumeric, type Numeric } from "../values/decimal";
import {
  asNumber,
  formatMethodOf,
  isGuid,
  isNumber,
  readValue,
  type Plain,
} from "../values/read-value";
import { unknownFormat } from "./chain";
import { spendSteps, type FormatContext, type FormatRun, type ValueRun } from "./context";
import { patternOf, type Pattern } from "./pattern";
import { joinItems, printPlain } from "./print";
import { mustRead, refuseBareTime, refuseTimestamp, refuseUnread } from "./strict";

/** A value that formats itself, like .NET's `IFormattable`. Return `undefined` to pass. */
export interface Formattable {
  [formatSymbol](format: string, context: FormatContext): unknown;
}

export function contextFor(
  run: ValueRun,
  args: readonly string[] = [],
  self?: unknown,
): FormatContext {
  return {
    // A formatter may change its copy; the template's own are cached.
    args: [...args],
    locale: run.settings.locale.tag,
    timeZone: run.settings.timeZone,
    format: (value: unknown, text: string = ""): string =>
      run.values.formatForUser(value, text, run, value === self),
  };
}

/** What the value's own method makes of the format; undefined if it has none, or passes. */
export function formatItself(value: unknown, format: string, run: ValueRun): unknown {
  return formatMethodOf(value)?.call(value, format, contextFor(run, [], value));
}

/** What a value that formats itself gives for no format; any other value as it is. */
export function unwrap(value: unknown, run: ValueRun): unknown {
  return formatItself(value, "", run) ?? value;
}

/** The number that a value is, or that it formats itself as. */
export function numberIn(value: unknown, run: FormatRun): Numeric | undefined {
  return asNumber(unwrap(value, run));
}

/** Past this length, each two characters of a pattern cost a step. */
export const ORDINARY_PATTERN = 48;

/** How the dates start that do not start with a digit. */
const SPELT_DATE = /^(\/Date\(|(Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*(,\s*\d|,?\s+\w+\s+\w+\s+\d))/i;

/** How the intervals start that have a sign or a mark in another place: `P-1D`, `@ 1 day` and `+0-0 -1 +2:03:00`. */
const SIGNED_INTERVAL = /^(\+?P-\d+[YMWD]|\+P[\dT]|@ -?\d|\+\d+(-\d+ [-+]\d+)? [-+]?\d+:)/;

/** Hands the value to the row that its shape calls for. Undefined where the pattern does not apply. */
export function formatByRow(
  value: unknown,
  plain: Plain | undefined,
  pattern: Pattern,
  run: Pick<FormatRun, "settings" | "steps">,
): string | undefined {
  const { settings } = run;
  const { length } = pattern.text;
  if (length > ORDINARY_PATTERN) spendSteps(run, (length - ORDINARY_PATTERN) / 2);
  const { numbers, dateOrDuration } = settings.rows;
  const text = typeof plain === "string" ? plain : "";
  const number = toNumeric(plain);
  if (number !== undefined || isGuid(text)) {
    const { format } = numbers ?? settings.lacks("numbers", pattern.text);
    return format(number ?? text, value, pattern, settings);
  }
  const showsTime = pattern.showsDate || pattern.showsDuration;
  const start = showsTime ? text.trimStart() : text;
  const mayBeDuration =
    /^-?(P[\dT]|[\d.]+:)/.test(start) || (showsTime && SIGNED_INTERVAL.test(start));
  const mayBeDate = /^-*\d/.test(start) || (pattern.showsDate && SPELT_DATE.test(start));
  if (!mayBeDuration && !mayBeDate && !isObject(value)) return undefined;
  const format =
    dateOrDuration ?? settings.lacks(mayBeDuration ? "durations" : "dates", pattern.text);
  return format(value, pattern, settings);
}

export function formatBuiltIn(
  value: unknown,
  pattern: Pattern | undefined,
  run: FormatRun,
  depth: number = 1,
): string {
  const plain = readValue(value);
  if (isDate(plain)) pattern ??= patternOf("G");
  else if (isObject(plain)) {
    return joinItems(plain, run, depth, (item) => formatValue(item, pattern, run, depth + 1));
  }
  const mayGuess = run.settings.strict && !run.described;
  if (mayGuess && pattern) refuseTimestamp(plain, pattern);
  const formatted = pattern && formatByRow(value, plain, pattern, run);
  if (formatted !== undefined) return formatted;
  const text = printPlain(value, plain, run.settings.locale);
  if (mayGuess && !pattern) refuseBareTime(value);
  if (pattern && plain !== null && mustRead(run)) refuseUnread(value, pattern, run);
  return text;
}

export function formatValue(
  value: unknown,
  pattern: Pattern | undefined,
  run: FormatRun,
  depth: number = 1,
): string {
  const own = formatItself(value, pattern?.text ?? "", run);
  return own === undefined
    ? formatBuiltIn(value, pattern, run, depth)
    : formatBuiltIn(own, undefined, run, depth);
}

/** The value with no format and no `customFormat`. */
export function textOf(value: unknown, run: FormatRun): string {
  return typeof value === "string" ? value : formatValue(value, undefined, run);
}

export function applyPattern(value: unknown, pattern: Pattern, run: FormatRun): unknown {
  if (!pattern.word) return formatValue(value, pattern, run);
  const own = formatItself(value, pattern.text, run);
  if (own !== undefined) return own;
  // A handler saw the format, so its text has already taken it into account.
  if (typeof run.data === "function" && typeof value === "string") return value;
  throw unknownFormat(pattern, run.settings);
}

/** What `customFormat` makes of the value; undefined if there is none, or it passes. */
export function offer(value: unknown, format: string, run: FormatRun): unknown {
  return value === null ? undefined : run.settings.customFormat?.(value, format, contextFor(run));
}

/** A value that refuses a name leaves it to us. Compiled messages have their own classes of error, so those go by name. */
export function unlessRefused(ask: () => unknown): unknown {
  try {
    return ask();
  } catch (error) {
    const isRefusal =
      error instanceof FormatWithError || (isError(error) && error.name === "ValueFormatError");
    if (isRefusal) return undefined;
    throw error;
  }
}

/** Whether a handler as the data has its own meaning for this step, as it shows by giving another text. */
export function isHandled(text: string, { data, path }: Pick<FormatRun, "data" | "path">): boolean {
  if (typeof data !== "function" || data.length < 2 || path === undefined) return false;
  const [given, bare] = [text, undefined].map((format) => (data as Handler)(path, format));
  return given !== (typeof given === "string" && isNumber(bare) ? String(bare) : bare);
}
