// Dates that Intl writes whole.
import { DAY, HOUR, MINUTE, SECOND } from "../../base/time-units";
import { datePhrase, relativePhrase } from "../../locale/phrases";
import { dayOf, instantAt, toEpoch, zoneNameFor, type DateTime } from "../../values/date-time";
import { nowOf, type StepRun } from "../context";
import { refusePartial } from "../dates/layout";
import type { BuiltInFor } from "./types";

/** A wall-clock time is written as it stands, unless the style `namesZone`. */
function inStyle(dateTime: DateTime, style: object, run: StepRun, namesZone?: boolean): string {
  const { locale, timeZone } = run.settings;
  return dateTime.isWall && !namesZone
    ? datePhrase(dateTime.time, locale.tag, "UTC", style)
    : datePhrase(toEpoch(dateTime, timeZone), locale.tag, zoneNameFor(dateTime, timeZone), style);
}

export function requireDay({ extent }: DateTime, format: string): void {
  if (extent !== "whole" && extent !== "date") refusePartial(format, extent);
}

export const date: BuiltInFor<"date"> =
  ([dateStyle = "medium"], run) =>
  (dateTime) => {
    requireDay(dateTime, "date");
    return inStyle(dateTime, { dateStyle }, run);
  };

export const time: BuiltInFor<"time"> =
  ([timeStyle = "short"], run) =>
  (dateTime) => {
    const namesZone = timeStyle === "long" || timeStyle === "full";
    // A zone's name depends on the day.
    const needsDay = dateTime.extent !== "time" || (namesZone && dateTime.isWall);
    if (needsDay) requireDay(dateTime, `time(${timeStyle})`);
    return inStyle(dateTime, { timeStyle }, run, namesZone);
  };

/** Each unit's length, and the count from which the next takes over. */
const UNITS = [
  ["second", SECOND, 60],
  ["minute", MINUTE, 60],
  ["hour", HOUR, 24],
  ["day", DAY, 30],
  ["month", 2629746e3, 12],
  ["year", 31556952e3, Infinity],
] as const;

export const ago: BuiltInFor<"ago"> =
  ([style], run) =>
  (dateTime) => {
    const { timeZone, locale } = run.settings;
    const isDay = dateTime.extent === "date";
    requireDay(dateTime, "ago");
    const now = nowOf(run);
    // A bare date is a whole number of days from today.
    const today = dayOf(instantAt(now), timeZone);
    const gap = isDay ? dateTime.time - today : toEpoch(dateTime, timeZone) - now;
    const countIn = (length: number): number => Math.round(Math.abs(gap) / length);
    const [unit, length] = UNITS.find(
      ([, each, most]) => (!isDay || each >= DAY) && countIn(each) < most,
    )!;
    const count = Math.sign(gap) * countIn(length);
    return relativePhrase(count, unit, locale, { style, numeric: count ? "always" : "auto" });
  };
