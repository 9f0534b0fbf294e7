// A format, bound once to a function that begins with the values that it is meant for.
import { attempt, FormatWithError } from "../errors";
import { isPlainInteger } from "../resolve/kinds";
import { showExactly, type Numeric, type Shown } from "../values/decimal";
import { applyChain, callFormatter, numberIn, ORDINARY_PATTERN, textOf } from "./apply-steps";
import { isCall, requireSumsFirst, splitChain, type Chain, type Step } from "./chain";
import { spendSteps, type Format, type FormatRules, type FormatRun } from "./context";
import { builtInRow } from "./formatters/table";
import { printCount } from "./numbers/plain";

/** Making digits or text to choose a branch by costs about this many list items. */
export const STEPS_PER_CHOICE = 3;

function showSteps(given: Numeric, steps: readonly Step[], run: FormatRun): Shown {
  const { settings } = run;
  const { rows, lacks } = settings;
  spendSteps(run, STEPS_PER_CHOICE);
  let number = given;
  for (const step of steps) {
    if (!isCall(step)) {
      return (rows.numbers ?? lacks("numbers", step.text)).show(number, step, settings);
    }
    const { feature, computes } = builtInRow(step, settings) ?? {};
    if (feature && !rows.formatters?.[step.name]) lacks(feature, step.name);
    if (computes) number = numberIn(callFormatter(step, number, run), run) ?? number;
    const shown = feature && rows.showDigits?.(number, step, run);
    if (shown) return shown;
  }
  return showExactly(number, settings.limits);
}

function bindWriter(chain: Chain, { rows, hasCustomFormat }: FormatRules): Format["write"] {
  const { text, only } = chain;
  const general: Format["write"] = (value, run) => applyChain(value ?? null, chain, run);
  if (hasCustomFormat || text.length > ORDINARY_PATTERN) return general;
  const asNumber = only?.showsNumber ? rows.numbers?.bind(only) : undefined;
  const asDate = only?.showsDate ? rows.dates?.bind(only) : undefined;
  if (!asNumber && !asDate) return general;
  return (value, run) =>
    asNumber?.(value, run.settings) ?? asDate?.(value, run.settings) ?? general(value, run);
}

/** It never throws, since a format's fault counts only in a branch that is taken. */
export function bindFormat(text: string, rules: FormatRules, defaultsToData?: boolean): Format {
  const chain = attempt(() => requireSumsFirst(splitChain(text, rules), rules));
  if (chain instanceof FormatWithError) {
    const refuse = (): never => {
      throw chain;
    };
    return { text, hasDefault: true, write: refuse, show: refuse };
  }
  return {
    text,
    hasDefault: chain.hasDefault,
    onlyFallsBack: chain.onlyFallsBack,
    write: bindWriter(defaultsToData ? { ...chain, defaultsToData } : chain, rules),
    show: (number, run) => showSteps(number, chain.steps, run),
  };
}

const NO_STEPS: Chain = {
  text: "",
  formatterNames: [],
  steps: [],
  only: undefined,
  hasDefault: false,
  onlyFallsBack: false,
  hasLateColumn: false,
};

const show: Format["show"] = (number, run) => showSteps(number, [], run);

const OFFERED_FORMAT: Format = {
  text: "",
  hasDefault: false,
  write: (value, run) => applyChain(value ?? null, NO_STEPS, run),
  show,
};

/** Most values with no format are their own text. */
const PLAIN_FORMAT: Format = {
  text: "",
  bare: "value",
  hasDefault: false,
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
  text: "",
  bare: "count",
  hasDefault: false,
  write(value, run) {
    if (isPlainInteger(value) && value < LEAST_GROUPED) return `${value}`;
    const number = numberIn(value, run);
    return number === undefined ? textOf(value, run) : printCount(number, run.settings);
  },
  show,
};
