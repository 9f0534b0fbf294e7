import type { ForeignNode } from "../dialects/nodes";
import { attempt, FormatWithError, quote } from "../errors";
import type { KeyedDialect } from "../features/syntaxes";
import { isCall, splitChain, unknownFormat, type Step } from "../formats/chain";
import { doubtAboutDate } from "../formats/dates/slips";
import { callFormatter, formatValue } from "../formats/format-value";
import { builtInNamed, isUsersFormatter, isUsersStep } from "../formats/formatters";
import { requireCalls, UNKNOWN_INPUT } from "../formats/inputs";
import { doubtAboutNumber } from "../formats/numbers/slips";
import { traitsOf } from "../formats/pattern-traits";
import type { Settings } from "../options/settings";
import { startRun } from "../render/run";
import { Duration } from "../values/duration";

const SAMPLES = { number: 1, date: "2000-01-01T00:00Z", duration: "PT1H" };

/** Values of the kinds that a step is plainly meant for. */
function samplesFor(step: Step, settings: Settings): unknown[] {
  if (isCall(step)) return [SAMPLES[builtInNamed(step.name, settings).takes ?? "number"]];
  const { showsNumber, showsDate, isStandard, unquoted } = traitsOf(step);
  const date = new Date(0);
  if (showsNumber && !showsDate) return [1];
  if (isStandard && step.text.length > 1) return [1];
  return !showsNumber && (showsDate || /YY|DD/.test(unquoted)) ? [date] : [1, date];
}

function tryStep(step: Step, sample: unknown, settings: Settings): unknown {
  const run = startRun({ source: "", fields: [] }, undefined, settings);
  if (isCall(step)) return callFormatter(step, sample, run);
  if (step.word) throw unknownFormat(step, settings);
  return formatValue(sample, step, run);
}

function stepFault(
  step: Step,
  previous: Step | undefined,
  settings: Settings,
): FormatWithError | undefined {
  if (
    isCall(step) &&
    (isUsersFormatter(step.name, settings) || step.args.includes(UNKNOWN_INPUT))
  ) {
    return undefined;
  }
  const maker =
    previous && isCall(previous) && !isUsersFormatter(previous.name, settings) ? previous.name : "";
  const made = { epoch: new Date(0), zone: new Date(0), duration: new Duration(1n) }[maker];
  const samples = made && !isCall(step) ? [made] : samplesFor(step, settings);
  const results = samples.map((sample) => attempt(() => tryStep(step, sample, settings)));
  const errors = results.filter((result) => result instanceof FormatWithError);
  // A value that is refused says nothing about the format.
  return errors.length === results.length
    ? errors.find(({ code }) => code !== "invalid-value")
    : undefined;
}

/** Why no value could take this format; undefined if one can, or a hook might. */
export function formatFault(format: string, settings: Settings): FormatWithError | undefined {
  if (settings.customFormat) return undefined;
  const chain = attempt(() => {
    requireCalls(format, settings);
    return splitChain(format, settings);
  });
  if (chain instanceof FormatWithError) return chain;
  for (const [index, step] of chain.steps.entries()) {
    const fault = stepFault(step, chain.steps[index - 1], settings);
    if (fault) return fault;
  }
  return undefined;
}

/** Why a format that some value can take may yet be a slip. */
export function formatDoubt(format: string, settings: Settings): string | undefined {
  for (const step of settings.customFormat ? [] : splitChain(format, settings).steps) {
    if (isCall(step)) continue;
    const takes = (sample: unknown): boolean =>
      !(attempt(() => tryStep(step, sample, settings)) instanceof FormatWithError);
    const [asDate, asNumber] = [doubtAboutDate(step), doubtAboutNumber(step)];
    const doubt = (asDate && takes(new Date(0)) && asDate) || (asNumber && takes(1) && asNumber);
    if (doubt) return `Format ${quote(step.text)} ${doubt}`;
  }
  return undefined;
}

/** Why no value could take this ICU or i18next format. */
export function foreignFault(
  node: ForeignNode,
  { applySteps }: KeyedDialect,
  settings: Settings,
): FormatWithError | undefined {
  const steps = node.steps!.filter((step) => !isUsersStep(step, settings));
  // A currency may yet come from a call's options.
  const run = startRun({ source: "", fields: [] }, undefined, { ...settings, currency: "USD" });
  const results = steps.map((step) =>
    attempt(() => applySteps({ ...node, steps: [step] }, 1, run)),
  );
  return results
    .filter((result) => result instanceof FormatWithError)
    .find(({ code }) => code !== "invalid-value");
}
