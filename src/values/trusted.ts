import { isObject } from "../resolve/kinds";
import { trustedSymbol } from "../resolve/symbols";
import { invalidValue } from "./value-errors";

/** Text that the `escape` option leaves as it is. */
export interface Trusted {
  readonly [trustedSymbol]: true;
  toString(): string;
}

/** Vouches for text that is already safe. A formatter's result is escaped again. */
export function trusted(text: string): Trusted {
  if (typeof text !== "string") invalidValue("a string", text);
  return { [trustedSymbol]: true, toString: (): string => text };
}

export function isTrusted(value: unknown): value is Trusted {
  return isObject(value) && trustedSymbol in value;
}
