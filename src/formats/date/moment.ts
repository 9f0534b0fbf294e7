// Dates and ISO 8601 strings, brought to one form.
import { ValueFormatError } from "../../errors";
import { isDate } from "../../resolve/kinds";
import { MINUTE } from "./zone";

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
  /^(\d{4}-\d\d-(\d\d))(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)?(Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

function readIso(text: string): Moment | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  const [
    ,
    date,
    day,
    clock = "00:00",
    seconds = ":00",
    fraction = "",
    zone,
    sign,
    hours = 0,
    minutes = 0,
  ] = match;
  const wall = new Date(`${date}T${clock}${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}Z`);
  // Engines roll 31 February over into March.
  if (wall.getUTCDate() !== +day!) return undefined;
  const offset = (+hours * 60 + +minutes) * (sign === "-" ? -MINUTE : MINUTE);
  return { time: wall.getTime() - offset, isWall: !zone, finer: fraction.slice(3, 7) };
}

/** Undefined for what is neither a Date nor an ISO 8601 string. */
export function toMoment(value: unknown): Moment | undefined {
  if (typeof value === "string") return readIso(value);
  if (!isDate(value)) return undefined;
  const time = value.getTime();
  if (Number.isNaN(time)) throw new ValueFormatError("unprintable-value", "Found an invalid Date");
  if (time < EARLIEST || time > LATEST) {
    throw new ValueFormatError("invalid-value", "Found a Date outside the years 1 to 9999");
  }
  return { time, isWall: false, finer: "" };
}
