import { MINUTE } from "../../base/time-units";
import type { DateSymbols } from "../../locale/date-symbols";
import { offsetAtWall, zoneOf } from "../../locale/zone";
import { toClock, type Clock } from "../../values/clock";
import {
  asDateTime,
  offsetText,
  readJsonInstant,
  toEpoch,
  zoneNameFor,
  type DateTime,
} from "../../values/date-time";
import { trimZeros } from "../../values/decimal";
import { formatMethodOf } from "../../values/read-value";
import type { FirstCase, StepRun } from "../context";
import type { Pattern } from "../pattern";
import { layoutsOf, type Layouts } from "./layout";
import type { DateToken } from "./tokens";

function pad(number: number, width: number): string {
  const digits = `${number}`;
  return digits.length < width ? digits.padStart(width, "0") : digits;
}

function writeOffset(offset: number, count: number): string {
  const text = offsetText(offset);
  if (count > 2) return text;
  return count > 1 ? text.slice(0, 3) : `${text[0]}${+text.slice(1, 3)}`;
}

/** The names that a token of three or more `d` or `M` picks from. */
export function namesOf(
  { letter, count, genitive }: DateToken,
  symbols: DateSymbols,
): readonly string[] {
  const monthNames = genitive ? symbols.genitives : symbols.months;
  return (letter === "d" ? symbols.days : monthNames)[count > 3 ? 1 : 0];
}

/** Any token that needs only the clock. */
export function writeField(token: DateToken, clock: Clock, symbols: DateSymbols): string {
  const { count } = token;
  const width = Math.min(count, 2);
  const hour = Math.floor(clock.time / (60 * MINUTE));
  switch (token.letter) {
    case "d":
      return count > 2 ? namesOf(token, symbols)[clock.weekday]! : pad(clock.day, width);
    case "M":
      return count > 2 ? namesOf(token, symbols)[clock.month]! : pad(clock.month + 1, width);
    case "y":
      return pad(clock.year % (count > 2 ? 1e5 : 100), count);
    case "h":
      return pad(hour % 12 || 12, width);
    case "H":
      return pad(hour, width);
    case "m":
      return pad(Math.floor(clock.time / MINUTE) % 60, width);
    case "s":
      return pad(Math.floor(clock.time / 1000) % 60, width);
    case "t":
      return symbols.dayHalves[hour < 12 ? 0 : 1].slice(0, count > 1 ? Infinity : 1);
    case "g":
      return symbols.era;
    case ":":
      return symbols.timeSeparator;
    case "/":
      return symbols.dateSeparator;
    default:
      return token.text;
  }
}

export function writeDateTime(
  dateTime: DateTime,
  pattern: Pattern,
  { locale, timeZone }: StepRun["settings"],
  layouts: Layouts = layoutsOf(pattern),
): string {
  const { isWall, finer, extent } = dateTime;
  const layout = layouts(locale, extent === "time" && !isWall ? "time and offset" : extent);
  const zone = zoneOf(zoneNameFor(dateTime, timeZone));
  // As in .NET, only U converts a wall-clock time; R and u take it for UTC already.
  const time = pattern.text === "U" ? toEpoch(dateTime, timeZone) : dateTime.time;
  const offset = isWall || layout.inUtc ? 0 : zone.offsetAt(time);
  const clock = toClock(time + offset * MINUTE);
  let text = "";
  for (const token of layout.tokens) {
    const { letter, count } = token;
    if (!letter) {
      text += token.text;
    } else if (letter === "f" || letter === "F") {
      const digits = (pad(clock.time % 1000, 3) + finer).padEnd(count, "0").slice(0, count);
      const shown = letter === "f" ? digits : trimZeros(digits);
      // With no digits to show, the point before them goes too.
      text = !shown && text.endsWith(".") ? text.slice(0, -1) : text + shown;
    } else if (letter === "z") {
      text += writeOffset(isWall ? offsetAtWall(zone, time) : offset, count);
    } else if (letter === "K") {
      if (!isWall) text += writeOffset(offset, 3);
    } else {
      text += writeField(token, clock, layout.symbols);
    }
  }
  return text;
}

/** For a `Date`, and for text that starts with a year. */
export function bindDatePattern(pattern: Pattern): FirstCase {
  const layouts = layoutsOf(pattern);
  return (value, settings) => {
    const isMeant =
      typeof value === "string"
        ? value[4] === "-"
        : value instanceof Date && !formatMethodOf(value);
    if (!isMeant) return undefined;
    const dateTime = (typeof value === "string" && readJsonInstant(value)) || asDateTime(value);
    return dateTime && writeDateTime(dateTime, pattern, settings, layouts);
  };
}
