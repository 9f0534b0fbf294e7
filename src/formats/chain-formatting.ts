// Formats as chains of steps, which every feature brings with it.
import { showExactly, type Numeric, type Shown } from "../values/decimal";
import { isTrusted, type Trusted } from "../values/trusted";
import { unprintable } from "../values/value-errors";
import { isCall, splitChain, type Chain, type Step } from "./chain";
import {
  spendSteps,
  type FormatRun,
  type FormatSettings,
  type FormatSite,
  type Formatting,
} from "./context";
import { need } from "./features";
import { applyPattern, callFormatter, contextFor, formatItself, formatValue } from "./format-value";
import { builtInNamed, isUsersFormatter } from "./formatters";

// A chain weighs as much as ten fields, so those far into a huge template do not keep theirs.
const CHAINS_KEPT_UP_TO = 2e5;

export function chainOf(site: FormatSite, settings: FormatSettings): Chain {
  const known = site.chain as Chain | undefined;
  if (known?.formatterNames === settings.formatterNames) return known;
  const chain = splitChain(site.format, settings);
  if (site.node.end < CHAINS_KEPT_UP_TO) site.chain = chain;
  return chain;
}

export function offer(value: unknown, format: string, run: FormatRun): unknown {
  return value === null ? undefined : run.settings.customFormat?.(value, format, contextFor(run));
}

function applyStep(value: unknown, step: Step, chain: Chain, run: FormatRun): unknown {
  if (isCall(step)) return callFormatter(step, value, run);
  if (value === null) return null;
  const custom = step.text === chain.text ? undefined : offer(value, step.text, run);
  return custom === undefined ? applyPattern(value, step, run) : custom;
}

function format(value: unknown, site: FormatSite, run: FormatRun): string | Trusted {
  const chain = chainOf(site, run.settings);
  if (chain.only && !run.settings.customFormat) return formatValue(value, chain.only, run);
  if (typeof value === "function") unprintable(value);
  let result = offer(value, chain.text, run);
  if (result === undefined) {
    result = value;
    for (const step of chain.steps) result = applyStep(result, step, chain, run);
  }
  return typeof result === "string" || isTrusted(result)
    ? result
    : formatValue(result, undefined, run);
}

// Making digits or text to choose a branch by costs about this many list items.
const STEPS_PER_CHOICE = 3;

function print(value: unknown, run: FormatRun): string {
  if (typeof value === "object") spendSteps(run, STEPS_PER_CHOICE);
  return formatValue(value, undefined, run);
}

function show(number: Numeric, site: FormatSite, run: FormatRun): Shown {
  const { settings } = run;
  spendSteps(run, STEPS_PER_CHOICE);
  for (const step of chainOf(site, settings).steps) {
    if (!isCall(step)) return need("numbers", step.text, settings).show(number, step, settings);
    const shown =
      !isUsersFormatter(step.name, settings) &&
      builtInNamed(step.name, settings).show?.(number, step.args, run);
    if (shown) return shown;
  }
  return showExactly(number, settings.limits);
}

export const chainFormatting: Formatting = {
  format,
  hasDefault: (site, settings) => chainOf(site, settings).hasDefault,
  show,
  unwrap: (value, run) => formatItself(value, "", run) ?? value,
  print,
};
