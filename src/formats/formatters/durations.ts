// The formatters that make a duration, and that spell one.
import { defaultLimits } from "../../limits";
import { measuresPhrase, numberPhrase } from "../../locale/phrases";
import { isNonFinite, toDecimal, type Numeric } from "../../values/decimal";
import { asDuration, Duration, TICKS, toTicks } from "../../values/duration";
import { invalidValue } from "../../values/value-errors";
import { numberIn } from "../apply-steps";
import type { StepRun } from "../context";
import { choose, convert } from "./convert";
import type { FormattersOf } from "./table";

/** An amount with this many digits has been rounded, as a third of an hour has. Cutting it would lose a whole minute. */
const ROUNDED_DIGITS = 15;

export function toDuration(amount: Numeric, [unit]: readonly string[]): Duration {
  const ticks = choose(TICKS, unit!);
  if (isNonFinite(amount)) invalidValue("a finite number", amount);
  const isRounded = toDecimal(amount, defaultLimits).digits.length >= ROUNDED_DIGITS;
  return new Duration(toTicks(amount, ticks, isRounded));
}

const STYLES = { long: "long", short: "short", narrow: "narrow" } as const;

export function spell(
  duration: Duration,
  [display = "long"]: readonly string[],
  { settings }: StepRun,
): string {
  const { negative, days, hours, minutes, seconds, fraction } = duration;
  const style = choose(STYLES, display);
  const amounts = {
    day: days,
    hour: hours,
    minute: minutes,
    second: seconds,
    millisecond: +fraction / 1e4,
  };
  const shown = Object.entries(amounts).filter(([, amount]) => amount);
  const measures = (shown.length ? shown : [["second", 0] as const]).map(([unit, amount], index) =>
    numberPhrase(negative && !index ? -amount : amount, settings.locale, {
      style: "unit",
      unit,
      unitDisplay: style,
      maximumFractionDigits: 4,
    }),
  );
  return measuresPhrase(measures, settings.locale, style);
}

export const durationFormatters: FormattersOf<"durations"> = {
  duration: (...given) => convert(...given, numberIn, toDuration),
  words: (...given) => convert(...given, asDuration, spell),
};
