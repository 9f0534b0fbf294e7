// The formatters that make a duration, and that spell one.
import { measuresPhrase, numberPhrase } from "../../locale/phrases";
import { isNonFinite, type Numeric } from "../../values/decimal";
import { asDuration, Duration, TICKS, toTicks } from "../../values/duration";
import { invalidValue } from "../../values/value-errors";
import { numberIn } from "../apply-steps";
import type { FormatRun } from "../context";
import { choose, convert } from "./convert";
import type { FormattersOf } from "./table";

function toDuration(amount: Numeric, [unit]: readonly string[]): Duration {
  const ticks = choose(TICKS, unit!);
  return isNonFinite(amount)
    ? invalidValue("a finite number", amount)
    : new Duration(toTicks(amount, ticks));
}

const STYLES = { long: "long", short: "short", narrow: "narrow" } as const;

function spell(
  duration: Duration,
  [display = "long"]: readonly string[],
  { settings }: FormatRun,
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
