// A value as it is handed to another library, which knows nothing of the objects that pass between our steps.
import { defaultLimits } from "../base/limits";
import { ExactNumber, printScaled } from "./arithmetic";
import { movedDateOf, type DateTime } from "./date-time";
import { toDecimal, toNumeral } from "./decimal";
import { Duration } from "./duration";
import { toIsoText } from "./iso-text";

/** An instant becomes a Date. Any other date becomes ISO text, and so does an instant that is finer than a Date. */
export function toDateOrText(date: DateTime): Date | string {
  const finer = date.finer.replace(/0+$/, "");
  const isDate = !date.isWall && date.extent === "whole" && !finer;
  return isDate ? new Date(date.time) : toIsoText(date).replace("Z", `${finer}Z`);
}

// No double has a longer numeral that is worth the comparison.
const MOST_DIGITS = 40;

/** A numeral stays text only where no double prints as it. */
function toNumberOrText(numeral: string): number | string {
  const digitsOf = (each: string | number): string => toNumeral(toDecimal(each, defaultLimits));
  return numeral.length < MOST_DIGITS && digitsOf(+numeral) === digitsOf(numeral)
    ? +numeral
    : numeral;
}

const TICK_PLACES = 7;

/** The number, date or ISO duration that a step has made. Any other value stays as it is. */
export function handOver(value: object): unknown {
  if (value instanceof Duration) {
    const seconds = printScaled({ units: value.ticks, places: TICK_PLACES });
    return `PT${seconds.replace(/\.?0*$/, "")}S`;
  }
  if (value instanceof ExactNumber) return toNumberOrText(value.toString());
  const date = movedDateOf(value);
  return date ? toDateOrText(date) : value;
}
