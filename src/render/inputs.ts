// Placeholders that stand as arguments.
import { spendSteps, type Spender } from "../formats/context";
import { isObject } from "../resolve/kinds";
import { readValue } from "../values/read-value";
import { invalidValue } from "../values/value-errors";
import { locate } from "./locate";
import { standInFor } from "./missing";
import type { Lookup, Run } from "./types";

/** The value of an argument. Only a function as `onMissing` can stand in for one. In a condition, and under `"empty"`, a missing one is null. */
export function readInputValue(input: Lookup, run: Run): unknown {
  try {
    const found = input.read(run, input);
    if (found !== undefined) return found;
    return input.node.role || run.settings.onMissing === "empty" ? null : standInFor(input, run);
  } catch (error) {
    throw (run.failure ??= locate(error, input.node, run));
  }
}

/** A number keeps its own digits, since an argument belongs to no locale. */
export function toArgumentText(value: unknown, run: Spender): string {
  const plain = readValue(value);
  if (plain === undefined || isObject(plain)) {
    invalidValue("text or a number as an argument", value);
  }
  const text = `${plain ?? ""}`;
  spendSteps(run, 1 + (text.length >> 3));
  return text;
}

export function readInputText(input: Lookup, run: Run): string {
  return toArgumentText(readInputValue(input, run), run);
}
