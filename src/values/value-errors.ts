// Errors about a value. They name its kind, and never show it.
import { ValueFormatError } from "../base/errors";
import { AWAIT_IT, isObject, isPromise, tagOf } from "../resolve/kinds";

export function describe(value: unknown): string {
  if (Number.isNaN(value)) return "NaN";
  return isObject(value) ? tagOf(value).replace("Object", "object") : typeof value;
}

export function refuseValue(message: string): never {
  throw new ValueFormatError("invalid-value", message);
}

export function invalidValue(expected: string, value: unknown, remedy: string = ""): never {
  refuseValue(
    `Expected ${expected}, found ${describe(value)}${isPromise(value) ? AWAIT_IT : remedy}`,
  );
}

const noTextErrors: { add(error: Error): unknown; has(error: unknown): boolean } =
  /* @__PURE__ */ new WeakSet();

export function unprintable(value: unknown): never {
  const remedy = isPromise(value) ? AWAIT_IT : "";
  const message = `Found a value with no text form: ${describe(value)}${remedy}`;
  const error = new ValueFormatError("unprintable-value", message);
  noTextErrors.add(error);
  throw error;
}

export function invalidDate(): never {
  throw new ValueFormatError("unprintable-value", "Found an invalid Date");
}

/** For a block that takes any value, and so would take a promise for its result. */
export function refusePromise(value: unknown): void {
  if (isPromise(value)) invalidValue("a value", value);
}

/** Whether `unprintable` threw it. An invalid Date has the same code, and is an error wherever it stands. */
export function isNoTextError(error: unknown): boolean {
  return noTextErrors.has(error);
}
