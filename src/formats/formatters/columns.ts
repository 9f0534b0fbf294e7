// Formatters that fit text to a number of terminal columns.
import { isNumber } from "../../values/read-value";
import { readWidth, type StepRun } from "../context";
import { spellsNumber } from "../number-text";
import { fillColumns, fit } from "./measure";
import { TERMINAL_CODE } from "./terminal-codes";
import type { BuiltInFor, FormattersOf } from "./types";

function isNumberShown(value: unknown, text: string): boolean {
  return isNumber(value) || spellsNumber(text.replace(TERMINAL_CODE, ""));
}

/** `share` is the part of the padding that goes before the text. */
function pad(
  share: number,
  [width, fill = " "]: readonly string[],
  run: StepRun,
): (value: unknown) => string {
  const columns = readWidth(width!, run);
  return (value) => {
    const text = run.values.textOf(value, run);
    const fitted = fit(text, columns, run);
    // Only `left` is a way to ask for a number's first digits, as of a year.
    if (fitted.isCut && (run.hasNumberText || (share && isNumberShown(value, text)))) return text;
    const spare = columns - fitted.width;
    const before = Math.floor(spare * share);
    return fillColumns(fill, before, run) + fitted.text + fillColumns(fill, spare - before, run);
  };
}

export const left: BuiltInFor<"left"> = (args, run) => pad(0, args, run);
export const right: BuiltInFor<"right"> = (args, run) => pad(1, args, run);
export const center: BuiltInFor<"center"> = (args, run) => pad(0.5, args, run);

export const truncate: BuiltInFor<"truncate"> = ([width, ellipsis = "…"], run) => {
  const columns = readWidth(width!, run);
  return (text) => {
    if (!fit(text, columns, run).isCut) return text;
    const mark = fit(ellipsis, columns, run);
    return fit(text, columns - mark.width, run).text + mark.text;
  };
};

export const columnFormatters: FormattersOf<"columns"> = { left, right, center, truncate };
