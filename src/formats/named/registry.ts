import { hasOwn } from "../../resolve/kinds";
import { invalidFormat, type FormatContext, type FormatSettings, type Job } from "../context";
import type { BuiltInEntry } from "./built-in";
import { compact, currency, dated, relative, unit } from "./intl-formatters";
import {
  capitalize,
  like,
  lower,
  orDefault,
  padTo,
  replace,
  trim,
  truncate,
  upper,
} from "./text-formatters";

const builtIns: Readonly<Record<string, BuiltInEntry>> = {
  upper: [upper, 0, 0],
  lower: [lower, 0, 0],
  capitalize: [capitalize, 0, 0],
  trim: [trim, 0, 0],
  replace: [replace, 2, 2],
  default: [orDefault, 1, 1],
  left: [/* @__PURE__ */ padTo(0), 1, 2],
  right: [/* @__PURE__ */ padTo(1), 1, 2],
  center: [/* @__PURE__ */ padTo(0.5), 1, 2],
  truncate: [truncate, 1, 2],
  like: [like, 1, 1],
  currency: [currency, 1, 2],
  compact: [compact, 0, 1],
  unit: [unit, 1, 2],
  relative: [relative, 1, 2],
  date: [/* @__PURE__ */ dated("dateStyle", "medium"), 0, 1],
  time: [/* @__PURE__ */ dated("timeStyle", "short"), 0, 1],
};

export function isUsersFormatter(name: string, { formatters }: FormatSettings): boolean {
  return !!formatters && hasOwn(formatters, name);
}

export function isFormatter(name: string, settings: FormatSettings): boolean {
  return hasOwn(builtIns, name) || isUsersFormatter(name, settings);
}

export function formatterNames({ formatters }: FormatSettings): string[] {
  return Object.keys({ ...formatters, ...builtIns });
}

/** Null goes past every formatter but `default`, and the three that must fill their columns. */
export function takesNull(name: string): boolean {
  return ["default", "left", "right", "center"].includes(name);
}

export function callFormatter(
  name: string,
  value: unknown,
  context: FormatContext,
  job: Job,
): unknown {
  if (isUsersFormatter(name, job.settings)) return job.settings.formatters![name]!(value, context);
  const [run, min, max] = builtIns[name]!;
  const { length } = context.args;
  if (length < min || length > max)
    invalidFormat(name, `takes ${min < max ? `${min} or ` : ""}${max} argument(s)`);
  return run(value, context, job);
}
