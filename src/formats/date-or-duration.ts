// Which of `dates` and `durations` a value is for, under a .NET format.
import { asDateTime } from "../values/date-time";
import { asDuration } from "../values/duration";
import { isAlsoProse } from "../values/interval-spellings";
import type { FormatSettings } from "./context";
import type { Pattern } from "./pattern";

/** Text that a format is not meant for stays as it is. A class instance has no such excuse. */
export function formatDateOrDuration(
  value: unknown,
  pattern: Pattern,
  settings: FormatSettings,
): string | undefined {
  const { text, showsDate, showsDuration, showsNumber } = pattern;
  const { rows, lacks } = settings;
  const isText = typeof value === "string";
  if (isText && !showsDuration && ((showsNumber && !showsDate) || isAlsoProse(value))) {
    return undefined;
  }
  const dateTime = asDateTime(value);
  if (!dateTime || (dateTime.extent === "time" && showsDuration)) {
    const duration = asDuration(value);
    if (duration) return (rows.durations ?? lacks("durations", text))(duration, pattern, settings);
  }
  if (!dateTime || (isText && showsNumber && !showsDate)) return undefined;
  return (rows.dates ?? lacks("dates", text)).write(dateTime, pattern, settings);
}
