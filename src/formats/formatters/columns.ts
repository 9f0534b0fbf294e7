// Formatters that fit text to a number of terminal columns.
import { checkLimit } from "../../limits";
import type { Call } from "../../parse/scanner";
import { textOf } from "../apply-steps";
import { invalidFormat, type FormatRun } from "../context";
import { fillColumns, fit } from "./measure";
import type { FormattersOf } from "./table";

export function readWidth(argument: string, run: FormatRun): number {
  if (!/^\d+$/.test(argument)) invalidFormat(argument, "is no width");
  checkLimit(run.settings.limits, "width", +argument);
  return +argument;
}

/** `share` is the part of the padding that goes before the text. */
function pad(share: number, value: unknown, { args }: Call, run: FormatRun): string {
  const [width, fill = " "] = args;
  const columns = readWidth(width!, run);
  const fitted = fit(textOf(value, run), columns, run);
  const spare = columns - fitted.width;
  const before = Math.floor(spare * share);
  return fillColumns(fill, before, run) + fitted.text + fillColumns(fill, spare - before, run);
}

function truncate(value: unknown, { args }: Call, run: FormatRun): string {
  const [width, ellipsis = "…"] = args;
  const columns = readWidth(width!, run);
  const text = textOf(value, run);
  if (fit(text, columns, run).text.length === text.length) return text;
  const mark = fit(ellipsis, columns, run);
  return fit(text, columns - mark.width, run).text + mark.text;
}

export const columnFormatters: FormattersOf<"columns"> = {
  left: (...given) => pad(0, ...given),
  right: (...given) => pad(1, ...given),
  center: (...given) => pad(0.5, ...given),
  truncate,
};
