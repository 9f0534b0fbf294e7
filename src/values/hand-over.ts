// A value as it is handed to another library, which knows nothing of the objects that pass between our steps.
import { defaultLimits } from "../base/limits";
import { ExactNumber, printScaled } from "./arithmetic";
import { asDateTime, movedDateOf, type DateTime } from "./date-time";
import { toDecimal, toNumeral } from "./decimal";
import { Duration } from "./duration";
import { toIsoText } from "./iso-text";
import { callMethod } from "./read-value";

/** An instant becomes a Date. Any other date becomes ISO text, and so does an instant that is finer than a Date. */
export function toDateOrText(date: DateTime): Date | string {
  const finer = date.finer.replace(/0+$/, "");
  const isDate = !date.isWall && date.extent === "whole" && !finer;
  return isDate ? new Date(date.time) : toIsoText(date).replace("Z", `${finer}Z`);
}

/** A whole number is never rounded. A fraction that no double prints as stays text, unless it `mayRound`. */
function toNumber(numeral: string, mayRound: boolean): number | bigint | string {
  const digitsOf = (each: string | number): string => toNumeral(toDecimal(each, defaultLimits));
  const [exact, number] = [digitsOf(numeral), +numeral];
  if (!exact.includes(".")) return Number.isSafeInteger(number) ? number : BigInt(exact);
  return Number.isFinite(number) && (mayRound || digitsOf(number) === exact) ? number : exact;
}

const TICK_PLACES = 7;

/** The number, date or ISO duration that a step has made. Any other value stays as it is. `mayRound` is for one that was made of doubles. */
export function handOver(value: object, mayRound: boolean = false): unknown {
  if (value instanceof Duration) {
    const seconds = printScaled({ units: value.ticks, places: TICK_PLACES });
    return `PT${seconds.replace(/\.?0*$/, "")}S`;
  }
  if (value instanceof ExactNumber) return toNumber(value.toString(), mayRound);
  const date = movedDateOf(value);
  return date ? toDateOrText(date) : value;
}

/** For a date library's value. Its durations print as ISO 8601, or have a method that does. */
export function fromLibraryTime(value: object): Date | string | undefined {
  const date = asDateTime(value);
  if (date) return toDateOrText(date);
  const iso = callMethod(value, "toISOString");
  return typeof iso === "string" ? iso : undefined;
}
