// Dates, date libraries' values and dates in text, brought to one form.
import { DAY, MINUTE, SECOND } from "../base/time-units";
import { fixedOffset, instantAtWall, isZoneName, zoneOf } from "../locale/zone";
import { isDate, isObject, tagOf } from "../resolve/kinds";
import { toMidnight } from "./clock";
import { respellDate } from "./date-spellings";
import { isNumeric } from "./decimal";
import { callMethod, isNumber, ownText } from "./read-value";
import { invalidDate, invalidValue, refuseValue } from "./value-errors";

export interface DateTime {
  /** Milliseconds since 1970: of the instant, or of the wall-clock time read as UTC. */
  readonly time: number;
  /** A wall-clock time, which no zone shifts. */
  readonly isWall: boolean;
  /** Digits of the second beyond the milliseconds. */
  readonly finer: string;
  /** What the value states. A `date` counts as its midnight. */
  readonly extent: "whole" | "date" | "time" | "year and month" | "month and day";
  /** The offset or the zone that an instant carries, in which only `zone(own)` shows it. */
  readonly offset: string | undefined;
  /** The zone that an instant names, in which it shows unless `timeZone` is given. */
  readonly zone: string | undefined;
  /** Whether `zone` was chosen in the template, and so wins over `timeZone`. */
  readonly isMoved: boolean;
}

/** Registered, so that features from two copies of the package can pass a date on. */
const MOVED: unique symbol = /* @__PURE__ */ Symbol.for("format-with.date");

/** A date on its way from one step of a format to the next. */
export interface MovedDateTime {
  readonly [MOVED]: DateTime;
  /** The date with no format. */
  readonly toString: () => string;
}

export function toMoved(dateTime: DateTime, print: () => string): MovedDateTime {
  return { [MOVED]: dateTime, toString: print };
}

/** Undefined for a value that no step has made. */
export function movedDateOf(value: Partial<MovedDateTime>): DateTime | undefined {
  return value[MOVED];
}

// The years 1 to 9999, and a day to spare for zones.
const EARLIEST = -621356832e5;
const LATEST = 2534023872e5;

// Each takes the extended and the basic form. SQL puts spaces before the time and the offset.
const DATE = /^(\d{4})(-?)(0[1-9]|1[0-2])\2(\d\d)(?:[T ](.+))?$/is;
const TIME =
  /^([01]\d|2[0-3]|\d(?=:))(?::?([0-5]\d)(?::?([0-5]\d)(?:[.,](\d+))?)?)?(?: ?(Z|UTC|GMT)|\s?([+-]\d\d(?::?\d\d)?)(?::([0-5]\d))?)?$/i;
const LEAP_YEAR = 1972;

function toDateTime(
  time: number,
  isWall: boolean,
  extent: DateTime["extent"],
  finer: string = "",
  offset?: string,
  zone?: string,
): DateTime {
  return { time, isWall, finer, extent, offset, zone, isMoved: false };
}

function midnightOf(year: number, month: number, day: number): number | undefined {
  const midnight = toMidnight(year, month - 1, day);
  const isInMonth = day < 29 || month === 12 ? day < 32 : midnight < toMidnight(year, month, 1);
  return day > 0 && isInMonth ? midnight : undefined;
}

function readTime(
  text: string,
  midnight: number,
  extent: DateTime["extent"],
  zone?: string,
): DateTime | undefined {
  const [, hour, minute = 0, second = 0, fraction = "", utc, written = utc && "+00:00", rest = 0] =
    TIME.exec(text) ?? [];
  const minutes = written ? fixedOffset(written) : 0;
  if (!hour || minutes === undefined) return undefined;
  // Old offsets have seconds, and zones have none. Rounding up keeps a local midnight on its own day.
  const ahead = +rest * (written?.[0] === "-" ? -1 : 1);
  const offset = ahead > 0 ? offsetText(minutes + 1) : written;
  const milliseconds = (+second - ahead) * SECOND + +fraction.padEnd(3, "0").slice(0, 3);
  const time = midnight + (+hour * 60 + +minute - minutes) * MINUTE + milliseconds;
  const instant = zone && !offset ? instantAtWall(zoneOf(zone), time) : time;
  return toDateTime(instant, !offset && !zone, extent, fraction.slice(3, 7), offset, zone);
}

function readPartial(text: string): DateTime | undefined {
  if (/^\d\d?:[\d:.,]+$/.test(text)) return readTime(text, 0, "time");
  // A time with an offset is today's, as in PostgreSQL. It has seconds, since `10:00-12:00` is a range.
  if (/^\d\d:\d\d:/.test(text)) return readTime(text, Date.now() - (Date.now() % DAY), "time");
  const [, year, month] = /^(\d{4})-(0[1-9]|1[0-2])$/.exec(text) ?? [];
  if (year) return toDateTime(toMidnight(+year, +month! - 1, 1), true, "year and month");
  const monthDay = /^--(0[1-9]|1[0-2])-(\d\d)$/.exec(text);
  const midnight = monthDay ? midnightOf(LEAP_YEAR, +monthDay[1]!, +monthDay[2]!) : undefined;
  return midnight === undefined ? undefined : toDateTime(midnight, true, "month and day");
}

// As JSON carries nearly every date.
const JSON_INSTANT =
  /^\d{4}-(?:0[1-9]|1[0-2])-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z$/;

