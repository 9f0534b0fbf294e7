// Under `escape: "url"`, finds a fraction that would get the locale's decimal comma.
import { attempt, FormatWithError } from "../../base/errors";
import { chainOf } from "../../formats/chain";
import { showDigits } from "../../formats/numbers/show-digits";
import { isCall, type Step } from "../../formats/step";
import { numberMarks } from "../../locale/number-marks";
import type { Settings } from "../../render/types";
import { diagnose } from "../diagnostic";
import { kindsThrough } from "../kinds/infer";
import { kindOf } from "../kinds/kinds";
import { takesWholeNumbers } from "../kinds/patterns";
import type { Rule } from "../rule";

function showsFraction(step: Step, settings: Settings): boolean {
  if (isCall(step)) return step.row?.args[0] === "decimals" && step.args[0] !== "0";
  if (!step.showsNumber || step.showsDate || step.word) return false;
  const shown = attempt(() => showDigits("1.5", step, settings));
  return !takesWholeNumbers(step) && !(shown instanceof FormatWithError) && shown.places > 0;
}

export const urlFractions: Rule = {
  syntax: "own",
  *placeholder({ node }, check) {
    const { settings } = check;
    if (settings.escape !== "url" || node.block || node.name || check.inputs.has(node)) return;
    const { steps } = chainOf(node, settings);
    const { of, form } = kindsThrough(steps, kindOf(node, check)).at(-1)!;
    const mayBeFraction =
      of === "number" ? form !== "integer" : steps.some((step) => showsFraction(step, settings));
    if (mayBeFraction && numberMarks(settings.locale).decimal !== ".") {
      yield diagnose("comma-in-url", { path: node.path });
    }
  },
};
