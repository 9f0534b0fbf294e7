// The order of two values, for the tests of an `if`.
import type { Limits } from "../base/limits";
import { DAY } from "../base/time-units";
import { asDateTime, dayOf, toEpoch, toWall, type DateTime } from "./date-time";
import { isNonFinite, toDecimal, trimZeros, type Decimal, type Numeric } from "./decimal";
import { asDuration } from "./duration";
import { asNumber, readValue } from "./read-value";

function order<Value>(a: Value, b: Value): number {
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : NaN;
}

export function compareNumbers(a: Numeric, b: Numeric, limits: Limits): number {
  const rough = order(Number(a), Number(b));
  // Different numerals can round to one double.
  if (rough !== 0 || `${a}` === `${b}` || isNonFinite(a) || isNonFinite(b)) return rough;
  const [x, y] = [a, b].map((each) => toDecimal(each, limits)) as [Decimal, Decimal];
  const signOf = ({ negative, digits }: Decimal): number => (negative ? -1 : digits ? 1 : 0);
  const bySize = order(x.point, y.point) || order(trimZeros(x.digits), trimZeros(y.digits));
  return order(signOf(x), signOf(y)) || signOf(x) * bySize;
}

/** Beside a bare date, any time of that day is equal to it. */
function compareDateTimes(a: DateTime, b: DateTime, timeZone: string | undefined): number {
  if (a.extent === "date" || b.extent === "date") {
    return order(dayOf(a, timeZone), dayOf(b, timeZone));
  }
  // Beside a time of day, a time with an offset counts as the zone's clocks show it.
  if (a.extent === "time" && a.isWall !== b.isWall) {
    return order(toWall(a, timeZone) % DAY, toWall(b, timeZone) % DAY);
  }
  return (
    order(toEpoch(a, timeZone), toEpoch(b, timeZone)) ||
    order(a.finer.padEnd(4, "0"), b.finer.padEnd(4, "0"))
  );
}

export interface Comparison {
  readonly limits: Limits;
  readonly timeZone: string | undefined;
}

/** Below, at or above zero as `a` is to `b`; NaN where either is NaN, and undefined for unlike kinds. */
export function compare(
  a: unknown,
  b: unknown,
  { limits, timeZone }: Comparison,
): number | undefined {
  const [x, y] = [asNumber(a), asNumber(b)];
  if (x !== undefined && y !== undefined) return compareNumbers(x, y, limits);
  const [first, second] = [asDateTime(a), asDateTime(b)];
  const kindOf = ({ extent }: DateTime): string => (extent === "date" ? "whole" : extent);
  if (first && second && kindOf(first) === kindOf(second)) {
    return compareDateTimes(first, second, timeZone);
  }
  const [one, other] = [asDuration(a), asDuration(b)];
  if (one && other) return order(one.ticks, other.ticks);
  if ((x ?? y ?? first ?? second ?? one ?? other) !== undefined) return undefined;
  const [p, q] = [readValue(a), readValue(b)];
  return typeof p === typeof q && (typeof p === "string" || typeof p === "boolean")
    ? order<unknown>(p, q)
    : undefined;
}
