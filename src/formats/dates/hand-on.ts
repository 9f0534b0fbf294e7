// A date on its way out of a step.
import { toMoved, type DateTime, type MovedDateTime } from "../../values/date-time";
import { refuseValue } from "../../values/value-errors";
import type { StepRun } from "../context";
import { patternOf } from "../pattern";
import { writeDateTime } from "./format-date";

/** With no later format, it is written as a Date is. */
export function handOn(date: DateTime, { settings }: StepRun): MovedDateTime {
  const pattern = patternOf(date.extent === "time" ? "T" : "G");
  return toMoved(date, () => writeDateTime(date, pattern, settings));
}

/** Refuses a time, in milliseconds since 1970, that no format can write. */
export function requireYears(time: number, hint: string = ""): number {
  const year = new Date(time).getUTCFullYear();
  return year > 0 && year < 1e4
    ? time
    : refuseValue(`The timestamp is outside the years 1 to 9999${hint}`);
}
