// Formatters that fit text to a number of terminal columns.
import { checkLimit } from "../../limits";
import { isNumber } from "../../values/read-value";
import { textOf } from "../apply-steps";
import { invalidFormat, type BuiltIn, type StepRun } from "../context";
import { spellsNumber } from "../number-text";
import { fillColumns, fit } from "./measure";
import type { FormattersOf } from "./table";
import { TERMINAL_CODE } from "./terminal-codes";

/** `print` gives the value's text. */
export type Column = (
  value: unknown,
  args: readonly string[],
  run: StepRun,
  print: (value: unknown) => string,
) => string;

export function readWidth(argument: string, run: StepRun): number {
  if (!/^\d+$/.test(argument)) invalidFormat(argument, "is no width");
  checkLimit(run.settings.limits, "width", +argument);
  return +argument;
}

function isNumberShown(value: unknown, text: string): boolean {
  return isNumber(value) || spellsNumber(text.replace(TERMINAL_CODE, ""));
}

/** `share` is the part of the padding that goes before the text. */
function pad(
  share: number,
  ...[value, [width, fill = " "], run, print]: Parameters<Column>
): string {
  const { hasNumberText } = run;
  // A width that no value could take is the fault to report, whatever the value is.
  const columns = readWidth(width!, run);
  const text = print(value);
  const fitted = fit(text, columns, run);
  // Only `left` is a way to ask for a number's first digits, as of a year.
  if (fitted.isCut && (hasNumberText || (share && isNumberShown(value, text)))) return text;
  const spare = columns - fitted.width;
  const before = Math.floor(spare * share);
  return fillColumns(fill, before, run) + fitted.text + fillColumns(fill, spare - before, run);
}

export const left: Column = (...given) => pad(0, ...given);
export const right: Column = (...given) => pad(1, ...given);
export const center: Column = (...given) => pad(0.5, ...given);

export const truncate: Column = (value, [width, ellipsis = "…"], run, print) => {
  const columns = readWidth(width!, run);
  const text = print(value);
  if (!fit(text, columns, run).isCut) return text;
  const mark = fit(ellipsis, columns, run);
  return fit(text, columns - mark.width, run).text + mark.text;
};

function inColumns(column: Column, ...[value, { args }, run]: Parameters<BuiltIn>): string {
  return column(value, args, run, (each) => textOf(each, run));
}

export const columnFormatters: FormattersOf<"columns"> = {
  left: (...given) => inColumns(left, ...given),
  right: (...given) => inColumns(right, ...given),
  center: (...given) => inColumns(center, ...given),
  truncate: (...given) => inColumns(truncate, ...given),
};
