// Formatters that fit text to a number of terminal columns.
import { checkLimit } from "../../limits";
import type { Call } from "../../parse/scanner";
import { invalidFormat, type Convert, type FormatRun, type StepRun } from "../context";
import { rewrite } from "./convert";
import { fillColumns, fit } from "./measure";
import type { FormattersOf } from "./table";

export function readWidth(argument: string, run: StepRun): number {
  if (!/^\d+$/.test(argument)) invalidFormat(argument, "is no width");
  checkLimit(run.settings.limits, "width", +argument);
  return +argument;
}

/** `share` is the part of the padding that goes before the text. */
function pad(share: number, text: string, args: readonly string[], run: StepRun): string {
  const [width, fill = " "] = args;
  const columns = readWidth(width!, run);
  const fitted = fit(text, columns, run);
  const spare = columns - fitted.width;
  const before = Math.floor(spare * share);
  return fillColumns(fill, before, run) + fitted.text + fillColumns(fill, spare - before, run);
}

export const left: Convert<string> = (...given) => pad(0, ...given);
export const right: Convert<string> = (...given) => pad(1, ...given);
export const center: Convert<string> = (...given) => pad(0.5, ...given);

export function truncate(text: string, args: readonly string[], run: StepRun): string {
  const [width, ellipsis = "…"] = args;
  const columns = readWidth(width!, run);
  if (fit(text, columns, run).text.length === text.length) return text;
  const mark = fit(ellipsis, columns, run);
  return fit(text, columns - mark.width, run).text + mark.text;
}

/** A width that no value could take is the fault to report, whatever the value is. */
function inColumns(value: unknown, call: Call, run: FormatRun, write: Convert<string>): unknown {
  readWidth(call.args[0]!, run);
  return rewrite(value, call, run, write);
}

export const columnFormatters: FormattersOf<"columns"> = {
  left: (...given) => inColumns(...given, left),
  right: (...given) => inColumns(...given, right),
  center: (...given) => inColumns(...given, center),
  truncate: (...given) => inColumns(...given, truncate),
};
