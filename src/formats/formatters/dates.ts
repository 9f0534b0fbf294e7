// The formatters that make or move an instant.
import { ValueFormatError } from "../../errors";
import { isZoneName } from "../../locale/zone";
import { asDateTime, toMoved, type DateTime, type MovedDateTime } from "../../values/date-time";
import { isNonFinite, shift, toDecimal, toNumeral, type Numeric } from "../../values/decimal";
import { invalidValue } from "../../values/value-errors";
import { numberIn } from "../apply-steps";
import { invalidFormat, type FormatRun, type StepRun } from "../context";
import { writeDateTime } from "../dates/format-date";
import { patternOf } from "../pattern";
import { choose, convert } from "./convert";
import type { FormattersOf } from "./table";

const EPOCH_DIGITS = { s: 3, ms: 0 };

export function toDate(number: Numeric, [unit]: readonly string[], { settings }: StepRun): Date {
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

function move(
  dateTime: DateTime,
  [name]: readonly string[],
  { settings }: FormatRun,
): MovedDateTime {
  const isOwn = name === "own";
  if (!isOwn && !isZoneName(name!)) invalidFormat(name!, "is no IANA time zone, offset or own");
  const zone = isOwn ? (dateTime.zone ?? dateTime.offset) : name;
  if (dateTime.isWall ? !isOwn : !zone) {
    const fault = isOwn
      ? "zone(own) needs text with an offset, and a Date has none"
      : "zone needs an instant; give the value an offset or Z";
    throw new ValueFormatError("invalid-value", fault);
  }
  const moved = { ...dateTime, zone, isMoved: !dateTime.isWall };
  return toMoved(moved, () =>
    writeDateTime(moved, patternOf(dateTime.extent === "time" ? "T" : "G"), settings),
  );
}

export const dateFormatters: FormattersOf<"dates"> = {
  epoch: (...given) => convert(...given, numberIn, toDate),
  zone: (...given) => convert(...given, asDateTime, move),
};