/** What `asDateTime` gives for this one spelling, and undefined for any other. Its digits stand at fixed places, which makes it three times as quick. */
export function readJsonInstant(text: string): DateTime | undefined {
  if (!JSON_INSTANT.test(text)) return undefined;
  const digit = (at: number): number => text.charCodeAt(at) - 48;
  const two = (at: number): number => digit(at) * 10 + digit(at + 1);
  const midnight = midnightOf(two(0) * 100 + two(2), two(5), two(8));
  if (midnight === undefined) return undefined;
  const milliseconds = text[19] === "." ? two(20) * 10 + digit(22) : 0;
  const time = midnight + (two(11) * 60 + two(14)) * MINUTE + two(17) * SECOND + milliseconds;
  return toDateTime(time, false, "whole", "", "+00:00");
}

function readText(written: string): DateTime | undefined {
  // Temporal adds its zone and calendar in brackets.
  const [text = "", ...notes] = written.endsWith("]")
    ? written.slice(0, 200).split(/\]?\[!?|\]$/)
    : [written];
  const match = DATE.exec(text);
  if (!match) return notes.length ? undefined : readPartial(text);
  const [, year, dash, month, day, time] = match;
  const midnight = midnightOf(+year!, +month!, +day!);
  const zone = notes.find((note) => note && !note.includes("="));
  if (midnight === undefined || (zone && !isZoneName(zone))) return undefined;
  if (!time) return toDateTime(midnight, true, "date");
  // After a space, bare digits are more likely a count than an hour.
  const isTime = time.includes(":") || text[dash ? 10 : 8] !== " ";
  return isTime ? readTime(time, midnight, "whole", zone) : undefined;
}

function readAnySpelling(written: string): DateTime | undefined {
  const iso = respellDate(written);
  return iso === written ? undefined : readText(iso);
}

/** The `TZDate` of date-fns is a Date that has a zone. */
function ownZoneOf(date: Date): string | undefined {
  const zone = "timeZone" in date && date.timeZone;
  return typeof zone === "string" && isZoneName(zone) ? zone : undefined;
}

/** Refuses a Date that no format can write. */
export function timeOfDate(date: Date): number {
  const time = date.getTime();
  if (Number.isNaN(time)) invalidDate();
  if (time < EARLIEST || time > LATEST) {
    refuseValue("Found a Date outside the years 1 to 9999");
  }
  return time;
}

export function instantAt(time: number): DateTime {
  return toDateTime(time, false, "whole");
}

function readDate(date: Date, offset?: string): DateTime {
  return toDateTime(timeOfDate(date), false, "whole", "", offset);
}

export function offsetText(minutes: number): string {
  const two = (number: number): string => `${Math.floor(number)}`.padStart(2, "0");
  return `${minutes < 0 ? "-" : "+"}${two(Math.abs(minutes) / 60)}:${two(Math.abs(minutes) % 60)}`;
}

/** Luxon and Temporal print ISO text. Day.js, Moment and Firestore convert to a Date. */
function readInstance(value: Partial<MovedDateTime>): DateTime | undefined {
  if (MOVED in value) return value[MOVED];
  const tag = tagOf(value);
  const text = ownText(value) ?? "";
  const iso = tag === "Temporal.PlainMonthDay" ? `--${text}` : text;
  const spelt = !isNumeric(iso) && readText(iso);
  if (spelt) return spelt;
  const date = callMethod(value, "toDate") ?? callMethod(value, "toJSDate");
  if (isDate(date)) {
    const minutes = callMethod(value, "utcOffset");
    return readDate(date, typeof minutes === "number" ? offsetText(minutes) : undefined);
  }
  if (/^Temporal\.(?!Duration)/.test(tag)) {
    invalidValue("an ISO date in the years 1 to 9999", value);
  }
  const json = callMethod(value, "toISOString") ?? callMethod(value, "toJSON");
  return typeof json === "string" && !isNumeric(json) ? readText(json) : undefined;
}

/** Undefined for a value that is no date and no time of day. */
export function asDateTime(value: unknown): DateTime | undefined {
  if (typeof value === "string") return readText(value) ?? readAnySpelling(value);
  if (!isObject(value)) return undefined;
  return isDate(value) ? readDate(value, ownZoneOf(value)) : readInstance(value);
}

/** The zone in which a date shows; undefined for the host's. */
export function zoneNameFor(
  { zone, isMoved }: DateTime,
  timeZone: string | undefined,
): string | undefined {
  return isMoved ? zone : (timeZone ?? zone);
}

/** The date on the clock of its zone, read as UTC. */
export function toWall(dateTime: DateTime, timeZone: string | undefined): number {
  const { time, isWall } = dateTime;
  return isWall ? time : time + zoneOf(zoneNameFor(dateTime, timeZone)).offsetAt(time) * MINUTE;
}

/** The midnight of its day on that clock. */
export function dayOf(dateTime: DateTime, timeZone: string | undefined): number {
  return Math.floor(toWall(dateTime, timeZone) / DAY) * DAY;
}

/** A wall-clock time is taken to be on the clocks of `timeZone`. */
export function toEpoch({ time, isWall }: DateTime, timeZone: string | undefined): number {
  return isWall ? instantAtWall(zoneOf(timeZone), time) : time;
}

export const TIME_REMEDY =
  "; a number becomes a date with epoch(s) or epoch(ms), and a duration with duration(s)";

/** A number, or a numeral too long to be anything but a timestamp. A short one, such as a year, is text. */
export function isTimestamp(value: unknown): boolean {
  return typeof value === "string" ? /^-?\d{9,}(\.\d+)?$/.test(value) : isNumber(value);
}
