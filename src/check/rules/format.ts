// Gives each placeholder one problem at most about its format and its kinds.
import { oncePer } from "../../base/cache";
import { attempt, FormatWithError } from "../../base/errors";
import { createBudget, type Budget } from "../../base/limits";
import { chainOf } from "../../formats/chain";
import { formatterRow, kindTaken } from "../../formats/formatters/table";
import { newIntlCalls } from "../../formats/intl-costs";
import { patternOf } from "../../formats/pattern";
import { doubtAboutCase, miscasedIn, shellDefaultIn, withoutQuotes } from "../../formats/slips";
import { givesDefault, isCall, type Chain } from "../../formats/step";
import type { PlaceholderNode } from "../../parse/nodes";
import { isAllowed } from "../../render/fields";
import { startRun } from "../../render/render";
import type { Run, Settings } from "../../render/types";
import { isNumeric } from "../../values/decimal";
import { diagnose, firstOf, fromError, type Diagnostic, type Diagnostics } from "../diagnostic";
import { errorsInChain, errorsInIntlSteps } from "../format-errors";
import { checkKinds } from "../kinds/check-kinds";
import type { Check, Rule } from "../rule";
import { callMeantBy, slipsInCall } from "../slips/calls";
import { slipInPattern } from "../slips/patterns";
import { mayBeUtc } from "../slips/zones";

/** Finds a format that was not meant as a pattern. To judge it as one would name the wrong cause. */
function mistakenForPattern(format: string, settings: Settings): Diagnostic | undefined {
  const forShell = shellDefaultIn(format, settings);
  const meant = miscasedIn(format, settings);
  const slip =
    forShell?.reason ??
    (meant && !kindTaken(formatterRow(meant)) && doubtAboutCase(patternOf(format), settings));
  const refusesNumbers =
    forShell?.isSure && isNumeric(format.slice(1)) && settings.onMissing !== "keep";
  const code = refusesNumbers || settings.strict ? "unknown-format" : undefined;
  return slip ? diagnose("slip-in-format", { format, slip }, { code }) : undefined;
}

function* judgeChain(chain: Chain, run: Run): Diagnostics {
  const { settings } = run;
  const { text: format, written, steps } = chain;
  yield mistakenForPattern(format, settings);
  const error = firstOf(errorsInChain(chain, run));
  const call = written.map(({ text }) => callMeantBy(text, settings)).find(Boolean);
  yield call ? diagnose("no-parentheses", { format, call }, { code: error?.code }) : error;
  const last = steps.findLast((step) => !givesDefault(step));
  let zone: string | PlaceholderNode | undefined = settings.timeZone;
  for (const step of steps) {
    if (!isCall(step)) yield slipInPattern(step, () => mayBeUtc(zone), settings);
    else {
      if (step.row?.gives === "markup" && step !== last) {
        yield diagnose("markup-before-step", { format: step.text });
      }
      yield* slipsInCall(step, settings);
      if (formatterRow(step.name)?.args[0] === "zone") zone = step.args[0];
    }
  }
}

/** Finds a slip that depends on the placeholder as well as on its format. */
function slipInPlace(node: PlaceholderNode, { source, settings }: Check): Diagnostic | undefined {
  const { text: format, steps } = chainOf(node, settings);
  // After a bar in the path, the format is the argument of another engine's filter.
  if (node.path.includes("|")) return undefined;
  if (withoutQuotes(format)) return diagnose("format-in-quotes", { format });
  const isSpaced = source[node.start + settings.open.length] === " " && !node.block;
  const last = isSpaced && format.endsWith(" ") && steps.at(-1);
  return last && !isCall(last) && (last.showsDate || last.showsNumber)
    ? diagnose("format-ends-in-space", { format })
    : undefined;
}

// Judging a format costs about this many list items, and one more for each character.
const STEPS_PER_FORMAT = 20;

/** Judges each different format of one message once, within one budget of steps. */
class FormatJudge {
  readonly #check: Check;
  readonly #known = new Map<string, Diagnostic | undefined>();
  readonly #spend: Budget;
  readonly #calls = newIntlCalls();
  #hasStopped = false;

  constructor(check: Check) {
    this.#check = check;
    this.#spend = createBudget(check.settings.limits);
  }

  judge(node: PlaceholderNode): Diagnostic | undefined {
    const { settings } = this.#check;
    const format = node.steps
      ? node.format
      : !settings.customFormat && chainOf(node, settings).text;
    if (!format || this.#hasStopped) return undefined;
    if (!this.#known.has(format)) {
      const found = attempt(() => this.#judgeAnew(node, format));
      this.#hasStopped = found instanceof FormatWithError;
      this.#known.set(
        format,
        found instanceof FormatWithError ? fromError("syntax", found) : found,
      );
    }
    return this.#known.get(format) ?? slipInPlace(node, this.#check);
  }

  /** Throws only where the budget is spent. */
  #judgeAnew(node: PlaceholderNode, format: string): Diagnostic | undefined {
    const { settings, rules } = this.#check;
    this.#spend(STEPS_PER_FORMAT + format.length);
    // The currency of an ICU or i18next format may yet come from a call's options.
    const run = startRun("", undefined, node.steps ? { ...settings, currency: "USD" } : settings);
    run.calls = this.#calls;
    const found = firstOf(
      node.steps
        ? errorsInIntlSteps(node, rules.syntax!, run)
        : judgeChain(chainOf(node, settings), run),
    );
    this.#spend(run.steps);
    return found;
  }
}

const judgeFor = /* @__PURE__ */ oncePer((check: Check) => new FormatJudge(check));

export const formats: Rule = {
  *placeholder(use, check) {
    const { settings } = check;
    const found = judgeFor(check).judge(use.node);
    // A format that no value can take is not judged again for this field.
    const isRefused = found && found.code !== "doubtful-format";
    const hasKinds = !isRefused && settings.fieldKinds && isAllowed(use, settings);
    yield (hasKinds && firstOf(checkKinds(use, check))) || found;
  },
};
