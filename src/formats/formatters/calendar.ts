// Sums on dates. They give what Temporal gives in the render's zone.
import { DAY, HOUR, MINUTE, WEEK } from "../../base/time-units";
import { instantAtWall, isZoneName, zoneOf } from "../../locale/zone";
import { toClock } from "../../values/clock";
import {
  asDateTime,
  dayOf,
  instantAt,
  toEpoch,
  toWall,
  zoneNameFor,
  type DateTime,
} from "../../values/date-time";
import { toIsoText } from "../../values/iso-text";
import { refuseValue } from "../../values/value-errors";
import { invalidFormat, type BuiltIn, type StepRun } from "../context";
import { handOn, requireYears } from "../dates/hand-on";
import { refuseKind } from "../strict";
import { onEachValue, readWhole } from "./each-value";
import { requireDay } from "./intl-dates";
import type { BuiltInFor } from "./types";

// A sum asks for a zone's offset a few times, which costs about this many list items.
const STEPS_PER_SUM = 20;

const MONTHS: Readonly<Record<string, number>> = { month: 1, year: 12 };
const LENGTHS: Readonly<Record<string, number>> = {
  minute: MINUTE,
  hour: HOUR,
  day: DAY,
  week: WEEK,
};

/** Each unit is a number of months, or else has a length. */
function unitOf(word: string): [months: number | undefined, length: number] {
  const singular = word.replace(/s$/, "");
  return [MONTHS[singular], LENGTHS[singular] ?? DAY];
}

export function needsTime(unit: string): boolean {
  return unitOf(unit)[1] < DAY;
}

export function requireDate(value: unknown): DateTime {
  return asDateTime(value) ?? refuseKind(value, "date");
}

/** Reads a date that this unit can count on. */
function dateFor(unit: string, value: unknown, mayBeTime: boolean = false): DateTime {
  const date = requireDate(value);
  if (!mayBeTime || date.extent !== "time") requireDay(date, unit);
  if (needsTime(unit) && date.extent === "date") {
    refuseValue(
      `A day with no time has no ${unit}; count in days, or give it a time with assume(zone)`,
    );
  }
  return date;
}

/** A day that the month lacks becomes its last. */
function addMonths(wall: number, count: number): number {
  const date = new Date(wall);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + count);
  return date.getUTCDate() === day ? +date : date.setUTCDate(0);
}

function moved(date: DateTime, count: number, unit: string, timeZone: string | undefined): number {
  const [months, length] = unitOf(unit);
  if (length < DAY || !count) return requireYears(date.time + count * length);
  const wall = toWall(date, timeZone);
  const next = requireYears(months ? addMonths(wall, count * months) : wall + count * length);
  return date.isWall ? next : instantAtWall(zoneOf(zoneNameFor(date, timeZone)), next);
}

function shifting(
  sign: number,
  [given = "", unit = ""]: readonly string[],
  run: StepRun,
): (value: unknown) => unknown {
  const count = sign * readWhole(given);
  return onEachValue(run, STEPS_PER_SUM, (value) => {
    const date = dateFor(unit, value, needsTime(unit));
    const result = { ...date, time: moved(date, count, unit, run.settings.timeZone) };
    // A time of day goes round the clock.
    if (date.extent === "time" && date.isWall) result.time -= dayOf(result, undefined);
    return date.extent === "date" ? toIsoText(result) : handOn(result, run);
  });
}

export const later: BuiltIn<unknown> = (args, run) => shifting(1, args, run);
export const earlier: BuiltIn<unknown> = (args, run) => shifting(-1, args, run);

function monthsBetween(from: number, to: number): number {
  const [a, b] = [toClock(from), toClock(to)];
  const months = (b.year - a.year) * 12 + b.month - a.month;
  // The last month is whole only once its day has come.
  return months * (a.day - b.day) > 0 ? months - Math.sign(months) : months;
}

export const until: BuiltInFor<"until"> = ([given = "", unit = ""], run) => {
  const [months, length] = unitOf(unit);
  const { timeZone } = run.settings;
  const to = dateFor(unit, typeof given === "object" ? given.value : given);
  return onEachValue(run, STEPS_PER_SUM, (value) => {
    const from = dateFor(unit, value);
    const zone = zoneNameFor(from, timeZone);
    const [start, end] = [from, to].map((date) =>
      length >= DAY
        ? dayOf(date, zone)
        : from.isWall && to.isWall
          ? date.time
          : toEpoch(date, zone),
    );
    return Math.trunc(months ? monthsBetween(start!, end!) / months : (end! - start!) / length) + 0;
  });
};

export const assume: BuiltInFor<"assume"> = ([zone = ""], run) => {
  if (!isZoneName(zone)) invalidFormat(zone, "is no IANA time zone or offset");
  return onEachValue(run, STEPS_PER_SUM, (value) => {
    const date = requireDate(value);
    requireDay(date, "assume");
    const instant = { ...instantAt(toEpoch(date, zone)), finer: date.finer, offset: zone };
    return handOn(date.isWall ? instant : date, run);
  });
};

export const iso: BuiltInFor<"iso"> = (_, run) =>
  onEachValue(run, STEPS_PER_SUM, (value) => toIsoText(requireDate(value)));
