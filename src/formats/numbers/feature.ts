// A .NET format on a number, a numeral or a GUID.
import type { Numeric } from "../../values/decimal";
import { isTimestamp } from "../../values/moment";
import { isGuid, isNumber } from "../../values/read-value";
import type { FormatRun } from "../context";
import { need } from "../features";
import type { Pattern } from "../pattern";
import { traitsOf } from "../pattern-traits";
import { formatNumber } from "./format-number";
import { formatGuid } from "./guid";

export function isGuidFormat(format: string): boolean {
  return /^[ndbpx]$/i.test(format);
}

export function formatNumeric(
  plain: Numeric,
  value: unknown,
  pattern: Pattern,
  run: FormatRun,
): string | undefined {
  const { settings } = run;
  if (typeof plain !== "string") return formatNumber(plain, pattern, settings);
  if (isGuid(plain)) {
    return isGuidFormat(pattern.text) ? formatGuid(plain, pattern.text) : undefined;
  }
  const { showsNumber, showsDate, isStandard } = traitsOf(pattern);
  // Eight digits may be a date in ISO 8601's basic form.
  const mayBeDate =
    showsDate &&
    !(showsNumber && isStandard) &&
    /^\d{4}[01]\d[0-3]\d$/.test(plain) &&
    !isNumber(value);
  const date = mayBeDate
    ? need("dates", pattern.text, settings).format(plain, pattern, run)
    : undefined;
  if (date !== undefined) return date;
  const isMeant = showsNumber || !showsDate || isNumber(value) || isTimestamp(plain);
  return isMeant ? formatNumber(plain, pattern, settings) : undefined;
}
