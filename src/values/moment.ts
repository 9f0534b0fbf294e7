// Dates and ISO 8601 strings, brought to one form.
import { ValueFormatError } from "../errors";
import { isDate } from "../resolve/kinds";
import { MINUTE } from "../time-units";
import { toClock, toMidnight } from "./clock";
import { readValue } from "./read-value";

export interface Moment {
  /** Milliseconds since 1970: of the instant, or of the wall-clock time read as UTC. */
  readonly time: number;
  /** A wall-clock time, which no zone shifts. */
  readonly isWall: boolean;
  /** Digits of the second beyond the milliseconds. */
  readonly finer: string;
}

// The years 1 to 9999, and a day to spare for zones.
const EARLIEST = -621356832e5;
const LATEST = 2534023872e5;

const ISO =
  /^(\d{4})-(0[1-9]|1[0-2])-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?(Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

function readIso(text: string): Moment | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  const [
    ,
    year,
    month,
    day,
    hour = 0,
    minute = 0,
    second = 0,
    fraction = "",
    zone,
    sign,
    offsetHours = 0,
    offsetMinutes = 0,
  ] = match;
  const midnight = toMidnight(+year!, +month! - 1, +day!);
  if (toClock(midnight).day !== +day!) return undefined;
  const offset = (+offsetHours * 60 + +offsetMinutes) * (sign === "-" ? -1 : 1);
  const milliseconds = +second * 1000 + (fraction ? +fraction.padEnd(3, "0").slice(0, 3) : 0);
  return {
    time: midnight + (+hour * 60 + +minute - offset) * MINUTE + milliseconds,
    isWall: !zone,
    finer: fraction.slice(3, 7),
  };
}

/** Undefined for a value that is no date. */
export function asMoment(value: unknown): Moment | undefined {
  const plain = readValue(value);
  if (typeof plain === "string") return readIso(plain);
  if (!isDate(plain)) return undefined;
  const time = plain.getTime();
  if (Number.isNaN(time)) throw new ValueFormatError("unprintable-value", "Found an invalid Date");
  if (time < EARLIEST || time > LATEST) {
    throw new ValueFormatError("invalid-value", "Found a Date outside the years 1 to 9999");
  }
  return { time, isWall: false, finer: "" };
}
