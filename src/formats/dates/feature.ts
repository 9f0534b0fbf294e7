// The formatters that make or move an instant, and .NET's names for the parts of one.
import { ValueFormatError } from "../../errors";
import { isZoneName } from "../../locale/zone";
import type { Key } from "../../syntax/nodes";
import { HOUR, MINUTE, SECOND } from "../../time-units";
import { toClock } from "../../values/clock";
import { isNonFinite, shift, toDecimal, toNumeral, type Numeric } from "../../values/decimal";
import { asMoment, HeldMoment, toWall, type Moment } from "../../values/moment";
import { invalidValue } from "../../values/value-errors";
import { choose, converting, yielding } from "../built-in";
import { invalidFormat, numberIn, type FormatRun } from "../context";
import type { FormattersOf } from "../features";
import { patternOf } from "../pattern";
import { writeMoment } from "./format-date";

const EPOCH_DIGITS = { s: 3, ms: 0 };

function toDate(number: Numeric, [unit]: readonly string[], { settings }: FormatRun): Date {
  const places = choose(EPOCH_DIGITS, unit!);
  if (isNonFinite(number)) invalidValue("a finite number", number);
  const date = new Date(Math.floor(+toNumeral(shift(toDecimal(number, settings.limits), places))));
  if (!(date.getUTCFullYear() > 0 && date.getUTCFullYear() < 1e4)) {
    const hint = unit === "s" ? "; for milliseconds, write epoch(ms)" : "";
    throw new ValueFormatError(
      "invalid-value",
      `The timestamp is outside the years 1 to 9999${hint}`,
    );
  }
  return date;
}

function move(moment: Moment, [name]: readonly string[], { settings }: FormatRun): HeldMoment {
  const isOwn = name === "own";
  if (!isOwn && !isZoneName(name!)) invalidFormat(name!, "is no IANA time zone, offset or own");
  const zone = isOwn ? (moment.zone ?? moment.offset) : name;
  if (moment.isWall ? !isOwn : !zone) {
    const fault = isOwn
      ? "zone(own) needs text with an offset, and a Date has none"
      : "zone needs an instant; give the value an offset or Z";
    throw new ValueFormatError("invalid-value", fault);
  }
  const moved = { ...moment, zone, isMoved: !moment.isWall };
  return new HeldMoment(moved, () =>
    writeMoment(moved, patternOf(moment.extent === "time" ? "T" : "G"), settings),
  );
}

export const dateFormatters: FormattersOf<"dates"> = {
  epoch: /* @__PURE__ */ yielding(
    /* @__PURE__ */ converting({
      least: 1,
      most: 1,
      takes: "number",
      read: numberIn,
      write: toDate,
    }),
  ),
  zone: /* @__PURE__ */ yielding(
    /* @__PURE__ */ converting({ least: 1, most: 1, takes: "date", read: asMoment, write: move }),
  ),
};

export const DATE_MEMBERS = ["Year", "Month", "Day", "Hour", "Minute", "Second"];

export function readDatePart(
  holder: unknown,
  key: Key,
  timeZone: string | undefined,
): number | undefined {
  const index = DATE_MEMBERS.indexOf(key as string);
  const moment = index < 0 ? undefined : asMoment(holder);
  if (moment?.extent !== "whole" && moment?.extent !== "date") return undefined;
  const { year, month, day, time } = toClock(toWall(moment, timeZone));
  return [
    year,
    month + 1,
    day,
    Math.floor(time / HOUR),
    Math.floor(time / MINUTE) % 60,
    Math.floor(time / SECOND) % 60,
  ][index];
}
