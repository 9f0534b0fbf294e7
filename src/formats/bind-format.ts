// A format, bound once to a function that begins with the values that it is meant for.
import { attempt } from "../base/errors";
import type { Call } from "../parse/nodes";
import { isPlainInteger } from "../resolve/kinds";
import { showExactly, type Numeric, type Shown } from "../values/decimal";
import { isBlank } from "../values/read-value";
import { isTrusted, type Trusted } from "../values/trusted";
import { unprintable } from "../values/value-errors";
import { bindArguments, bindSteps, spellStep, type BindInput } from "./bind-steps";
import { NO_CHAIN, requireSound } from "./chain";
import {
  spendSteps,
  type Format,
  type FormatRules,
  type FormatRun,
  type ReadyStep,
} from "./context";
import { formatValue, numberIn, offer, ORDINARY_PATTERN, textOf } from "./format-value";
import { computes, formatterRow, type FormatterRow } from "./formatters/table";
import { printCount } from "./numbers/plain";
import { patternOf } from "./pattern";
import { runSteps } from "./run-steps";
import { isCall, type Chain } from "./step";

/** Making digits or text to choose a branch by costs about this many list items. */
export const STEPS_PER_CHOICE = 3;

interface BoundChain {
  readonly chain: Chain;
  readonly steps: readonly ReadyStep<FormatRun>[];
  readonly bindInput?: BindInput | undefined;
}

function showSteps(given: Numeric, bound: BoundChain, run: FormatRun): Shown {
  const { settings } = run;
  const { rows, lacks } = settings;
  spendSteps(run, STEPS_PER_CHOICE);
  let number = given;
  for (const [index, step] of bound.chain.steps.entries()) {
    if (!isCall(step)) {
      return (rows.numbers ?? lacks("numbers", step.text)).show(number, step, settings);
    }
    const { name, row } = step;
    if (!row?.feature) continue;
    if (!rows.formatters?.[row.goesBy ?? name]) lacks(row.feature, name);
    if (computes(row)) number = numberIn(bound.steps[index]![0](number, run), run) ?? number;
    const args = bindArguments(step, bound.bindInput)(run);
    const shown =
      row.args[0] === "decimals"
        ? rows.numbers!.show(number, patternOf(`N${args[0]}`), settings)
        : rows.showDigits?.(number, name, args, run);
    if (shown) return shown;
  }
  return showExactly(number, settings.limits);
}

/** Whether the template's own text will stand in for the value. A placeholder in `default` is data like any other. */
function hasStandIn(value: unknown, { steps, hasDefault }: Chain): boolean {
  if (!hasDefault) return false;
  const calls = steps.filter(isCall);
  const kindOf = ({ name }: Call): FormatterRow["standsIn"] => formatterRow(name)?.standsIn;
  if (value !== null) return calls.some((call) => kindOf(call) === "blank") && isBlank(value);
  return !calls.some((call) => kindOf(call) === "null" && typeof call.args[0] === "object");
}

function evaluate(value: unknown, bound: BoundChain, run: FormatRun): unknown {
  const { chain, steps, bindInput } = bound;
  const { customFormat, checkBare, strict } = run.settings;
  if (strict) run.hasStandIn = hasStandIn(value, chain);
  const only = !customFormat && chain.onlyPattern;
  if (only) return formatValue(value, only, run);
  if (typeof value === "function") unprintable(value);
  if (!chain.text) checkBare?.(value);
  const spelt = customFormat && chain.written.map((step) => spellStep(step, run, bindInput));
  const custom = spelt && offer(value, spelt.join("|"), run);
  run.hasNumberText = false;
  return custom === undefined ? runSteps(value, steps, run) : custom;
}

/** The value's text; still marked as trusted only if no step rewrote it. */
function applyChain(value: unknown, bound: BoundChain, run: FormatRun): string | Trusted {
  const result = evaluate(value, bound, run);
  return typeof result === "string" || isTrusted(result) ? result : textOf(result, run);
}

function bindWriter(bound: BoundChain, { rows, hasCustomFormat }: FormatRules): Format["write"] {
  const only = bound.chain.onlyPattern;
  const general: Format["write"] = (value, run) => applyChain(value ?? null, bound, run);
  if (!only || hasCustomFormat || only.text.length > ORDINARY_PATTERN) return general;
  const asNumber = only.showsNumber ? rows.numbers?.bind(only) : undefined;
  const asDate = only.showsDate ? rows.dates?.bind(only) : undefined;
  if (!asNumber && !asDate) return general;
  return (value, run) =>
    asNumber?.(value, run.settings) ?? asDate?.(value, run.settings) ?? general(value, run);
}

/** It never throws, since a format's error counts only in a branch that is taken. */
export function bindFormat(chain: Chain, rules: FormatRules, bindInput?: BindInput): Format {
  const error = attempt(() => requireSound(chain, rules));
  if (error) {
    const refuse = (): never => {
      throw error;
    };
    // A missing value must not hide the error, so it counts as optional.
    return {
      chain: { ...chain, hasDefault: true, onlyFallsBack: false },
      write: refuse,
      evaluate: refuse,
      show: refuse,
    };
  }
  const bound = { chain, steps: bindSteps(chain, { rules, bindInput }), bindInput };
  const show: Format["show"] = (number, run) => showSteps(number, bound, run);
  return {
    chain,
    write: bindWriter(bound, rules),
    evaluate: (value, run) => evaluate(value, bound, run),
    show,
  };
}

const NO_STEPS: BoundChain = { chain: NO_CHAIN, steps: [] };

const show: Format["show"] = (number, run) => showSteps(number, NO_STEPS, run);

const OFFERED_FORMAT: Format = {
  chain: NO_CHAIN,
  write: (value, run) => applyChain(value ?? null, NO_STEPS, run),
  show,
};

/** Most values with no format are their own text. */
const PLAIN_FORMAT: Format = {
  chain: NO_CHAIN,
  bare: "value",
  write(value, run) {
    if (typeof value === "string") return value;
    return isPlainInteger(value) ? `${value}` : OFFERED_FORMAT.write(value, run);
  },
  show,
};

export function noFormat({ hasCustomFormat }: FormatRules): Format {
  return hasCustomFormat ? OFFERED_FORMAT : PLAIN_FORMAT;
}

/** No locale groups three digits. */
export const LEAST_GROUPED = 1000;

/** `<.>` in a plural that has no format, which prints with grouping. */
export const COUNT_FORMAT: Format = {
  chain: NO_CHAIN,
  bare: "count",
  write(value, run) {
    if (isPlainInteger(value) && value < LEAST_GROUPED) return `${value}`;
    const number = numberIn(value, run);
    return number === undefined ? textOf(value, run) : printCount(number, run.settings);
  },
  show,
};
