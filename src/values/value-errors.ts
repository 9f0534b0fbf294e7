// Errors about a value. They name its kind, and never show it.
import { ValueFormatError } from "../errors";
import { isObject, tagOf } from "../resolve/kinds";

export function describe(value: unknown): string {
  return isObject(value) ? tagOf(value).replace("Object", "object") : typeof value;
}

export function invalidValue(expected: string, value: unknown, remedy: string = ""): never {
  throw new ValueFormatError(
    "invalid-value",
    `Expected ${expected}, found ${describe(value)}${remedy}`,
  );
}

const NO_TEXT = "Found a value with no text form: ";

export function unprintable(value: unknown): never {
  throw new ValueFormatError("unprintable-value", NO_TEXT + describe(value));
}

/** Whether `unprintable` threw it. An invalid Date has the same code, and is a fault wherever it stands. */
export function isNoTextError(error: unknown): boolean {
  return error instanceof ValueFormatError && error.message.startsWith(NO_TEXT);
}
