// Placeholders that stand as arguments.
import { spendSteps } from "../../formats/context";
import { fillInputs, requireCalls, UNKNOWN_INPUT } from "../../formats/inputs";
import { isObject } from "../../resolve/kinds";
import { missingValue } from "../../resolve/missing-value";
import type { PlaceholderNode } from "../../syntax/nodes";
import { readValue } from "../../values/read-value";
import { invalidValue } from "../../values/value-errors";
import type { Field, Writer } from "../field";
import { locate } from "../locate";
import { toPlaceholder } from "../render";
import { emitText, type Run } from "../run";

function find(node: PlaceholderNode, run: Run): unknown {
  return run.resolve(
    { node, firstKey: undefined, isCurrent: false, hasLaterKeys: false },
    run.scope,
  );
}

/** The value of an argument. Only a function as `onMissing` can stand in for one. */
export function readInputValue(node: PlaceholderNode, run: Run): unknown {
  const { onMissing, hints } = run.settings;
  try {
    const found = find(node, run);
    const value =
      found === undefined && typeof onMissing === "function"
        ? onMissing(toPlaceholder(node))
        : found;
    if (value === undefined) throw missingValue(node, hints?.missing(node, run) ?? "");
    return value;
  } catch (error) {
    throw (run.failure ??= locate(error, node, run));
  }
}

/** A number keeps its own digits, since an argument belongs to no locale. */
export function readInputText(node: PlaceholderNode, run: Run): string {
  const value = readInputValue(node, run);
  const plain = readValue(value);
  if (plain === undefined || isObject(plain)) {
    invalidValue("text or a number as an argument", value);
  }
  const text = `${plain ?? ""}`;
  spendSteps(run, 1 + (text.length >> 3));
  return text;
}

/** Under `onMissing: "keep"` or `"empty"`, a missing argument makes the whole placeholder missing. */
export function lacksInput({ inputs = [] }: PlaceholderNode, run: Run): boolean {
  const isForgiving = run.settings.onMissing === "keep" || run.settings.onMissing === "empty";
  return isForgiving && inputs.some((input) => find(input, run) === undefined);
}

/** What stands for a placeholder of which `lacksInput` holds. */
export function writeLacking({ start, end }: PlaceholderNode, run: Run): string {
  return emitText(run, run.settings.onMissing === "keep" ? run.source.slice(start, end) : "");
}

/** The field, with the values of `inputs` in its format. */
export function withInputs(
  field: Field,
  inputs: readonly PlaceholderNode[],
  write: Writer,
  run: Run,
): Field {
  const { source, settings } = run;
  requireCalls(
    fillInputs(field.format, inputs, source, () => UNKNOWN_INPUT),
    settings,
  );
  spendSteps(run, STEPS_PER_FILL);
  const format = fillInputs(field.format, inputs, source, (input) => readInputText(input, run));
  return { ...field, write, format, chain: undefined };
}

// Filling and splitting a format costs about this many list items.
const STEPS_PER_FILL = 40;
