// Placeholders that stand as arguments.
import { bindFormat } from "../formats/bind-format";
import { spendSteps, type Format, type FormatRules } from "../formats/context";
import { fillInputs, requireCalls, UNKNOWN_INPUT } from "../formats/inputs";
import { isObject } from "../resolve/kinds";
import { readValue } from "../values/read-value";
import { invalidValue } from "../values/value-errors";
import { locate } from "./locate";
import { standInFor, writeAsWritten, writeFound } from "./missing";
import type { Field, Lookup, Run, Writing } from "./types";

/** The value of an argument. Only a function as `onMissing` can stand in for one. In a condition, a missing one is null. */
export function readInputValue(input: Lookup, run: Run): unknown {
  try {
    const found = input.read(run, input);
    return found === undefined ? (input.node.role ? null : standInFor(input, run)) : found;
  } catch (error) {
    throw (run.failure ??= locate(error, input.node, run));
  }
}

/** A number keeps its own digits, since an argument belongs to no locale. */
export function readInputText(input: Lookup, run: Run): string {
  const value = readInputValue(input, run);
  const plain = readValue(value);
  if (plain === undefined || isObject(plain)) {
    invalidValue("text or a number as an argument", value);
  }
  const text = `${plain ?? ""}`;
  spendSteps(run, 1 + (text.length >> 3));
  return text;
}

// Filling and splitting a format costs about this many list items, and one more for each two characters of a long one.
const STEPS_PER_FILL = 40;

export interface OpenFormat extends Format {
  /** Puts the present values of its arguments into it. */
  readonly fill: (run: Run) => void;
}

/** A format with placeholders in it, which only a call can bind. */
export function bindOpenFormat(
  text: string,
  inputs: readonly Lookup[],
  source: string,
  rules: FormatRules,
): OpenFormat {
  const nodes = inputs.map(({ node }) => node);
  const outline = fillInputs(text, nodes, source, () => UNKNOWN_INPUT);
  const format: OpenFormat = {
    text,
    hasDefault: bindFormat(outline, rules).hasDefault,
    write: (value, run) => run.filled!.get(format)!.write(value, run),
    show: (number, run) => run.filled!.get(format)!.show(number, run),
    fill(run) {
      spendSteps(run, Math.max(STEPS_PER_FILL, text.length / 2));
      requireCalls(outline, run.settings);
      const filled = fillInputs(text, nodes, source, (index) => readInputText(inputs[index]!, run));
      (run.filled ??= new Map()).set(format, bindFormat(filled, run.settings));
    },
  };
  return format;
}

/** Under `onMissing: "keep"` or `"empty"`, a missing argument makes the whole placeholder missing. */
export function withInputs(
  usual: Writing,
  inputs: readonly Lookup[],
  format: OpenFormat | undefined,
): Writing {
  function write(value: unknown, run: Run, field: Field): string {
    const { onMissing } = run.settings;
    const isForgiving = onMissing === "keep" || onMissing === "empty";
    if (isForgiving && inputs.some((input) => input.read(run, input) === undefined)) {
      return onMissing === "keep" ? writeAsWritten(field.node, run) : "";
    }
    format?.fill(run);
    return writeFound(field, usual, value, run);
  }
  return { write, takesMissing: true };
}
