// i18next's built-in formats.
import { refusedByIntl } from "../../formats/context";
import { checkLimit, defaultLimits } from "../../limits";
import { intl } from "../../locale/intl";
import { findLocale } from "../../locale/locale";
import type { IntlOptions } from "../../parse/nodes";
import { isCollection, isDate, isObject } from "../../resolve/kinds";
import { isRecord, readKey } from "../../resolve/step";
import { asNumber, readValue } from "../../values/read-value";
import { invalidValue, unprintable } from "../../values/value-errors";
import { writeIntlDate, writeIntlNumber, type IntlSettings } from "../intl-values";

type Format = (value: unknown, options: IntlOptions, settings: IntlSettings) => string;

export const I18NEXT_FORMATS: Readonly<Record<string, Format>> = {
  number: writeIntlNumber,
  currency: (value, options, settings) =>
    writeIntlNumber(value, { ...options, style: "currency" }, settings),
  datetime: writeIntlDate,
  relativetime(value, options, { locale }) {
    const amount = Number(asNumber(value) ?? invalidValue("a number", value));
    const unit = (options.range ?? "day") as Intl.RelativeTimeFormatUnit;
    return refusedByIntl(unit, () =>
      intl("RelativeTimeFormat", locale.tag, options).format(amount, unit),
    );
  },
  list(value, options, { locale }) {
    const items = Array.from(isCollection(value) ? value : invalidValue("a list", value), (item) =>
      printAsJavaScript(item),
    );
    return refusedByIntl(JSON.stringify(options), () =>
      intl("ListFormat", locale.tag, options).format(items),
    );
  },
};

/** As `String` would, but for an object with no text, which is an error. */
export function printAsJavaScript(value: unknown, depth: number = 0): string {
  checkLimit(defaultLimits, "nesting", depth);
  if (Array.isArray(value)) return value.map((item) => printAsJavaScript(item, depth + 1)).join();
  const plain = readValue(value);
  if (isDate(plain)) return plain.toString();
  return plain === undefined || isObject(plain) ? unprintable(value) : `${plain ?? ""}`;
}

const INTL_OPTION =
  /^(style|type|range|numeric|notation|useGrouping|numberingSystem|calendar|weekday|era|year|month|day|dayPeriod|hour|hour12|hourCycle|minute|second|unit|currency(Sign)?|timeZone(Name)?|(date|time)Style|\w+(Display|Digits)|rounding\w+)$/;

/** i18next also takes a format's options from the data, and from its `formatParams`. */
export function settleOptions(
  written: IntlOptions,
  data: unknown,
  path: string,
  settings: IntlSettings,
): [IntlOptions, IntlSettings] {
  const shared = isRecord(data)
    ? Object.keys(data).filter((name) => name !== path && INTL_OPTION.test(name))
    : [];
  const stated = shared
    .map((name) => [name, readKey(data, name)] as const)
    .filter(([, each]) => each !== undefined && !isObject(each));
  const own = readKey(readKey(data, "formatParams"), path) as IntlOptions | undefined;
  const tag = own?.locale ?? own?.lng;
  const locale = (typeof tag === "string" && findLocale(tag)) || settings.locale;
  const { timeZone, currency, strict } = settings;
  return [
    { ...written, ...(Object.fromEntries(stated) as IntlOptions), ...own },
    { locale, timeZone, currency, strict },
  ];
}
