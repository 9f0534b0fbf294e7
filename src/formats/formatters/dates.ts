// The formatters that make or move an instant.
import { isZoneName } from "../../locale/zone";
import { toMoved } from "../../values/date-time";
import { isNonFinite, shift, toDecimal, toNumeral } from "../../values/decimal";
import { invalidValue, refuseValue } from "../../values/value-errors";
import { invalidFormat } from "../context";
import { writeDateTime } from "../dates/format-date";
import { patternOf } from "../pattern";
import type { BuiltInFor, FormattersOf } from "./types";

export const epoch: BuiltInFor<"epoch"> =
  ([unit], { settings }) =>
  (number) => {
    const places = unit === "s" ? 3 : 0;
    if (isNonFinite(number)) invalidValue("a finite number", number);
    const date = new Date(
      Math.floor(+toNumeral(shift(toDecimal(number, settings.limits), places))),
    );
    if (!(date.getUTCFullYear() > 0 && date.getUTCFullYear() < 1e4)) {
      const hint = unit === "s" ? "; for milliseconds, write epoch(ms)" : "";
      refuseValue(`The timestamp is outside the years 1 to 9999${hint}`);
    }
    return date;
  };

export const zone: BuiltInFor<"zone"> = ([name = ""], { settings }) => {
  const isOwn = name === "own";
  if (!isOwn && !isZoneName(name)) invalidFormat(name, "is no IANA time zone, offset or own");
  return (dateTime) => {
    const shownIn = isOwn ? (dateTime.zone ?? dateTime.offset) : name;
    if (dateTime.isWall ? !isOwn : !shownIn) {
      const message = isOwn
        ? "zone(own) needs text with an offset, and a Date has none"
        : "zone needs an instant; give the value an offset or Z";
      refuseValue(message);
    }
    const moved = { ...dateTime, zone: shownIn, isMoved: !dateTime.isWall };
    const pattern = dateTime.extent === "time" ? "T" : "G";
    return toMoved(moved, () => writeDateTime(moved, patternOf(pattern), settings));
  };
};

export const dateFormatters: FormattersOf<"dates"> = { epoch, zone };
