import { ValueFormatError, quote } from "../../errors";
import { checkLimit } from "../../limits";
import { invalidFormat, spendSteps, type FormatContext, type Job } from "../context";
import type { BuiltIn } from "./built-in";
import { fillColumns, fit } from "./columns";

export function upper(value: unknown, { format, locale }: FormatContext): string {
  return format(value).toLocaleUpperCase(locale);
}

export function lower(value: unknown, { format, locale }: FormatContext): string {
  return format(value).toLocaleLowerCase(locale);
}

export function capitalize(value: unknown, { format, locale }: FormatContext): string {
  const first = /^nl\b/.test(locale) ? /ij|[\p{L}\p{N}]/u : /[\p{L}\p{N}]/u;
  return format(value).replace(first, (letter) => letter.toLocaleUpperCase(locale));
}

export function trim(value: unknown, { format }: FormatContext): string {
  return format(value).trim();
}

export function orDefault(value: unknown, { args }: FormatContext): unknown {
  return value ?? args[0];
}

// Splitting and joining costs about this many list items a match.
const STEPS_PER_MATCH = 4;

export function replace(value: unknown, { format, args }: FormatContext, job: Job): string {
  const [from, to] = args as [string, string];
  const { limits } = job.settings;
  const text = format(value);
  if (!from) return text;
  // The cost is known before the text is built, so a chain that doubles it stops early.
  const pieces = text.split(from, Math.min(limits.steps / STEPS_PER_MATCH + 2, 2 ** 31));
  const matches = pieces.length - 1;
  spendSteps(job, matches * STEPS_PER_MATCH);
  checkLimit(limits, "output", text.length + matches * (to.length - from.length));
  return pieces.join(to);
}

export function readWidth(argument: string, job: Job): number {
  if (!/^\d+$/.test(argument)) invalidFormat(argument, "is no width");
  checkLimit(job.settings.limits, "width", +argument);
  return +argument;
}

/** `share` is the part of the padding that goes before the text. */
export function padTo(share: number): BuiltIn {
  return (value, { format, args }, job) => {
    const [width, fill = " "] = args;
    const columns = readWidth(width!, job);
    const [text, used] = fit(format(value), columns, job);
    const before = Math.floor((columns - used) * share);
    return fillColumns(fill, before, job) + text + fillColumns(fill, columns - used - before, job);
  };
}

export function truncate(value: unknown, { format, args }: FormatContext, job: Job): string {
  const [width, ellipsis = "…"] = args;
  const columns = readWidth(width!, job);
  const text = format(value);
  if (fit(text, columns, job)[0].length === text.length) return text;
  const [mark, markWidth] = fit(ellipsis, columns, job);
  return fit(text, columns - markWidth, job)[0] + mark;
}

/** Text with each letter and digit replaced by one of its class. */
function shapeOf(text: string): string {
  return text
    .replace(/\p{Lu}/gu, "A")
    .replace(/\p{Ll}/gu, "a")
    .replace(/\d/g, "0");
}

export function like(value: unknown, { format, args }: FormatContext): string {
  const text = format(value);
  const sample = args[0]!;
  if (text.length > 2 * sample.length || shapeOf(text) !== shapeOf(sample)) {
    throw new ValueFormatError("invalid-value", `Expected text like ${quote(sample)}`);
  }
  return text;
}
