// Sums on decimals, which are exact but for a quotient.
import type { Limits } from "../base/limits";
import { fractionDigits, integerDigits, toDecimal, type Numeric } from "./decimal";

/** `units / 10^places`. */
export interface Scaled {
  readonly units: bigint;
  readonly places: number;
}

/** For a finite number. */
export function toScaled(value: Numeric, limits: Limits): Scaled {
  const decimal = toDecimal(value, limits);
  const fraction = fractionDigits(decimal);
  const units = BigInt((decimal.negative ? "-0" : "0") + integerDigits(decimal) + fraction);
  return { units, places: fraction.length };
}

function magnitude(units: bigint): bigint {
  return units < 0 ? -units : units;
}

/** A numeral with all its places, trailing zeros too. */
export function printScaled({ units, places }: Scaled): string {
  const digits = `${magnitude(units)}`.padStart(places + 1, "0");
  const point = digits.length - places;
  return (
    (units < 0 ? "-" : "") + digits.slice(0, point) + (places ? `.${digits.slice(point)}` : "")
  );
}

function widen(units: bigint, digits: number): bigint {
  return units * 10n ** BigInt(digits);
}

export function add(a: Scaled, b: Scaled): Scaled {
  const places = Math.max(a.places, b.places);
  return { units: widen(a.units, places - a.places) + widen(b.units, places - b.places), places };
}

export function subtract(a: Scaled, { units, places }: Scaled): Scaled {
  return add(a, { units: -units, places });
}

export function multiply(a: Scaled, b: Scaled): Scaled {
  return { units: a.units * b.units, places: a.places + b.places };
}

const QUOTIENT_DIGITS = 28;

/** Rounds half away from zero, and never before the point. `b` is not zero. */
export function divideScaled(a: Scaled, b: Scaled): Scaled {
  const top = widen(magnitude(a.units), b.places);
  const bottom = widen(magnitude(b.units), a.places);
  const gap = `${top}`.length - `${bottom}`.length;
  const isAbove = widen(top, Math.max(-gap, 0)) >= widen(bottom, Math.max(gap, 0));
  const places = Math.max(QUOTIENT_DIGITS - gap - (isAbove ? 1 : 0), 0);
  const units = (2n * widen(top, places) + bottom) / (2n * bottom);
  return { units: a.units < 0 === b.units < 0 ? units : -units, places };
}

/** A result on its way to the next step. It has the shape of a decimal class, so every step takes it for a number. */
export class ExactNumber {
  /** A numeral, or a double that prints as the exact result. */
  readonly #value: string | number;

  constructor(value: string | number) {
    this.#value = value;
  }

  /** For a formatter, which goes by the digits that a double prints. A .NET format goes by its binary value. */
  static unwrap(value: unknown): unknown {
    return value instanceof ExactNumber ? value.#value : value;
  }

  toString(): string {
    return `${this.#value}`;
  }

  valueOf(): number {
    return +this.#value;
  }

  toFixed(places?: number): string {
    return this.valueOf().toFixed(places);
  }
}
