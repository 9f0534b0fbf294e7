// A format that has placeholders as arguments.
import { attempt, FormatWithError } from "../errors";
import { bindFormat } from "../formats/bind-format";
import { isCall, splitChain } from "../formats/chain";
import { spendSteps, type Format, type FormatRules } from "../formats/context";
import { givesDefault } from "../formats/formatters/table";
import { fillInputs, requireCalls, stepsOfInputs, UNKNOWN_INPUT } from "../formats/inputs";
import { isBlank } from "../values/read-value";
import { readInputText, readInputValue } from "./inputs";
import { refuseNull, writeAsWritten, writeFound } from "./missing";
import type { Field, Lookup, Run, Writing } from "./types";

// Filling and splitting a format costs about this many list items, and one more for each two characters of a long one.
const STEPS_PER_FILL = 40;

/** The argument of `or` that is a placeholder. It gives a value and no text, and is read only where it is needed. */
interface Fallback {
  readonly input: Lookup;
  /** Whether a later step stands in for it in turn. */
  readonly isOptional: boolean;
}

/** Each by the text that marks its place in the format. */
function fallbacksIn(
  outline: string,
  inputs: readonly Lookup[],
  rules: FormatRules,
): Map<string, Fallback> {
  const fallbacks = new Map<string, Fallback>();
  const chain = outline.includes("or(") ? attempt(() => splitChain(outline, rules)) : undefined;
  if (!chain || chain instanceof FormatWithError) return fallbacks;
  const defaults = chain.steps.map((step) =>
    isCall(step) && givesDefault(step, rules) ? step.name : "",
  );
  const lastDefault = defaults.findLastIndex(Boolean);
  const owners = stepsOfInputs(chain);
  for (const [index, at] of owners.length === inputs.length ? owners.entries() : []) {
    if (defaults[at] === "or") {
      fallbacks.set(markFor(index), { input: inputs[index]!, isOptional: at < lastDefault });
    }
  }
  return fallbacks;
}

function markFor(index: number): string {
  return UNKNOWN_INPUT + index;
}

function isMissing(input: Lookup, run: Run): boolean {
  return input.read(run, input) === undefined;
}

function isForgiving({ settings: { onMissing } }: Run): boolean {
  return onMissing === "keep" || onMissing === "empty";
}

function readFallback({ input, isOptional }: Fallback, run: Run): unknown {
  if (isOptional || isForgiving(run)) return input.read(run, input) ?? null;
  const value = readInputValue(input, run);
  if (value === null && run.settings.strict) refuseNull(input.node, run);
  return value;
}

export interface OpenFormat extends Format {
  /** Whether an argument that it needs for this value is missing. */
  readonly lacksInput: (value: unknown, run: Run) => boolean;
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
  const fallbacks = fallbacksIn(outline, inputs, rules);
  const needs = inputs.filter((_, index) => !fallbacks.has(markFor(index)));
  const defaultsToData = /\bdefault\( *"\0/.test(outline);
  const spares = [...fallbacks.values()];
  const { hasDefault, onlyFallsBack } = bindFormat(outline, rules);
  const format: OpenFormat = {
    text,
    lacksInput: (value, run) =>
      needs.some((input) => isMissing(input, run)) ||
      (spares.at(-1)?.isOptional === false &&
        isBlank(value ?? "") &&
        spares.every(({ input }) => isMissing(input, run))),
    hasDefault,
    onlyFallsBack,
    write: (value, run) => run.filled!.get(format)!.write(value, run),
    show: (number, run) => run.filled!.get(format)!.show(number, run),
    fill(run) {
      spendSteps(run, Math.max(STEPS_PER_FILL, text.length / 2));
      requireCalls(outline, run.settings);
      const filled = fillInputs(text, nodes, source, (index) =>
        fallbacks.has(markFor(index)) ? markFor(index) : readInputText(inputs[index]!, run),
      );
      (run.filled ??= new Map()).set(format, bindFormat(filled, run.settings, defaultsToData));
      run.fallbacks = (mark) =>
        fallbacks.has(mark) ? readFallback(fallbacks.get(mark)!, run) : undefined;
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
  const lacksInput: OpenFormat["lacksInput"] =
    format?.lacksInput ?? ((_, run) => inputs.some((input) => isMissing(input, run)));
  function write(value: unknown, run: Run, field: Field): string {
    if (isForgiving(run) && lacksInput(value, run)) {
      return run.settings.onMissing === "keep" ? writeAsWritten(field.node, run) : "";
    }
    format?.fill(run);
    return writeFound(field, usual, value, run);
  }
  return { write, takesMissing: true };
}
