// .NET's names for the parts of a date, as steps of a path.
import { HOUR, MINUTE, SECOND } from "../base/time-units";
import type { Key } from "../parse/nodes";
import { toClock } from "./clock";
import { asDateTime, toWall } from "./date-time";

export const DATE_MEMBERS: readonly Key[] = ["Year", "Month", "Day", "Hour", "Minute", "Second"];

export function readDatePart(
  holder: unknown,
  key: Key,
  timeZone: string | undefined,
): number | undefined {
  const index = DATE_MEMBERS.indexOf(key);
  const dateTime = index < 0 ? undefined : asDateTime(holder);
  if (dateTime?.extent !== "whole" && dateTime?.extent !== "date") return undefined;
  const { year, month, day, time } = toClock(toWall(dateTime, timeZone));
  return [
    year,
    month + 1,
    day,
    Math.floor(time / HOUR),
    Math.floor(time / MINUTE) % 60,
    Math.floor(time / SECOND) % 60,
  ][index];
}
