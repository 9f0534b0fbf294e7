// Formatters that fit text to a number of terminal columns.
import { checkLimit } from "../../limits";
import { builtIn } from "../built-in";
import { invalidFormat, type FormatContext, type FormatRun } from "../context";
import type { BuiltIn, FormattersOf } from "../features";
import { fillColumns, fit } from "./measure";

export function readWidth(argument: string, run: FormatRun): number {
  if (!/^\d+$/.test(argument)) invalidFormat(argument, "is no width");
  checkLimit(run.settings.limits, "width", +argument);
  return +argument;
}

/** `share` is the part of the padding that goes before the text. */
function padding(share: number): BuiltIn {
  return builtIn(1, 2, (value, { format, args }, run) => {
    const [width, fill = " "] = args;
    const columns = readWidth(width!, run);
    const fitted = fit(format(value), columns, run);
    const spare = columns - fitted.width;
    const before = Math.floor(spare * share);
    return fillColumns(fill, before, run) + fitted.text + fillColumns(fill, spare - before, run);
  });
}

function truncate(value: unknown, { format, args }: FormatContext, run: FormatRun): string {
  const [width, ellipsis = "…"] = args;
  const columns = readWidth(width!, run);
  const text = format(value);
  if (fit(text, columns, run).text.length === text.length) return text;
  const mark = fit(ellipsis, columns, run);
  return fit(text, columns - mark.width, run).text + mark.text;
}

export const columnFormatters: FormattersOf<"columns"> = {
  left: /* @__PURE__ */ padding(0),
  right: /* @__PURE__ */ padding(1),
  center: /* @__PURE__ */ padding(0.5),
  truncate: /* @__PURE__ */ builtIn(1, 2, truncate),
};
