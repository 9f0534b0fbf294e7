// Lengths of time, brought to one form.
import { defaultLimits } from "../base/limits";
import { DAY } from "../base/time-units";
import { isObject, tagOf } from "../resolve/kinds";
import { fractionDigits, integerDigits, isNumeric, toDecimal, type Numeric } from "./decimal";
import { respellInterval } from "./interval-spellings";
import { callMethod, ownText } from "./read-value";
import { invalidValue, refuseValue } from "./value-errors";

/** In .NET's ticks of 100 nanoseconds. */
export const TICKS: Readonly<Record<"ms" | "s" | "min" | "h" | "d", bigint>> &
  Readonly<Record<string, bigint>> = {
  ms: 10_000n,
  s: 10_000_000n,
  min: 600_000_000n,
  h: 36_000_000_000n,
  d: 864_000_000_000n,
};

/** A length of time, split as `TimeSpan` splits it. It also passes between the steps of a format. */
export class Duration {
  readonly ticks: bigint;
  readonly negative: boolean;
  readonly days: bigint;
  readonly hours: number;
  readonly minutes: number;
  readonly seconds: number;
  /** Seven digits of the second. */
  readonly fraction: string;

  constructor(ticks: bigint) {
    const size = ticks < 0 ? -ticks : ticks;
    this.ticks = ticks;
    this.negative = ticks < 0;
    this.days = size / TICKS.d;
    this.hours = Number((size / TICKS.h) % 24n);
    this.minutes = Number((size / TICKS.min) % 60n);
    this.seconds = Number((size / TICKS.s) % 60n);
    this.fraction = `${size % TICKS.s}`.padStart(7, "0");
  }

  /** .NET's constant format, `c`. */
  toString(): string {
    const clock = [this.hours, this.minutes, this.seconds]
      .map((part) => `${part}`.padStart(2, "0"))
      .join(":");
    return (
      (this.negative ? "-" : "") +
      (this.days ? `${this.days}.` : "") +
      clock +
      (+this.fraction ? `.${this.fraction}` : "")
    );
  }
}

/** Exact, but for what is finer than a tick. That is cut, or with `rounds` rounded. */
export function toTicks(amount: Numeric, unit: bigint, rounds: boolean = false): bigint {
  const decimal = toDecimal(amount, defaultLimits);
  const fraction = fractionDigits(decimal);
  const scale = 10n ** BigInt(fraction.length);
  const size =
    (BigInt(integerDigits(decimal) + fraction) * unit + (rounds ? scale / 2n : 0n)) / scale;
  return decimal.negative ? -size : size;
}

const CLOCK =
  /^(-?)(?:(\d+)[.:](?=\d\d?:\d\d:)|(\d+)\.)?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$/;
const ISO =
  /^([+-]?)P(?=.*\d)(?:(-?[\d.,]+)Y)?(?:(-?[\d.,]+)M)?(?:(-?[\d.,]+)W)?(?:(-?[\d.,]+)D)?(?:T(?:(-?[\d.,]+)H)?(?:(-?[\d.,]+)M)?(?:(-?[\d.,]+)S)?)?$/;

function sum(
  sign: string,
  amounts: readonly (string | undefined)[],
  units: readonly bigint[],
): Duration | undefined {
  const numerals = amounts.map((amount = "0") => amount.replace(",", "."));
  if (!numerals.every(isNumeric)) return undefined;
  const ticks = numerals.reduce(
    (total, numeral, index) => total + toTicks(numeral, units[index]!),
    0n,
  );
  return new Duration(sign === "-" ? -ticks : ticks);
}

function readText(text: string): Duration | undefined {
  const units = [TICKS.d, TICKS.h, TICKS.min, TICKS.s];
  if (text.length > 200) return undefined;
  const clock = CLOCK.exec(text);
  if (clock) return sum(clock[1]!, [clock[2] ?? clock[3], ...clock.slice(4)], units);
  const [, sign, years = "", months = "", ...rest] = ISO.exec(respellInterval(text) ?? text) ?? [];
  if (/[1-9]/.test(years + months)) {
    refuseValue("Months and years have no fixed length; give the duration in days");
  }
  return sign === undefined ? undefined : sum(sign, rest, [7n * TICKS.d, ...units]);
}

/** A twelfth of 365 days. */
const DAYJS_MONTH = 2628e6;

/**
 * Day.js holds milliseconds, and spells 31 days as a month and some hours. Its own months are no whole
 * days, so a length that was given in them shows, and is refused as any other is.
 */
function isLongDayjs(milliseconds: unknown): milliseconds is number {
  if (typeof milliseconds !== "number" || !(Math.abs(milliseconds) >= DAYJS_MONTH)) return false;
  return milliseconds % DAY === 0 || Math.abs((milliseconds % DAYJS_MONTH) % DAY) > 0;
}

/** Undefined for a value that is no duration. Text such as `14:30:00` is both one and a time of day. */
export function asDuration(value: unknown): Duration | undefined {
  if (value instanceof Duration) return value;
  if (!isObject(value)) return typeof value === "string" ? readText(value.trim()) : undefined;
  if (tagOf(value) === "Temporal.PlainTime") return undefined;
  const milliseconds = "$ms" in value ? callMethod(value, "asMilliseconds") : undefined;
  if (Number.isNaN(milliseconds)) invalidValue("a valid duration", value);
  if (isLongDayjs(milliseconds)) return new Duration(toTicks(milliseconds, TICKS.ms));
  // Day.js's durations have no text of their own.
  const text = ownText(value) ?? callMethod(value, "toISOString");
  if (text === "Invalid Duration" || text === "Invalid date") {
    invalidValue("a valid date or duration", value);
  }
  return typeof text === "string" ? readText(text) : undefined;
}
