// Working with a value that may be one of several.
import { Unconvertible, unsupported } from "./findings";
import { and, choose, not, or, sizeOf, type Condition, type Simple, type Value } from "./values";

const MOST_CHOICES = 40;

/** Each choice is written out wherever the value is used. */
export function isTooWide(value: Value): boolean {
  return sizeOf(value) > MOST_CHOICES;
}

export function tooWide(): Unconvertible {
  return new Unconvertible(
    "a value with too many cases",
    `This value has over ${MOST_CHOICES} cases; work it out in the application`,
  );
}

/** `convert` for each value that this one may be. Text that was joined can only be printed. */
export function mapSimple(value: Value, convert: (each: Simple) => Value, use: string): Value {
  if (value.type === "choice") {
    return choose(
      value.condition,
      mapSimple(value.then, convert, use),
      mapSimple(value.else, convert, use),
    );
  }
  return value.type === "simple" ? convert(value) : refuseJoined(use);
}

export function refuseJoined(use: string): never {
  return unsupported(
    `captured or joined text that is ${use}`,
    "it can only be printed; put that text in the data",
  );
}

/** The condition under which `holds` does, whichever value this one is. */
export function holdsFor(
  value: Value,
  holds: (each: Exclude<Value, { type: "choice" }>) => Condition,
): Condition {
  if (value.type !== "choice") return holds(value);
  const [{ condition }, then, otherwise] = [
    value,
    holdsFor(value.then, holds),
    holdsFor(value.else, holds),
  ];
  if (typeof then === "boolean") {
    return then ? or(condition, otherwise) : and(not(condition), otherwise);
  }
  return otherwise === true
    ? or(not(condition), then)
    : or(and(condition, then), and(not(condition), otherwise));
}
