// Working with a value that may be one of several.
import { unsupported } from "./findings";
import { and, choose, not, or, type Condition, type Simple, type Value } from "./values";

/** `convert` for each value that this one may be. Text that was joined can only be printed. */
export function mapSimple(value: Value, convert: (each: Simple) => Value, use: string): Value {
  if (value.type === "choice")
    return choose(
      value.condition,
      mapSimple(value.then, convert, use),
      mapSimple(value.else, convert, use),
    );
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
  if (typeof then === "boolean")
    return then ? or(condition, otherwise) : and(not(condition), otherwise);
  return otherwise === true
    ? or(not(condition), then)
    : or(and(condition, then), and(not(condition), otherwise));
}
