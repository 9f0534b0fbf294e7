// Checks on one option's value. Each gives the value back, or throws with what it should have been.
import { FormatWithError, invalidOption, quote } from "./errors";

export function unknownOption(name: string, hint: string = ""): never {
  throw new FormatWithError("invalid-option", `Unknown option ${quote(name)}${hint}`);
}

/** Anything but a string is as bad as an empty one. */
export function asText(value: unknown): string {
  return typeof value === "string" ? value : "";
}

export function expectObject<Value>(value: Value, name: string): Value & object {
  return typeof value === "object" && value !== null ? value : invalidOption(name, "an object");
}

export function expectFunction<Value>(value: Value, name: string): Value {
  return typeof value === "function" ? value : invalidOption(name, "a function");
}

export function expectBoolean(value: unknown, name: string): boolean {
  return typeof value === "boolean" ? value : invalidOption(name, "true or false");
}

export function expectWord<const Word extends string>(
  value: unknown,
  name: string,
  words: readonly Word[],
): Word {
  return words.find((word) => word === value) ?? invalidOption(name, words.join(" or "));
}

export function expectWordOrFunction<
  const Word extends string,
  Hook extends (...given: never[]) => unknown,
>(value: string | Hook, name: string, words: readonly Word[]): Word | Hook {
  if (typeof value === "function") return value;
  return (
    words.find((word) => word === value) ?? invalidOption(name, `${words.join(", ")} or a function`)
  );
}
