// The one loop that runs a format's steps, in the engine and in compiled messages.
import { isBlank } from "../values/read-value";
import type { ReadyStep, StepRun } from "./context";
import type { FormatterRow } from "./formatters/table";

/** Null goes past each step that does not take it. */
export function runSteps<Run extends StepRun>(
  value: unknown,
  steps: readonly ReadyStep<Run>[],
  run: Run,
): unknown {
  let result = value;
  for (const [apply, takesNull] of steps) {
    if (result !== null || takesNull) result = apply(result, run) ?? null;
  }
  return result;
}

/** Whether `default`, or `or`, stands in for this value. */
export function givesWay(value: unknown, to: FormatterRow["standsIn"]): boolean {
  return value === null || (to === "blank" && isBlank(value));
}
