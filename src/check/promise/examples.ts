// Values that stand for a whole kind, and how a message names one.
import { quote } from "../../base/errors";
import { isDate } from "../../resolve/kinds";
import type { Kind } from "../kinds/kinds";

export const OTHER_TEXT = "n/a";
export const OTHER_WORDS = 'other text, such as "n/a"';
export const A_DAY = "2026-03-14";

/** Gives a number from each stretch between these bounds and zero, whole and not, and the bounds themselves. The plainest come first. */
export function numbersAround(given: readonly number[]): number[] {
  const bounds = [...new Set([0, ...given.filter(Number.isFinite)])].sort((a, b) => a - b);
  const near = bounds.flatMap((bound) => {
    const [below, above] = [Math.floor(bound), Math.ceil(bound)];
    return [above, above + 1, below, below - 1, above + 0.5, below - 0.5, bound];
  });
  const between = bounds
    .slice(1)
    .flatMap((bound, at) => [2, 4].map((part) => bound + (bounds[at]! - bound) / part));
  return [...new Set([0, 1, 1.5, ...near, ...between])];
}

/** Gives a value for each way in which a step may take this kind. Numbers and booleans have their own examples. */
export function typicalValues({
  of,
  form,
  mayBe,
}: Kind & { readonly mayBe?: string | undefined }): unknown[] {
  if (of === "any") return mayBe ? [mayBe === "object" ? {} : new Date(0), OTHER_TEXT, 2] : [];
  if (of === "date") {
    return form === "day" ? [A_DAY] : [new Date(0), `${A_DAY}T09:30:00Z`, ...(form ? [] : [A_DAY])];
  }
  if (of === "duration") return ["PT1H30M"];
  return form === "currency" ? ["EUR"] : form === "zone" ? ["Europe/London"] : [OTHER_TEXT, "12"];
}

export function describeValue(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value !== "object" || !value) return String(value);
  return isDate(value) ? "a Date" : Array.isArray(value) ? "a list" : "an object";
}
