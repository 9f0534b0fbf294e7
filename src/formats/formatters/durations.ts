// The formatters that make a duration, and that spell one.
import { defaultLimits } from "../../base/limits";
import { measuresPhrase, numberPhrase } from "../../locale/phrases";
import { isNonFinite, toDecimal } from "../../values/decimal";
import { Duration, TICKS, toTicks } from "../../values/duration";
import { invalidValue } from "../../values/value-errors";
import type { BuiltInFor, FormattersOf } from "./types";

/** An amount with this many digits has been rounded, as a third of an hour has. Cutting it would lose a whole minute. */
const ROUNDED_DIGITS = 15;

export const duration: BuiltInFor<"duration"> =
  ([unit]) =>
  (amount) => {
    if (isNonFinite(amount)) invalidValue("a finite number", amount);
    const isRounded = toDecimal(amount, defaultLimits).digits.length >= ROUNDED_DIGITS;
    return new Duration(toTicks(amount, TICKS[unit!]!, isRounded));
  };

export const words: BuiltInFor<"words"> =
  ([style = "long"], { settings }) =>
  (length) => {
    const { negative, days, hours, minutes, seconds, fraction } = length;
    const amounts = {
      day: days,
      hour: hours,
      minute: minutes,
      second: seconds,
      millisecond: +fraction / 1e4,
    };
    const shown = Object.entries(amounts).filter(([, amount]) => amount);
    const measures = (shown.length ? shown : [["second", 0] as const]).map(
      ([unit, amount], index) =>
        numberPhrase(negative && !index ? -amount : amount, settings.locale, {
          style: "unit",
          unit,
          unitDisplay: style,
          maximumFractionDigits: 4,
        }),
    );
    return measuresPhrase(measures, settings.locale, style);
  };

/** The first field has no end, so 27 hours are `27:00:00`. What is less than a second is cut. */
export const clock: BuiltInFor<"clock"> =
  ([first]) =>
  ({ negative, days, hours, minutes, seconds }) => {
    const allHours = days * 24n + BigInt(hours);
    const fields =
      first === "m" ? [allHours * 60n + BigInt(minutes), seconds] : [allHours, minutes, seconds];
    const text = fields.map((field, at) => `${field}`.padStart(at && 2, "0")).join(":");
    return negative && fields.some(Boolean) ? `-${text}` : text;
  };

export const durationFormatters: FormattersOf<"durations"> = { duration, words, clock };
