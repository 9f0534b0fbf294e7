// A .NET format on a number, a numeral or a GUID.
import { isTimestamp } from "../../values/date-time";
import type { Numeric } from "../../values/decimal";
import { isGuid, isNumber } from "../../values/read-value";
import type { FormatSettings } from "../context";
import type { Pattern } from "../pattern";
import { formatGuid } from "./guid";

export function isGuidFormat(format: string): boolean {
  return /^[ndbpx]$/i.test(format);
}

/** The row for numbers writes what turns out to be one. */
export function formatNumeric(
  plain: Numeric,
  value: unknown,
  pattern: Pattern,
  settings: FormatSettings,
): string | undefined {
  const { write } = settings.rows.numbers!;
  if (typeof plain !== "string") return write(plain, pattern, settings);
  if (isGuid(plain)) {
    return isGuidFormat(pattern.text) ? formatGuid(plain, pattern.text) : undefined;
  }
  const { showsNumber, showsDate, isStandard } = pattern;
  // Eight digits may be a date in ISO 8601's basic form.
  const mayBeDate =
    showsDate &&
    !(showsNumber && isStandard) &&
    /^\d{4}[01]\d[0-3]\d$/.test(plain) &&
    !isNumber(value);
  const { dates, dateOrDuration } = settings.rows;
  if (mayBeDate && !dates) settings.lacks("dates", pattern.text);
  const date = mayBeDate ? dateOrDuration!(plain, pattern, settings) : undefined;
  if (date !== undefined) return date;
  const isMeant = showsNumber || !showsDate || isNumber(value) || isTimestamp(plain);
  return isMeant ? write(plain, pattern, settings) : undefined;
}
