// A .NET format as a step, with the code for only those kinds of value that it can write.
import { oncePer } from "../../base/cache";
import { invalidFormat, type FormatRows, type FormatSettings } from "../../formats/context";
import { formatByRow } from "../../formats/format-value";
import { formatNumeric } from "../../formats/numbers/format-numeric";
import { printNonFinite } from "../../formats/numbers/plain";
import { patternOf, type Pattern } from "../../formats/pattern";
import { TIME_REMEDY } from "../../values/date-time";
import { isNonFinite, type Numeric } from "../../values/decimal";
import { readValue } from "../../values/read-value";
import type { CompiledCall } from "./call";
import { refuseTime, settingsFor, settingsOfKit, type Kit, type Strictly } from "./formats";
import { ANY_VALUE, formatIn, refuseAbsent, type BuiltInFormat } from "./print";
import type { CompiledStep } from "./steps";

function refuseNumber(_: unknown, { text, showsNumber }: Pattern): never {
  return showsNumber ? refuseAbsent(text) : invalidFormat(text, `is for dates${TIME_REMEDY}`);
}

/** As in .NET, these need no format that fits. */
function writeNonFinite(value: Numeric, pattern: Pattern, { locale }: FormatSettings): string {
  return typeof value === "number" && isNonFinite(value) && pattern.isStandard
    ? printNonFinite(value, locale)
    : refuseNumber(value, pattern);
}

/** In place of the row for numbers, under a pattern that refuses them all. */
export const noNumbers: FormatRows = {
  numbers: {
    bind: () => () => undefined,
    format: formatNumeric,
    write: writeNonFinite,
    show: refuseNumber,
  },
};

/** In place of the rows for dates and durations, under a pattern that refuses them all. */
export const noTimes: FormatRows = {
  dateOrDuration: (value, { text, showsDate, showsDuration }) =>
    showsDate || showsDuration ? refuseAbsent(text) : refuseTime(value, text),
};

export function patternStep(text: string, kit: Kit, strictly?: Strictly): CompiledStep {
  const settingsOf = oncePer((call: CompiledCall) => settingsFor(call, kit));
  function formatOf(pattern: Pattern): BuiltInFormat {
    function write(call: CompiledCall, value: unknown): string | undefined {
      return formatByRow(value, readValue(value), pattern, {
        settings: settingsOf(call),
        steps: 0,
      });
    }
    return { text: pattern.text, write, find };
  }
  function find(asked: string): BuiltInFormat {
    if (!asked) return ANY_VALUE;
    const pattern = patternOf(asked);
    return pattern.word || pattern.unquoted.includes("|") ? refuseAbsent(asked) : formatOf(pattern);
  }
  const own = patternOf(text);
  const format = formatOf(own);
  const { rows } = settingsOfKit(kit);
  const first = (own.showsDate ? rows.dates : own.showsNumber ? rows.numbers : undefined)?.bind(
    own,
  );
  const choose = strictly?.(format);
  return (value, { call, data, hasStandIn }) =>
    first?.(value, settingsOf(call)) ??
    formatIn(call, value, choose?.(call, data, hasStandIn) ?? format);
}
