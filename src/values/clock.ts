import { DAY } from "../base/time-units";

/** A local date and time, in its parts. */
export interface Clock {
  readonly year: number;
  /** From 0. */
  readonly month: number;
  readonly day: number;
  /** From 0 for Sunday. */
  readonly weekday: number;
  /** Milliseconds since midnight. */
  readonly time: number;
}

/** Days from 1 March of the year -400 to 1970. Years that start in March end with their leap day. */
const DAYS_BEFORE_1970 = 865565;

function daysBefore(year: number): number {
  return year * 365 + (year >> 2) - ((year / 100) | 0) + ((year / 400) | 0);
}

/** From March, months come in runs of five that last 153 days. */
function daysInMonths(count: number): number {
  return ((153 * count + 2) / 5) | 0;
}

/** The start of a day as a wall-clock time. A day past the month's end runs on into the next. */
export function toMidnight(year: number, month: number, day: number): number {
  const dayOfYear = daysInMonths((month + 10) % 12) + day - 1;
  return (daysBefore(year + (month < 2 ? 399 : 400)) + dayOfYear - DAYS_BEFORE_1970) * DAY;
}

/** Splits a wall-clock time. Date's own getters would double the time of a date format. */
export function toClock(wall: number): Clock {
  const since1970 = Math.floor(wall / DAY);
  const days = (since1970 + DAYS_BEFORE_1970) | 0;
  let year = ((days + 2) / 365.2425) | 0;
  if (daysBefore(year) > days) year--;
  const dayOfYear = days - daysBefore(year);
  const fromMarch = ((5 * dayOfYear + 2) / 153) | 0;
  return {
    year: year - (fromMarch < 10 ? 400 : 399),
    month: (fromMarch + 2) % 12,
    day: dayOfYear - daysInMonths(fromMarch) + 1,
    weekday: (days + 3) % 7,
    time: (wall - since1970 * DAY) | 0,
  };
}
