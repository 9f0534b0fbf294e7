// Durations and times of day, read back as text that the formats take again.
import { attempt, FormatWithError } from "../base/errors";
import type { DateToken } from "../formats/dates/tokens";
import { durationTokens } from "../formats/durations/format-duration";
import type { Pattern } from "../formats/pattern";
import { toClock } from "../values/clock";
import { asDuration, Duration, TICKS } from "../values/duration";
import { toWallTime, type DateFields } from "./date-fields";

const UNITS: Readonly<Record<string, bigint>> = {
  d: TICKS.d,
  h: TICKS.h,
  m: TICKS.min,
  s: TICKS.s,
};

function toShape({ letter, count, text }: DateToken): string {
  if (!letter) return text.replace(/[^\w\s]/g, "\\$&");
  const most = letter === "d" ? 8 : letter in UNITS ? 2 : count;
  return `(\\d{${letter === "F" ? 0 : count},${most}})`;
}

// Each field multiplies the ways to split a text.
const MOST_FIELDS = 8;

export interface DurationReader {
  readonly max: number;
  /** The caller keeps the guess only if formatting it gives the text back. */
  readonly guess: (text: string) => Duration | undefined;
}

/** Undefined for a pattern that is no duration's. One field alone is more likely a part of a date. */
export function durationReader(pattern: Pattern, isSure: boolean): DurationReader | undefined {
  if (pattern.text.length === 1) {
    const isStandard = (isSure ? "ctTgG" : "cgG").includes(pattern.text);
    return isStandard
      ? {
          max: 26,
          guess: (text) => (/^\s*[-\d.]+:/.test(text) ? asDuration(text) : undefined),
        }
      : undefined;
  }
  const tokens = attempt(() => durationTokens(pattern));
  if (tokens instanceof FormatWithError) return undefined;
  const fields = tokens.filter(({ letter }) => letter);
  if (fields.length > MOST_FIELDS || fields.length < (isSure ? 1 : 2)) return undefined;
  const shape = new RegExp(`^${tokens.map(toShape).join("")}$`);
  return {
    max: pattern.text.length + 8 * fields.length,
    guess(text) {
      const digits = shape.exec(text)?.slice(1);
      const ticks = digits?.map((run, index) => {
        const unit = UNITS[fields[index]!.letter];
        return [unit, unit ? BigInt(run) * unit : BigInt(run.padEnd(7, "0"))] as const;
      });
      // A field that is shown twice counts once.
      return (
        ticks && new Duration([...new Map(ticks).values()].reduce((sum, each) => sum + each, 0n))
      );
    },
  };
}

/** The text itself where it already reads as this length of time; otherwise .NET's constant form. */
export function toTimeText(duration: Duration, text: string): string {
  return /^-?\d\d?:[\d:.]+$/.test(text) && asDuration(text)?.ticks === duration.ticks
    ? text
    : duration.toString();
}

/** Undefined unless the fields are an hour with its minutes or its half of the day, and nothing of a date. */
export function toTimeOfDay(fields: DateFields, text: string): string | undefined {
  const { hour, hour12, half, minute, year, shortYear, month, day, weekday, offset, offsetHours } =
    fields;
  const hasDate =
    (year ?? shortYear ?? month ?? day ?? weekday ?? offset ?? offsetHours) !== undefined;
  if (hasDate || (hour ?? hour12) === undefined || (minute ?? half) === undefined) return undefined;
  return toTimeText(new Duration(BigInt(toClock(toWallTime(fields)!).time) * TICKS.ms), text);
}
