// Numbers and dates as intl-messageformat and i18next write them. Text of another kind passes through.
import { oncePer } from "../base/cache";
import { invalidFormat, refusedByIntl, type FormatSettings } from "../formats/context";
import { refusePartial } from "../formats/dates/layout";
import { CONVERT_IT, refuseNaN } from "../formats/strict";
import type { Locale } from "../locale/locale";
import { dateAsIntlHasIt, numberAsIntlHasIt } from "../locale/phrases";
import type { IntlOptions } from "../parse/nodes";
import { isPlainInteger } from "../resolve/kinds";
import { asDateTime, isTimestamp, toEpoch, zoneNameFor } from "../values/date-time";
import { asNumber } from "../values/read-value";
import { invalidValue } from "../values/value-errors";

export type IntlSettings = Pick<FormatSettings, "locale" | "timeZone" | "currency"> &
  Partial<Pick<FormatSettings, "strict">>;

/** Asking Intl for these would take most of a plural's time. */
const smallCounts = /* @__PURE__ */ oncePer<Locale, string[]>(() => []);

export function writeIntlCount(count: number, locale: Locale): string {
  const isSmall = isPlainInteger(count) && count < 1e4 && !Object.is(count, -0);
  return isSmall
    ? (smallCounts(locale)[count] ??= numberAsIntlHasIt(count, locale, {}))
    : numberAsIntlHasIt(count, locale, {});
}

export function writeIntlNumber(
  value: unknown,
  options: IntlOptions,
  { locale, currency, strict }: IntlSettings,
): string {
  const number = asNumber(value);
  if (number === undefined) {
    return typeof value === "string" && !strict
      ? value
      : invalidValue("a number", value, CONVERT_IT);
  }
  if (strict) refuseNaN(number);
  if (options.style === "currency" && !(options.currency ?? currency)) {
    invalidFormat(
      "currency",
      "names no currency; name one in the message, or set the option currency",
    );
  }
  const scale = Number(options.scale ?? 1);
  const isWhole = typeof number === "bigint" && Number.isInteger(scale);
  const scaled = scale === 1 ? number : isWhole ? number * BigInt(scale) : Number(number) * scale;
  return refusedByIntl(JSON.stringify(options), () =>
    numberAsIntlHasIt(scaled, locale, { currency, ...options }),
  );
}

/** A number is milliseconds since 1970. */
export function writeIntlDate(
  value: unknown,
  options: IntlOptions,
  { locale, timeZone, strict }: IntlSettings,
): string {
  const dateTime = asDateTime(typeof value === "number" ? new Date(value) : value);
  if (!dateTime) {
    return typeof value === "string" && !isTimestamp(value) && !strict
      ? value
      : invalidValue("a date, or a number of milliseconds", value, CONVERT_IT);
  }
  const showsDay =
    !!(options.day ?? options.dateStyle) ||
    !(options.hour ?? options.minute ?? options.timeStyle ?? options.month ?? options.year);
  if (
    dateTime.extent === "time"
      ? showsDay || options.month || options.year
      : dateTime.extent === "year and month" && showsDay
  ) {
    refusePartial("date", dateTime.extent);
  }
  const zone = (options.timeZone as string | undefined) ?? zoneNameFor(dateTime, timeZone);
  return refusedByIntl(JSON.stringify(options), () =>
    dateAsIntlHasIt(toEpoch(dateTime, zone), locale.tag, zone, options),
  );
}
