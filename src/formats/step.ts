// A format's steps with their names settled: `MMMM|upper` is a pattern, then a formatter.
import type { Call, PlaceholderNode, WrittenStep } from "../parse/nodes";
import type { FormatterRow, Parameter } from "./formatters/table";
import type { Pattern } from "./pattern";

export interface CallStep extends Call {
  /** Undefined for a formatter of the user's. */
  readonly row: FormatterRow | undefined;
  readonly written: WrittenStep;
  /** Whether this step for text goes to each item of a list, and not to the list's text. */
  readonly mapsItems?: boolean;
}

export type Step = CallStep | Pattern;

export interface Chain {
  readonly text: string;
  /** The user's formatters, which decide what counts as a step. */
  readonly formatterNames: readonly string[];
  readonly written: readonly WrittenStep[];
  readonly steps: readonly Step[];
  /** Whether `default` or `or` makes the value optional. */
  readonly hasDefault?: boolean;
  /** Whether those are its only steps, so that a value that is there has no format. */
  readonly onlyFallsBack?: boolean;
  /** Whether its result is a value, as for `let` and `json`, so that `or(0)` gives a number. */
  readonly keepsKinds?: boolean;
  /** The pattern, where it is the only step; most formats need no more. */
  readonly onlyPattern?: Pattern | undefined;
  /** The first pattern that holds a placeholder, which only a formatter may. */
  readonly strayInput?: Pattern | undefined;
}

/** Only the user's formatters decide what a step's name means. */
export type ChainRules = Pick<Chain, "formatterNames">;

export function isCall(step: Step): step is CallStep {
  return "args" in step;
}

export function rowOf(step: Step): FormatterRow | undefined {
  return isCall(step) ? step.row : undefined;
}

/** Whether a step makes its value optional. A user's `default` is taken to do the like. */
export function givesDefault(step: Step): boolean {
  return isCall(step) && (step.name === "default" || !!step.row?.standsIn);
}

/** The arguments of a call that has no placeholder among them. */
export function textArguments({ args }: Call): readonly string[] | undefined {
  return args.every((each) => typeof each === "string") ? args : undefined;
}

/** Each placeholder that is an argument, with its call and its parameter. */
export function inputsOf({ steps }: Chain): [PlaceholderNode, CallStep, Parameter | undefined][] {
  return steps
    .filter(isCall)
    .flatMap((call) =>
      call.args.flatMap((argument, index): [PlaceholderNode, CallStep, Parameter | undefined][] =>
        typeof argument === "string" ? [] : [[argument, call, call.row?.args[index]]],
      ),
    );
}

/** Whether a call's last argument is in quotes, and so is text whatever it spells. */
export function endsQuoted({ text }: Call): boolean {
  return /["']\s*\)$/.test(text.slice(-20));
}
