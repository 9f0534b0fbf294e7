// A format on a value that the template or a description spells. The outcome is a constant too, so it is worked out.
import { attempt, FormatWithError, LimitError } from "../../base/errors";
import { bindFormat } from "../../formats/bind-format";
import { NO_CHAIN, traitsOfSteps } from "../../formats/chain";
import { inputsOf, isCall, type Chain, type Step } from "../../formats/step";
import { startRun } from "../../render/render";
import type { Settings } from "../../render/types";
import { soundArgument } from "../slips/calls";
import type { Knowledge } from "./knowledge";

// Binding and running a format costs about this many list items.
const STEPS_PER_CONSTANT = 10;

/** Gives what these steps make of a value under `strict`. A placeholder among their arguments counts as a sound one. */
export function outcomeOf(
  value: unknown,
  steps: readonly Step[],
  given: Settings,
  isNamed: boolean = false,
): [string | FormatWithError, steps: number] {
  const settings = { ...given, strict: true, now: undefined };
  const chain: Chain = { ...NO_CHAIN, steps, ...traitsOfSteps(steps, isNamed) };
  const parameters = new Map(inputsOf(chain).map(([input, , parameter]) => [input, parameter]));
  const format = bindFormat(chain, settings, (input) => () => {
    const parameter = parameters.get(input);
    return parameter === "standIn" ? null : soundArgument(parameter, settings);
  });
  const run = startRun("", undefined, settings);
  run.described = { kind: "text", optional: false };
  return [attempt(() => format.write(value, run).toString()), run.steps];
}

/** Gives the error with which these steps refuse the value. It stops before a user's formatter, which a check never calls. */
export function errorFor(
  value: unknown,
  all: readonly Step[],
  known: Knowledge,
  isNamed: boolean = false,
): FormatWithError | undefined {
  const users = all.findIndex((step) => isCall(step) && !step.row);
  const [outcome, steps] = outcomeOf(
    value,
    users < 0 ? all : all.slice(0, users),
    known.settings,
    isNamed,
  );
  known.spend(STEPS_PER_CONSTANT + steps / STEPS_PER_CONSTANT);
  return typeof outcome === "string" || outcome instanceof LimitError ? undefined : outcome;
}
