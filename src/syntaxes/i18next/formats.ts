// i18next's built-in formats.
import { asText } from "../../base/expect";
import { checkLimit, defaultLimits } from "../../base/limits";
import { refusedByIntl } from "../../formats/context";
import { intl, isSanctionedUnit } from "../../locale/intl";
import { findLocale } from "../../locale/locale";
import type { IntlOptions } from "../../parse/nodes";
import { isCollection, isDate, isObject } from "../../resolve/kinds";
import { readKey } from "../../resolve/step";
import { asNumber, readValue } from "../../values/read-value";
import { invalidValue, unprintable } from "../../values/value-errors";
import { writeIntlDate, writeIntlNumber, type IntlSettings } from "../intl-values";
import { namesIn } from "./options";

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

const SPAN = /^(year|quarter|month|week|day|hour|minute|second)s?$/;
const WIDTH = /^(long|short|narrow)$/;
const DIGITS = /^(numeric|2-digit)$/;

const NUMBER_WORDS = {
  style: /^(decimal|currency|percent|unit)$/,
  notation: /^(standard|scientific|engineering|compact)$/,
  unit: { test: isSanctionedUnit },
};

/**
 * For each format, the options whose names are everyday words, with the values that Intl takes.
 * With any other value, as in `unit: "kg"` or `year: 2026`, the name is the data's own.
 */
const WORDS: Readonly<Record<string, Readonly<Record<string, Pick<RegExp, "test">>>>> = {
  number: NUMBER_WORDS,
  currency: NUMBER_WORDS,
  datetime: {
    weekday: WIDTH,
    era: WIDTH,
    dayPeriod: WIDTH,
    year: DIGITS,
    month: /^(numeric|2-digit|long|short|narrow)$/,
    day: DIGITS,
    hour: DIGITS,
    minute: DIGITS,
    second: DIGITS,
    calendar: /^[a-z\d]{3,8}(-[a-z\d]{3,8})*$/i,
  },
  relativetime: { style: WIDTH, numeric: /^(always|auto)$/, range: SPAN },
  list: { style: WIDTH, type: /^(conjunction|disjunction|unit)$/ },
};

/** A currency that is wanted stays an option, since another must not stand in for it. */
function isOption(format: string, written: IntlOptions, name: string, value: unknown): boolean {
  if (value === undefined || isObject(value)) return false;
  const word = asText(value);
  if (name === "currency" && format === "number" && written.style !== "currency") {
    return /^[a-z]{3}$/i.test(word);
  }
  return WORDS[format]![name]?.test(word) ?? true;
}

/** i18next also takes a format's options from the data, and from its `formatParams`. */
export function settleOptions(
  format: string,
  written: IntlOptions,
  data: unknown,
  path: string,
  settings: IntlSettings,
): [IntlOptions, IntlSettings] {
  const stated = namesIn(data)
    .filter((name) => name !== path && INTL_OPTION.test(name))
    .map((name) => [name, readKey(data, name)] as const)
    .filter(([name, each]) => isOption(format, written, name, each));
  const own = readKey(readKey(data, "formatParams"), path) as IntlOptions | undefined;
  const tag = own?.locale ?? own?.lng;
  const locale = (typeof tag === "string" && findLocale(tag)) || settings.locale;
  const { timeZone, currency, strict } = settings;
  return [
    { ...written, ...(Object.fromEntries(stated) as IntlOptions), ...own },
    { locale, timeZone, currency, strict },
  ];
}
