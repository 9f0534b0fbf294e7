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

export const DAY = 864e5;

/** Days from 1 March of the year -400 to 1970. Years that start in March end with their leap day. */
const DAYS_BEFORE_1970 = 865565;

function daysBefore(year: number): number {
  return year * 365 + (year >> 2) - ((year / 100) | 0) + ((year / 400) | 0);
}

/** Splits a wall-clock time. Date's own getters would double the time of a date format. */
export function toClock(wall: number): Clock {
  const since1970 = Math.floor(wall / DAY);
  const days = (since1970 + DAYS_BEFORE_1970) | 0;
  let year = ((days + 2) / 365.2425) | 0;
  if (daysBefore(year) > days) year--;
  const dayOfYear = days - daysBefore(year);
  // From March, months come in runs of five that last 153 days.
  const fromMarch = ((5 * dayOfYear + 2) / 153) | 0;
  return {
    year: year - (fromMarch < 10 ? 400 : 399),
    month: (fromMarch + 2) % 12,
    day: dayOfYear - (((153 * fromMarch + 2) / 5) | 0) + 1,
    weekday: (days + 3) % 7,
    time: (wall - since1970 * DAY) | 0,
  };
}
