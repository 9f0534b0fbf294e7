// Checks on the options that compiled messages take too.
import { invalidOption, quote } from "../base/errors";
import { asText } from "../base/expect";
import { isZoneName } from "../locale/zone";
import { isDate } from "../resolve/kinds";

export function expectCurrency(code: string): string {
  return /^[a-z]{3}$/i.test(asText(code))
    ? code.toUpperCase()
    : invalidOption("currency", "an ISO 4217 code");
}

export function expectTimeZone(value: string): string {
  const zone = asText(value);
  return isZoneName(zone)
    ? zone
    : invalidOption("timeZone", `an IANA time zone or an offset, not ${quote(zone)}`);
}

/** Gives the clock, in milliseconds since 1970. */
export function expectNow(now: Date | (() => Date)): () => number {
  const read = (date: unknown): number =>
    isDate(date) && !Number.isNaN(+date)
      ? +date
      : invalidOption("now", "a Date, or a function that gives one");
  if (typeof now !== "function") read(now);
  return () => read(typeof now === "function" ? now() : now);
}
