// The parts of a date that a text showed, and the instant that they name.
import { MINUTE } from "../base/time-units";
import { offsetAtWall, type Zone } from "../locale/zone";
import { toClock, toMidnight } from "../values/clock";

export const DATE_FIELDS = [
  "year",
  "shortYear",
  "month",
  "day",
  "weekday",
  "hour",
  "hour12",
  "half",
  "minute",
  "second",
  "millisecond",
  "offset",
  "offsetHours",
] as const;

export type DateField = (typeof DATE_FIELDS)[number];
export type DateFields = Record<DateField, number | undefined>;

export function noFields(): DateFields {
  return {
    year: undefined,
    shortYear: undefined,
    month: undefined,
    day: undefined,
    weekday: undefined,
    hour: undefined,
    hour12: undefined,
    half: undefined,
    minute: undefined,
    second: undefined,
    millisecond: undefined,
    offset: undefined,
    offsetHours: undefined,
  };
}

/** Records a field; false if it contradicts what is there. Of two fractions, the longer stays. */
export function setField(fields: DateFields, name: DateField, value: number): boolean {
  const known = fields[name];
  if (known !== undefined && known !== value && name !== "millisecond") return false;
  fields[name] = Math.max(known ?? value, value);
  return true;
}

export function mergeFields(all: readonly DateFields[]): DateFields | undefined {
  const merged = noFields();
  const agree = all.every((fields) =>
    DATE_FIELDS.every((name) => fields[name] === undefined || setField(merged, name, fields[name])),
  );
  return agree ? merged : undefined;
}

export function isWholeDate({ year, shortYear, month, day }: DateFields): boolean {
  return (year ?? shortYear) !== undefined && month !== undefined && day !== undefined;
}

// As in .NET, two digits name a year up to 2049.
const LAST_SHORT_YEAR = 49;
const LEAP_YEAR = 2000;

/** The wall-clock time read as UTC; undefined where no such time exists. */
export function toWallTime(fields: DateFields): number | undefined {
  const { shortYear, month = 0, day = 1, weekday, hour12, half, minute = 0, second = 0 } = fields;
  const year =
    fields.year ??
    (shortYear === undefined ? LEAP_YEAR : shortYear + (shortYear > LAST_SHORT_YEAR ? 1900 : 2000));
  const hour =
    fields.hour ?? (half === undefined ? (hour12 ?? 0) : ((hour12 ?? 0) % 12) + 12 * half);
  const midnight = toMidnight(year, month, day);
  const clock = toClock(midnight);
  const isReal =
    clock.day === day &&
    (shortYear ?? year % 100) === year % 100 &&
    (hour12 ?? hour) % 12 === hour % 12 &&
    (half ?? +(hour > 11)) === +(hour > 11) &&
    (weekday === undefined || !isWholeDate(fields) || weekday === clock.weekday);
  return isReal
    ? midnight + (hour * 60 + minute) * MINUTE + second * 1000 + (fields.millisecond ?? 0)
    : undefined;
}

/** Undefined where the date does not exist, or the zone's clocks skipped that time. */
export function toInstant(fields: DateFields, zone: Zone): Date | undefined {
  const wall = toWallTime(fields);
  if (wall === undefined) return undefined;
  if (fields.offset !== undefined) return new Date(wall - fields.offset * MINUTE);
  const offset = offsetAtWall(zone, wall);
  const { offsetHours, hour, hour12, half } = fields;
  if (offsetHours !== undefined && offsetHours !== Math.trunc(offset / 60)) {
    return new Date(wall - offsetHours * 60 * MINUTE);
  }
  const time = wall - offset * MINUTE;
  if ((hour ?? hour12) === undefined || zone.offsetAt(time) === offset) return new Date(time);
  // With no AM or PM, a skipped hour can only have been the afternoon's.
  return (hour ?? half) === undefined ? toInstant({ ...fields, half: 1 }, zone) : undefined;
}
