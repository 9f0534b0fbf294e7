// The formatters that make or move an instant.
import { isZoneName } from "../../locale/zone";
import { isNonFinite, shift, toDecimal, toNumeral } from "../../values/decimal";
import { invalidValue, refuseValue } from "../../values/value-errors";
import { invalidFormat, type BuiltIn } from "../context";
import { handOn, requireYears } from "../dates/hand-on";
import { assume, earlier, iso, later, until } from "./calendar";
import type { BuiltInFor, FormattersOf } from "./types";

export const epoch: BuiltInFor<"epoch"> =
  ([unit], { settings }) =>
  (number) => {
    const places = unit === "s" ? 3 : 0;
    if (isNonFinite(number)) invalidValue("a finite number", number);
    const time = Math.floor(+toNumeral(shift(toDecimal(number, settings.limits), places)));
    return new Date(requireYears(time, unit === "s" ? "; for milliseconds, write epoch(ms)" : ""));
  };

export const zone: BuiltInFor<"zone"> = ([name = ""], run) => {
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
    return handOn({ ...dateTime, zone: shownIn, isMoved: !dateTime.isWall }, run);
  };
};

// prettier-ignore
export const dateFormatters: FormattersOf<"dates"> & Record<"later" | "earlier", BuiltIn> = {
  epoch, zone, assume, until, iso, later, earlier,
};
