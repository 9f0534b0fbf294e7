// Numbers and dates that Intl writes whole.
import { MINUTE } from "../base/time-units";
import { intl } from "./intl";
import type { Locale } from "./locale";
import { fixedOffset } from "./zone";

/** Latin digits and the Gregorian calendar, unless the tag asks otherwise. */
function systemsFor(tag: string): object {
  return {
    ...(!tag.includes("-nu-") && { numberingSystem: "latn" }),
    ...(!tag.includes("-ca-") && { calendar: "gregory" }),
  };
}

type Amount = number | bigint | string;

function restyle(
  parts: readonly Intl.NumberFormatPart[] | Intl.RelativeTimeFormatPart[],
  { symbols }: Locale,
): string {
  const given: Record<string, string | undefined> = {
    decimal: symbols?.decimal,
    group: symbols?.group,
    minusSign: symbols?.minus,
  };
  return parts.map(({ type, value }) => given[type] ?? value).join("");
}

export type NumberPhraser = (value: Amount) => string;

/** As under .NET's formats, what rounds to zero has no minus sign. */
export function numberPhraser(locale: Locale, options: object): NumberPhraser {
  const format = intl("NumberFormat", locale.tag, { ...systemsFor(locale.tag), ...options });
  return (value) => {
    const amount = Number(value);
    const text = writeNumber(format, value, locale);
    // Older engines refuse `signDisplay: "negative"`, which would do this.
    const isMinusZero = amount <= 0 && amount > -1 && text === writeNumber(format, -0, locale);
    return isMinusZero ? writeNumber(format, 0, locale) : text;
  };
}

export function numberPhrase(value: Amount, locale: Locale, options: object): string {
  return numberPhraser(locale, options)(value);
}

/** In the locale's own digits, as other libraries write it. */
export function numberAsIntlHasIt(value: Amount, locale: Locale, options: object): string {
  return writeNumber(intl("NumberFormat", locale.tag, options), value, locale);
}

function writeNumber(format: Intl.NumberFormat, value: Amount, locale: Locale): string {
  return locale.symbols
    ? restyle(format.formatToParts(value as number), locale)
    : format.format(value as number);
}

/** The digits that `numberPhrase` shows, as a numeral with no sign. */
export function digitsInPhrase(value: Amount, { base }: Locale, options: object): string {
  return intl("NumberFormat", base, { numberingSystem: "latn", ...options })
    .formatToParts(value as number)
    .map(({ type, value: text }) =>
      type === "integer" ? text : type === "fraction" ? `.${text}` : "",
    )
    .join("");
}

export function relativePhrase(
  amount: number,
  unit: string,
  locale: Locale,
  options: object,
): string {
  const format = intl("RelativeTimeFormat", locale.tag, { ...systemsFor(locale.tag), ...options });
  return restyle(format.formatToParts(amount, unit as Intl.RelativeTimeFormatUnit), locale);
}

/** Measures side by side, as in `1 hour, 30 minutes`. */
export function measuresPhrase(
  measures: readonly string[],
  { tag }: Locale,
  style: string,
): string {
  return intl("ListFormat", tag, { type: "unit", style: style as Intl.ListFormatStyle }).format(
    measures,
  );
}

export function datePhrase(
  time: number,
  tag: string,
  zone: string | undefined,
  options: object,
): string {
  return dateAsIntlHasIt(time, tag, zone, { ...systemsFor(tag), ...options }).replaceAll(
    "\u202f",
    " ",
  );
}

/** With no zone, in the host's. */
export function dateAsIntlHasIt(
  time: number,
  tag: string,
  zone: string | undefined,
  options: object,
): string {
  const offset = fixedOffset(zone ?? "");
  // A format keeps the host's zone as it was, and Node lets a program change it.
  const hostZone = zone ? "" : new Date(time).toTimeString().slice(8);
  const timeZone = offset === undefined ? zone : "UTC";
  const format = intl("DateTimeFormat", tag, { ...options, timeZone }, hostZone);
  return offset
    ? format
        .formatToParts(time + offset * MINUTE)
        .map(({ type, value }) => (type === "timeZoneName" ? `GMT${zone}` : value))
        .join("")
    : format.format(time);
}
