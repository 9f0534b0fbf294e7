// Gives each placeholder its first problem about its format and its kinds.
import { remember } from "../../base/cache";
import { attempt, FormatWithError } from "../../base/errors";
import { createBudget } from "../../base/limits";
import { chainOf } from "../../formats/chain";
import { formatterRow, kindTaken } from "../../formats/formatters/table";
import { newIntlCalls } from "../../formats/intl-costs";
import { patternOf } from "../../formats/pattern";
import { describeMiscased, miscasedIn, shellDefaultIn, withoutQuotes } from "../../formats/slips";
import { givesDefault, isCall, type Chain } from "../../formats/step";
import { describeShellDefault } from "../../guesses/formats";
import { includedKey, type PlaceholderNode } from "../../parse/nodes";
import type { Use } from "../../parse/uses";
import { isAllowed } from "../../render/fields";
import { startRun } from "../../render/render";
import type { Run, Settings } from "../../render/types";
import { isNumeric } from "../../values/decimal";
import {
  diagnose,
  firstOf,
  fromError,
  severityOf,
  type Diagnostics,
  type Found,
} from "../diagnostic";
import { errorsInChain, errorsInIntlSteps } from "../format-errors";
import { errorsOfKind, judgedChainOf, slipsOfKind } from "../kinds/check-kinds";
import { findRisk } from "../promise/find-risk";
import type { Check, Rule } from "../rule";
import { callMeantBy, slipsInCall } from "../slips/calls";
import { slipsInPattern } from "../slips/patterns";
import type { Zone } from "../slips/zones";

/** Finds a format that was not meant as a pattern. To judge it as one would name the wrong cause. */
function mistakenForPattern(format: string, settings: Settings): Found {
  const forShell = shellDefaultIn(format, settings);
  const meant = miscasedIn(format, settings);
  const slip =
    (forShell && describeShellDefault(format)) ??
    (meant && !kindTaken(formatterRow(meant)) && describeMiscased(patternOf(format), settings));
  const refusesNumbers =
    forShell?.isSure && isNumeric(format.slice(1)) && settings.onMissing !== "keep";
  const code = refusesNumbers || settings.strict ? "unknown-format" : undefined;
  return slip && diagnose("slip-in-format", { format, slip, code });
}

function* judgeChain(chain: Chain, run: Run): Diagnostics {
  const { settings } = run;
  const { text: format, written, steps } = chain;
  yield mistakenForPattern(format, settings);
  const error = firstOf(errorsInChain(chain, run));
  const call = written.map(({ text }) => callMeantBy(text, settings)).find(Boolean);
  yield call ? diagnose("no-parentheses", { format, call, code: error?.code }) : error;
  const last = steps.findLast((step) => !givesDefault(step));
  let zone: Zone = settings.timeZone;
  for (const step of steps) {
    if (!isCall(step)) yield* slipsInPattern(step, zone, settings);
    else {
      const isEarly = step.row?.gives === "markup" && step.row.takes === "text" && step !== last;
      if (isEarly) yield diagnose("markup-before-step", { format: step.text });
      yield* slipsInCall(step, settings);
      if (formatterRow(step.name)?.args[0] === "zone") zone = step.args[0];
    }
  }
}

/** Finds a slip that depends on the placeholder as well as on its format. */
function slipInPlace(node: PlaceholderNode, { source, settings }: Check): Found {
  const { text: format, steps } = chainOf(node, settings);
  // After a bar in the path, the format is the argument of another engine's filter.
  if (node.path.includes("|")) return undefined;
  if (withoutQuotes(format)) return diagnose("format-in-quotes", { format });
  const isSpaced = source[node.start + settings.open.length] === " " && !node.block;
  const last = isSpaced && format.endsWith(" ") && steps.at(-1);
  const printsSpace = last && !isCall(last) && (last.showsDate || last.showsNumber);
  return printsSpace && diagnose("format-ends-in-space", { format });
}

// Judging a format costs about this many list items, and one more for each character.
const STEPS_PER_FORMAT = 20;

/** Gives a function that judges each different format of one message once, within one budget of steps. */
function createJudge(check: Check): (node: PlaceholderNode) => Found {
  const { settings, rules } = check;
  const [known, calls] = [new Map<string, Found>(), newIntlCalls()];
  const spend = createBudget(settings.limits);
  let overspent: FormatWithError | void;

  function judge(node: PlaceholderNode, chain: Chain, format: string): Found {
    // The currency may yet come from a call, but a promise is for these options.
    const isOpen = !settings.described && (node.steps ?? !settings.currency);
    const run = startRun("", undefined, isOpen ? { ...settings, currency: "USD" } : settings);
    run.calls = calls;
    const all = node.steps ? errorsInIntlSteps(node, rules.syntax!, run) : judgeChain(chain, run);
    overspent = attempt(() => spend(STEPS_PER_FORMAT + format.length));
    const found = !overspent && firstOf(all);
    overspent ??= attempt(() => spend(run.steps));
    return overspent ? fromError("syntax", overspent) : found;
  }

  return (node) => {
    const chain = judgedChainOf(node, settings);
    const format = node.steps ? node.format : chain.text;
    if (!format || overspent) return undefined;
    return remember(known, format, () => judge(node, chain, format)) || slipInPlace(node, check);
  };
}

const judges = /* @__PURE__ */ new WeakMap<Check, (node: PlaceholderNode) => Found>();

function* judgePlaceholder(use: Use, check: Check): Diagnostics {
  const { settings } = check;
  const typed = check.usesByNode.get(use.node) ?? use;
  const found = remember(judges, check, () => createJudge(check))(use.node);
  const isIncluded = includedKey(use.node) !== undefined;
  // A format that no value can take is not judged again for this field.
  if (
    (found && found.code !== "doubtful-format") ||
    !isAllowed(isIncluded ? typed : use, settings)
  ) {
    yield found;
    return;
  }
  const error = settings.fieldKinds && firstOf(errorsOfKind(typed, check));
  const risk = error ?? findRisk(use, check);
  if (risk && severityOf(risk) === "error") {
    yield risk;
    return;
  }
  const slip = (settings.fieldKinds && firstOf(slipsOfKind(typed, check))) || found;
  // What may fail needs a guard, whatever slip the format has as well.
  if (!slip || risk?.code === "may-fail") yield risk;
  yield slip;
}

export const formats: Rule = {
  placeholder: judgePlaceholder,
  include(use, check) {
    const { format, nesting } = use.node;
    return format && !nesting && check.find(includedKey(use.node)!)
      ? judgePlaceholder(use, check)
      : [];
  },
};
