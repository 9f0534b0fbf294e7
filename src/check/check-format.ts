import { attempt, FormatWithError, ValueFormatError } from "../errors";
import { isCall, splitChain, unknownFormat, type Step } from "../formats/chain";
import { contextFor, formatValue } from "../formats/format-value";
import { callFormatter, isUsersFormatter } from "../formats/formatters";
import type { Settings } from "../options/settings";
import { startRun } from "../render/run";

function tryStep(step: Step, sample: unknown, settings: Settings): unknown {
  const run = startRun("", undefined, settings);
  if (isCall(step)) return callFormatter(step.name, sample, contextFor(run, step.args), run);
  if (step.word) throw unknownFormat(step.word, settings);
  return formatValue(sample, step, run);
}

/** Why no number, date or text could take this format; undefined if one can, or a hook might. */
export function formatFault(format: string, settings: Settings): FormatWithError | undefined {
  if (settings.customFormat) return undefined;
  for (const step of splitChain(format, settings).steps) {
    if (isCall(step) && isUsersFormatter(step.name, settings)) continue;
    const isNumeric = !isCall(step) && step.isStandard && step.text.length > 1;
    const results = (isNumeric ? [1] : [1, new Date(0)]).map((sample) =>
      attempt(() => tryStep(step, sample, settings)),
    );
    const errors = results.filter((result) => result instanceof FormatWithError);
    // A sample of the wrong kind says nothing about the format.
    const fault = errors.find(
      (error) => !(error instanceof ValueFormatError) || error.code !== "invalid-value",
    );
    const isBadDate = !isCall(step) && step.showsDate && !step.showsNumber;
    if (fault && (errors.length === results.length || isBadDate)) return fault;
  }
  return undefined;
}
