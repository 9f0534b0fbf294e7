// Numbers and dates that Intl writes whole.
import { intl } from "./intl";

/** Latin digits and the Gregorian calendar, unless the tag asks otherwise. */
function systemsFor(tag: string): object {
  return {
    ...(!tag.includes("-nu-") && { numberingSystem: "latn" }),
    ...(!tag.includes("-ca-") && { calendar: "gregory" }),
  };
}

export function numberPhrase(
  value: number | bigint | string,
  tag: string,
  options: object,
): string {
  return intl("NumberFormat", tag, { ...systemsFor(tag), ...options }).format(value as number);
}

export function relativePhrase(amount: number, unit: string, tag: string, options: object): string {
  const format = intl("RelativeTimeFormat", tag, { ...systemsFor(tag), ...options });
  return format.format(amount, unit as Intl.RelativeTimeFormatUnit);
}

export function datePhrase(time: number, tag: string, options: object): string {
  const format = intl("DateTimeFormat", tag, { ...systemsFor(tag), ...options });
  return format.format(time).replaceAll("\u202f", " ");
}
