// Why no value could take a format. Each step is judged by its signature and its arguments.
import { attempt, LimitError } from "../base/errors";
import { factsOf } from "../base/facts";
import { requireCount, requireSound, unknownFormat } from "../formats/chain";
import { refusedByIntl } from "../formats/context";
import { requireWords, spendOnFormatter } from "../formats/formatters/bind-function";
import { refuseZero } from "../formats/formatters/sums";
import type { FormatterRow, Takes } from "../formats/formatters/table";
import type { Pattern } from "../formats/pattern";
import { isCall, textArguments, type CallStep, type Chain, type Step } from "../formats/step";
import type { PlaceholderNode } from "../parse/nodes";
import type { Run, Settings, Syntax } from "../render/types";
import { isUsersStep } from "../syntaxes/intl-steps";
import { diagnose, fromError, type Diagnostics } from "./diagnostic";
import { kindsMeantBy, patternTakes, requireKind } from "./kinds/patterns";
import { callWithFieldMeantBy, remedyFor } from "./slips/calls";

export function requireCall(call: CallStep, row: FormatterRow, run: Run): void {
  const args = textArguments(call);
  // Where the data gives an argument, only too many arguments are surely wrong for an older formatter, whose calls have passed.
  if (args || row.defers || call.args.length > row.args.length) requireCount(row, call);
  const formatter = run.settings.rows.formatters?.[row.goesBy ?? call.name];
  if (!args || !formatter) return;
  requireWords(row, args);
  spendOnFormatter(row, call.text, run);
  refusedByIntl(args, () => formatter(args, run));
  if (row.fails === "zero" && +args[0]! === 0) refuseZero();
}

function requirePattern(pattern: Pattern, before: Step | undefined, settings: Settings): void {
  if (pattern.word) throw unknownFormat(pattern, settings);
  const made = before && isCall(before) && before.row?.gives;
  // A duration of under a day is also a time of day.
  const ofDuration: Takes[] = pattern.showsDuration ? ["duration"] : ["duration", "date"];
  const kinds = made === "date" ? [made] : made === "duration" ? ofDuration : kindsMeantBy(pattern);
  const isTaken = kinds.some((kind) => patternTakes(pattern, kind, settings));
  if (!isTaken) requireKind(pattern, kinds[0]!, settings);
}

export function* errorsInChain(chain: Chain, run: Run): Diagnostics {
  const { settings } = run;
  const error = attempt(() => requireSound(chain, settings));
  if (error) yield fromError("unknown-format", error);
  for (const [index, step] of chain.steps.entries()) {
    const error = attempt(() =>
      isCall(step)
        ? step.row && requireCall(step, step.row, run)
        : requirePattern(step, chain.steps[index - 1], settings),
    );
    const call = error && isCall(step) && callWithFieldMeantBy(step, settings);
    if (call) yield diagnose("field-as-argument", { step: step.text, call });
    const hasRemedy = error && (factsOf(error).about || error instanceof LimitError);
    if (error) yield fromError("unknown-format", error, hasRemedy ? "" : remedyFor(step));
  }
}

/** Only Intl can judge the options of an ICU or i18next format, so each step is handed a number. */
export function* errorsInIntlSteps(node: PlaceholderNode, syntax: Syntax, run: Run): Diagnostics {
  for (const step of node.steps!.filter((each) => !isUsersStep(each, run.settings))) {
    const error = attempt(() => void syntax.applySteps({ ...node, steps: [step] }, 1, run));
    // A value that is refused says nothing about the format.
    if (error && error.code !== "invalid-value") yield fromError("unknown-format", error);
  }
}
