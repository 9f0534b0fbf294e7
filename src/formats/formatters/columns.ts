// Formatters that fit text to a number of terminal columns.
import { checkLimit } from "../../limits";
import { invalidFormat, type Convert, type StepRun } from "../context";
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

export const columnFormatters: FormattersOf<"columns"> = {
  left: (...given) => rewrite(...given, left),
  right: (...given) => rewrite(...given, right),
  center: (...given) => rewrite(...given, center),
  truncate: (...given) => rewrite(...given, truncate),
};
