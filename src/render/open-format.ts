// A format that has placeholders as arguments.
import { attempt, FormatWithError } from "../errors";
import { bindFormat } from "../formats/bind-format";
import { isCall, splitChain } from "../formats/chain";
import { spendSteps, type Format, type FormatRules } from "../formats/context";
import { builtInRow, givesDefault } from "../formats/formatters/table";
import { fillInputs, requireCalls, UNKNOWN_INPUT } from "../formats/inputs";
import type { PlaceholderNode } from "../parse/nodes";
import { isObject } from "../resolve/kinds";
import { isBlank, isNumber } from "../values/read-value";
import { isTrusted } from "../values/trusted";
import { readInputValue, toArgumentText } from "./inputs";
import { refuseNull, writeAsWritten, writeFound } from "./missing";
import type { Field, Lookup, Run, Writing } from "./types";

// Filling and splitting a format costs about this many list items, and one more for each two characters of a long one.
const STEPS_PER_FILL = 40;

/** A placeholder in a format, and what its place there makes of it. */
interface Input {
  readonly input: Lookup;
  /** The built-in formatter that it is an argument of. */
  readonly owner?: string | undefined;
  /** Whether that formatter has a result where this argument is null. */
  readonly takesNull?: boolean;
  /** Whether a later `default` or `or` stands in for it in turn. */
  readonly isOptional?: boolean;
}

function placeInputs(outline: string, inputs: readonly Lookup[], rules: FormatRules): Input[] {
  const chain = attempt(() => splitChain(outline, rules));
  const steps = chain instanceof FormatWithError ? [] : chain.steps;
  const lastDefault = steps.findLastIndex((step) => isCall(step) && givesDefault(step, rules));
  const places = steps.flatMap((step, at) => {
    if (!isCall(step)) return [];
    const row = builtInRow(step, rules);
    const [owner, isOptional] = [row && step.name, at < lastDefault];
    return step.args.flatMap((text, position) =>
      text === UNKNOWN_INPUT
        ? { owner, isOptional, takesNull: position >= (row?.emptyFrom ?? Infinity) }
        : [],
    );
  });
  return inputs.map((input, index) => ({
    input,
    ...(places.length === inputs.length && places[index]),
  }));
}

/** Stands in a format for an argument that gives a value, and no text. */
function markFor(index: number): string {
  return UNKNOWN_INPUT + index;
}

function isMissing(input: Lookup, run: Run): boolean {
  return input.read(run, input) === undefined;
}

/** Under `onMissing: "empty"` a missing argument is null, which is enough where it `takesNull`. */
function isLacking(input: Lookup, run: Run, takesNull?: boolean): boolean {
  return !(takesNull && run.settings.onMissing === "empty") && isMissing(input, run);
}

function isForgiving({ settings: { onMissing } }: Run): boolean {
  return onMissing === "keep" || onMissing === "empty";
}

/** The argument of `or` is read only where it is needed. */
function readFallback({ input, isOptional }: Input, run: Run): unknown {
  if (isOptional || isForgiving(run)) return input.read(run, input) ?? null;
  const value = readInputValue(input, run);
  if (value === null && run.settings.strict) refuseNull(input.node, run);
  return value;
}

/** A date or a list has no text that a later step could read again, so `default` hands it on as it is. */
function staysWhole(value: unknown): boolean {
  return isObject(value) && !isNumber(value) && !isTrusted(value);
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
  const placed = placeInputs(outline, inputs, rules);
  const needs = placed.filter(({ owner }) => owner !== "or");
  const spares = placed.filter(({ owner }) => owner === "or");
  const defaultsToData = /\bdefault\( *"\0/.test(outline);
  const { hasDefault, onlyFallsBack } = bindFormat(outline, rules);
  const format: OpenFormat = {
    text,
    lacksInput: (value, run) =>
      needs.some(({ input, takesNull }) => isLacking(input, run, takesNull)) ||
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
      const fallbacks = new Map<string, () => unknown>();
      const filled = fillInputs(text, nodes, source, (index) => {
        const each = placed[index]!;
        const value = each.owner === "or" ? undefined : readInputValue(each.input, run);
        if (each.owner === "or") fallbacks.set(markFor(index), () => readFallback(each, run));
        else if (each.owner === "default" && staysWhole(value)) {
          fallbacks.set(markFor(index), () => value);
        } else return toArgumentText(value, run);
        return markFor(index);
      });
      (run.filled ??= new Map()).set(format, bindFormat(filled, run.settings, defaultsToData));
      run.fallbacks = (mark) => fallbacks.get(mark)?.();
    },
  };
  return format;
}

/** A list's separator and the operand of a test may be null. */
function isInHead({ node }: Lookup, { block }: PlaceholderNode): boolean {
  return !!block?.args?.some(({ operand }) => operand === node);
}

/** Under `onMissing: "keep"` or `"empty"`, an argument that is lacking makes the whole placeholder missing. */
export function withInputs(
  usual: Writing,
  node: PlaceholderNode,
  inputs: readonly Lookup[],
  format: OpenFormat | undefined,
): Writing {
  const lacksInput: OpenFormat["lacksInput"] =
    format?.lacksInput ??
    ((_, run) => inputs.some((input) => isLacking(input, run, isInHead(input, node))));
  function write(value: unknown, run: Run, field: Field): string {
    if (isForgiving(run) && lacksInput(value, run)) {
      return run.settings.onMissing === "keep" ? writeAsWritten(node, run) : "";
    }
    format?.fill(run);
    return writeFound(field, usual, value, run);
  }
  return { write, takesMissing: true };
}
