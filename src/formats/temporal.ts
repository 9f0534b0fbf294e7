// Which of `dates` and `durations` a value is for, under a .NET format.
import { asDuration } from "../values/duration";
import { asMoment } from "../values/moment";
import type { FormatRun } from "./context";
import { need } from "./features";
import type { Pattern } from "./pattern";
import { traitsOf } from "./pattern-traits";

/** Text that a format is not meant for stays as it is. A class instance has no such excuse. */
export function formatTemporal(
  value: unknown,
  pattern: Pattern,
  { settings }: FormatRun,
): string | undefined {
  const { showsDate, showsDuration, showsNumber } = traitsOf(pattern);
  const isText = typeof value === "string";
  if (isText && showsNumber && !showsDate && !showsDuration) return undefined;
  const moment = asMoment(value);
  if (!moment || (moment.extent === "time" && showsDuration)) {
    const duration = asDuration(value);
    if (duration) {
      return need("durations", pattern.text, settings).write(duration, pattern, settings);
    }
  }
  if (!moment || (isText && showsNumber && !showsDate)) return undefined;
  return need("dates", pattern.text, settings).write(moment, pattern, settings);
}
