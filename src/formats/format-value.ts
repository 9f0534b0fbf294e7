// The built-in formatting: any value, with or without a .NET pattern, to text.
import { ValueFormatError } from "../errors";
import { checkLimit } from "../limits";
import { isObject, isUsersKey, tagOf } from "../resolve/kinds";
import { formatSymbol } from "../resolve/symbols";
import { describe, spendSteps, type FormatContext, type Job } from "./context";
import { formatDate } from "./date/format-date";
import { toMoment } from "./date/moment";
import type { Formattable } from "./enum-value";
import { formatGuid } from "./guid";
import { isNumeric } from "./number/decimal";
import { formatNumber, printNumber } from "./number/format-number";
import { dateLayout, patternOf, type Pattern } from "./pattern";

export function unprintable(value: unknown): never {
  throw new ValueFormatError(
    "unprintable-value",
    `Found a value with no text form: ${describe(value)}`,
  );
}

/** `format` here skips the value's own method, so that the method can fall back on it. */
export function contextFor(job: Job, args: readonly string[] = [], self?: unknown): FormatContext {
  return {
    args,
    locale: job.settings.culture.tag,
    timeZone: job.settings.zone.name,
    format: (value: unknown, text?: string): string =>
      (value === self ? formatBuiltIn : formatValue)(
        value,
        text ? patternOf(text) : undefined,
        job,
      ),
  };
}

/** What the value's own method makes of the format; undefined if it has none, or passes. */
export function formatItself(value: unknown, format: string, job: Job): unknown {
  const method = isObject(value) && (value as Partial<Formattable>)[formatSymbol];
  return typeof method === "function"
    ? method.call(value, format, contextFor(job, [], value))
    : undefined;
}

function formatString(text: string, pattern: Pattern, { settings }: Job): string {
  if (pattern.number.showsNumber && isNumeric(text))
    return formatNumber(text, pattern.number, settings);
  const moment = pattern.showsDate && toMoment(text);
  if (moment) return formatDate(moment, dateLayout(pattern, settings.culture), settings.zone);
  return formatGuid(text, pattern.text) ?? text;
}

function joinItems(
  items: Iterable<unknown>,
  pattern: Pattern | undefined,
  job: Job,
  depth: number,
): string {
  const { limits } = job.settings;
  checkLimit(limits, "nesting", depth);
  const texts: string[] = [];
  let length = 0;
  for (const item of items) {
    spendSteps(job, 1);
    const text = formatValue(item, pattern, job, depth);
    checkLimit(limits, "output", (length += text.length));
    texts.push(text);
  }
  return texts.join(", ");
}

function formatObject(
  value: object,
  pattern: Pattern | undefined,
  job: Job,
  depth: number,
): string {
  const { culture, zone } = job.settings;
  const moment = toMoment(value);
  if (moment) return formatDate(moment, dateLayout(pattern ?? patternOf("G"), culture), zone);
  if (Array.isArray(value) || tagOf(value) === "Set") {
    return joinItems(value as Iterable<unknown>, pattern, job, depth + 1);
  }
  // A URL's toString is native in browsers and not in Node; it prints in both.
  const hasText = isUsersKey(value, "toString") || tagOf(value) === "URL";
  const { toString } = value as { toString: unknown };
  const text: unknown = hasText && typeof toString === "function" && toString.call(value);
  if (typeof text !== "string") unprintable(value);
  // So a decimal class takes number formats, and a Temporal value date formats.
  return pattern ? formatString(text, pattern, job) : text;
}

function formatBuiltIn(
  value: unknown,
  pattern: Pattern | undefined,
  job: Job,
  depth: number = 0,
): string {
  switch (typeof value) {
    case "string":
      return pattern ? formatString(value, pattern, job) : value;
    case "number":
    case "bigint":
      return pattern
        ? formatNumber(value, pattern.number, job.settings)
        : printNumber(value, job.settings.culture);
    case "boolean":
      return `${value}`;
    case "undefined":
      return "";
    case "object":
      return value ? formatObject(value, pattern, job, depth) : "";
    default:
      return unprintable(value);
  }
}

export function formatValue(
  value: unknown,
  pattern: Pattern | undefined,
  job: Job,
  depth: number = 0,
): string {
  const own = formatItself(value, pattern?.text ?? "", job);
  return own === undefined
    ? formatBuiltIn(value, pattern, job, depth)
    : formatBuiltIn(own, undefined, job, depth);
}
