// Any value under any format, the general way: the hooks, the named formatters and .NET's formats.
import { FormatWithError } from "../errors";
import { checkLimit } from "../limits";
import type { Call } from "../parse/scanner";
import { isDate, isError, isObject } from "../resolve/kinds";
import type { Handler } from "../resolve/resolve";
import type { formatSymbol } from "../resolve/symbols";
import { toNumeric, type Numeric } from "../values/decimal";
import {
  asNumber,
  formatMethodOf,
  isBlank,
  isGuid,
  readValue,
  type Plain,
} from "../values/read-value";
import { isTrusted, type Trusted } from "../values/trusted";
import { unprintable } from "../values/value-errors";
import { isCall, splitChain, unknownFormat, type Chain, type Step } from "./chain";
import { invalidFormat, spendSteps, type FormatContext, type FormatRun } from "./context";
import { formatterRow, isUsersFormatter, type FormatterRow } from "./formatters/table";
import { patternOf, type Pattern } from "./pattern";
import { joinItems, printPlain } from "./print";
import { mustRead, refuseBareTime, refuseUnread } from "./strict";

/** A value that formats itself, like .NET's `IFormattable`. Return `undefined` to pass. */
export interface Formattable {
  [formatSymbol](format: string, context: FormatContext): unknown;
}

/** `format` here skips the own method of `self`, so that the method can fall back on it. */
function contextFor(run: FormatRun, args: readonly string[] = [], self?: unknown): FormatContext {
  return {
    // A formatter may change its copy; the template's own are cached.
    args: [...args],
    locale: run.settings.locale.tag,
    timeZone: run.settings.timeZone,
    format: (value: unknown, text: string = ""): string =>
      formatForUser(value, text, run, value === self),
  };
}

/** Built-in names come first, so that a user's formatter can wrap the one that it hides. */
function formatForUser(value: unknown, format: string, run: FormatRun, isSelf: boolean): string {
  const chain = format ? splitChain(format, run.settings) : undefined;
  if (!chain || chain.only) return (isSelf ? formatBuiltIn : formatValue)(value, chain?.only, run);
  const first = (isSelf ? readValue(value) : value) ?? null;
  return textOf(applySteps(first, chain, run, applyBuiltInStep), run);
}

function applyBuiltInStep(value: unknown, step: Step, _: Chain, run: FormatRun): unknown {
  return (
    (isCall(step) ? callFormatter(step, value, run, true) : applyPattern(value, step, run)) ?? null
  );
}

function applySteps(
  value: unknown,
  chain: Chain,
  run: FormatRun,
  apply: typeof applyStep,
): unknown {
  const { settings } = run;
  let result = value;
  let hasNumberText = false;
  for (const step of chain.steps) {
    run.hasNumberText = hasNumberText;
    hasNumberText ||= chain.hasLateColumn && !!settings.rows.writesNumber?.(step, result, settings);
    result = apply(result, step, chain, run);
  }
  return result;
}

/** What the value's own method makes of the format; undefined if it has none, or passes. */
function formatItself(value: unknown, format: string, run: FormatRun): unknown {
  return formatMethodOf(value)?.call(value, format, contextFor(run, [], value));
}

/** What a value that formats itself gives for no format; any other value as it is. */
export function unwrap(value: unknown, run: FormatRun): unknown {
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

function formatBuiltIn(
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
  const formatted = pattern && formatByRow(value, plain, pattern, run);
  if (formatted !== undefined) return formatted;
  const text = printPlain(value, plain, run.settings.locale);
  if (run.settings.strict && plain !== null) {
    if (!pattern) refuseBareTime(value);
    else if (mustRead(run)) refuseUnread(value, pattern, run);
  }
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

function applyPattern(value: unknown, pattern: Pattern, run: FormatRun): unknown {
  if (!pattern.word) return formatValue(value, pattern, run);
  const own = formatItself(value, pattern.text, run);
  if (own !== undefined) return own;
  // A handler saw the format, so its text has already taken it into account.
  if (typeof run.data === "function" && typeof value === "string") return value;
  throw unknownFormat(pattern, run.settings);
}

function offer(value: unknown, format: string, run: FormatRun): unknown {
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
  const ask = data as Handler;
  return ask(path, text) !== ask(path, undefined);
}

function callBuiltIn(row: FormatterRow, call: Call, value: unknown, run: FormatRun): unknown {
  const { name, args, text } = call;
  const { rows, lacks } = run.settings;
  const formatter = row.feature && (rows.formatters?.[name] ?? lacks(row.feature, name));
  const custom = row.yields && offer(value, text, run);
  if (custom !== undefined) return custom;
  const own = row.yields && unlessRefused(() => formatItself(value, text, run));
  if (own !== undefined) return own;
  if (row.heedsHandler && typeof value === "string" && isHandled(text, run)) return value;
  const [least, most] = row.args;
  if (args.length < least || args.length > most) {
    const hint = row.computes && /\d,\d/.test(text) ? "; write a number as 1000.5" : "";
    invalidFormat(name, `takes ${least < most ? `${least} or ` : ""}${most} argument(s)${hint}`);
  }
  if (formatter) return formatter(value, call, run);
  if (name === "default") return value ?? run.fallbacks?.(args[0]!) ?? args[0];
  if (value !== null && !isBlank(value)) return value;
  const fallback = run.fallbacks?.(args[0]!);
  run.hasStandIn = fallback === undefined || isBlank(fallback);
  return fallback === undefined ? args[0] : fallback;
}

export function callFormatter(
  call: Call,
  value: unknown,
  run: FormatRun,
  prefersBuiltIn?: boolean,
): unknown {
  const { name, args } = call;
  const { settings } = run;
  const row = formatterRow(name);
  // A formatter of the user's that had its name before ours did is not called for null.
  const takesNull = row?.takesNull && !(row.yields && isUsersFormatter(name, settings));
  if (value === null && !takesNull) return null;
  spendSteps(run, 1);
  const result =
    row && (prefersBuiltIn || !isUsersFormatter(name, settings))
      ? callBuiltIn(row, call, value, run)
      : settings.formatters![name]!(value, contextFor(run, args));
  if (typeof result === "string") {
    checkLimit(settings.limits, "output", (run.characters += result.length));
  }
  return result ?? null;
}

function applyStep(value: unknown, step: Step, chain: Chain, run: FormatRun): unknown {
  if (isCall(step)) return callFormatter(step, value, run);
  if (value === null) return null;
  const custom = step.text === chain.text ? undefined : offer(value, step.text, run);
  return custom === undefined ? applyPattern(value, step, run) : custom;
}

/** Whether the text of a `default` or an `or` will stand in for the value. */
function givesWay(value: unknown, { steps, hasDefault, defaultsToData }: Chain): boolean {
  if (!hasDefault) return false;
  if (value === null) return !defaultsToData;
  return steps.some((step) => isCall(step) && step.name === "or") && isBlank(value);
}

/** The value's text; still marked as trusted only if no step rewrote it. */
export function applyChain(value: unknown, chain: Chain, run: FormatRun): string | Trusted {
  const { customFormat, checkBare, strict } = run.settings;
  if (strict) run.hasStandIn = givesWay(value, chain);
  if (chain.only && !customFormat) return formatValue(value, chain.only, run);
  if (typeof value === "function") unprintable(value);
  if (!chain.text) checkBare?.(value);
  const custom = offer(value, chain.text, run);
  const result = custom === undefined ? applySteps(value, chain, run, applyStep) : custom;
  return typeof result === "string" || isTrusted(result) ? result : textOf(result, run);
}
