// Dates that Intl writes whole.
import { DAY, HOUR, MINUTE, SECOND } from "../../base/time-units";
import { datePhrase, relativePhrase } from "../../locale/phrases";
import { zoneOf } from "../../locale/zone";
import { toEpoch, zoneNameFor } from "../../values/date-time";
import { refusePartial } from "../dates/layout";
import type { BuiltInFor } from "./types";

export const date: BuiltInFor<"date"> =
  ([dateStyle = "medium"], { settings }) =>
  (dateTime) => {
    const { extent, time: instant, isWall } = dateTime;
    if (extent !== "whole" && extent !== "date") refusePartial("date", extent);
    return datePhrase(
      instant,
      settings.locale.tag,
      isWall ? "UTC" : zoneNameFor(dateTime, settings.timeZone),
      { dateStyle },
    );
  };

export const time: BuiltInFor<"time"> =
  ([timeStyle = "short"], { settings }) =>
  (dateTime) => {
    const { extent, time: instant, isWall } = dateTime;
    const { locale, timeZone } = settings;
    const namesZone = timeStyle === "long" || timeStyle === "full";
    // A zone's name depends on the day.
    if (extent === "time" ? namesZone && isWall : extent !== "whole" && extent !== "date") {
      refusePartial(`time(${timeStyle})`, extent);
    }
    return isWall && !namesZone
      ? datePhrase(instant, locale.tag, "UTC", { timeStyle })
      : datePhrase(toEpoch(dateTime, timeZone), locale.tag, zoneNameFor(dateTime, timeZone), {
          timeStyle,
        });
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
  ([style], { settings }) =>
  (dateTime) => {
    const { timeZone, locale, now: clock = Date.now } = settings;
    const isDay = dateTime.extent === "date";
    if (!isDay && dateTime.extent !== "whole") refusePartial("ago", dateTime.extent);
    const now = clock();
    // A bare date is a whole number of days from today.
    const today = Math.floor((now + zoneOf(timeZone).offsetAt(now) * MINUTE) / DAY) * DAY;
    const gap = isDay ? dateTime.time - today : toEpoch(dateTime, timeZone) - now;
    const countIn = (length: number): number => Math.round(Math.abs(gap) / length);
    const [unit, length] = UNITS.find(
      ([, each, most]) => (!isDay || each >= DAY) && countIn(each) < most,
    )!;
    const count = Math.sign(gap) * countIn(length);
    return relativePhrase(count, unit, locale, { style, numeric: count ? "always" : "auto" });
  };
