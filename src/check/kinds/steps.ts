// Steps of a format that get a value of another kind than their signature takes.
import { quote } from "../../base/errors";
import { computes, kindTaken, type Parameter } from "../../formats/formatters/table";
import { keysReadBy } from "../../formats/item-reads";
import type { Pattern } from "../../formats/pattern";
import { miscasedIn } from "../../formats/slips";
import {
  givesDefault,
  inputsOf,
  isCall,
  type CallStep,
  type Chain,
  type Step,
} from "../../formats/step";
import { stepsIn } from "../../parse/format";
import type { PlaceholderNode } from "../../parse/nodes";
import { ANY_ITEM, type Use } from "../../parse/uses";
import type { Settings } from "../../render/types";
import { isUsersStep } from "../../syntaxes/intl-steps";
import { isNumeric } from "../../values/decimal";
import { diagnose, type Diagnostic, type Diagnostics } from "../diagnostic";
import type { Check } from "../rule";
import { callMeantBy } from "../slips/calls";
import { needsKind } from "./blocks";
import { ANY, kindOf, kindOfPath, KINDS, kindsThrough, type Kind, type Known } from "./kinds";
import { patternTakes } from "./patterns";

function mismatch(
  step: string,
  takes: Known,
  { of }: Kind,
  subject: string,
  hasHint: boolean = false,
): Diagnostic | undefined {
  if (of === "any" || of === takes) return undefined;
  const [kind, remedy] = KINDS[of];
  const hint = hasHint ? `; ${remedy}` : "";
  return diagnose("step-for-other-kind", { step, needed: KINDS[takes][0], subject, kind, hint });
}

function errorInPattern(
  pattern: Pattern,
  { of }: Kind,
  subject: string,
  settings: Settings,
): Diagnostic | undefined {
  const { text: format, word } = pattern;
  if (of === "any" || word || miscasedIn(format, settings) || patternTakes(pattern, of, settings)) {
    return undefined;
  }
  const [kind, usual] = KINDS[of];
  const call = callMeantBy(stepsIn(format)[0]!.text, settings);
  return diagnose("pattern-for-other-kind", {
    format,
    subject,
    kind,
    remedy: call ? `write ${call}` : usual,
  });
}

function errorInCall(
  call: CallStep,
  kind: Kind,
  subject: string,
  { path }: Use,
  settings: Settings,
): Diagnostic | undefined {
  const { name, row } = call;
  const takes = kindTaken(row);
  if (takes) return mismatch(name, takes, kind, subject, true);
  if (row?.takes !== "list") return undefined;
  if (!kind.isList) return kind.of === "any" ? undefined : needsKind(name, "a list", subject, kind);
  const keys = keysReadBy(call);
  const item = path ? kindOfPath([...path, ANY_ITEM, ...keys], settings) : ANY;
  return row.gives === "number"
    ? mismatch(name, "number", item, `each ${keys.join(".") || "item"}`)
    : undefined;
}

/** Finds text that stands in for a number which a sum then needs, as in `or("none")|plus(1)`. */
function wordInSum(before: Step | undefined, step: Step): Diagnostic | undefined {
  if (!isCall(step) || !computes(step.row) || !before || !isCall(before) || !givesDefault(before)) {
    return undefined;
  }
  const [text] = before.args;
  if (!text || typeof text !== "string" || isNumeric(text)) return undefined;
  return diagnose("word-in-sum", { step: step.name, text, fallback: before.name });
}

/** The kind that a placeholder among a formatter's arguments must have, by the first parameter. */
const ARGUMENT_KINDS: ReadonlyMap<Parameter | undefined, Known> = new Map([
  ["number", "number"],
  ["addend", "number"],
  ["currency", "text"],
  ["zone", "text"],
  ["unit", "text"],
]);

export function* errorsInSteps(use: Use, chain: Chain, check: Check): Diagnostics {
  const { settings } = check;
  const kinds = kindsThrough(chain.steps, kindOf(use.node, check));
  // Text that a step has made may spell anything, so the steps after it are not judged.
  let isKnown = true;
  for (const [index, step] of chain.steps.entries()) {
    const [before, kind] = [chain.steps[index - 1], kinds[index]];
    const subject = before
      ? `what ${isCall(before) ? before.name : before.text} gives`
      : quote(use.node.path);
    isKnown &&= !!kind;
    if (kind && isKnown) {
      yield isCall(step)
        ? errorInCall(step, kind, subject, use, settings)
        : errorInPattern(step, kind, subject, settings);
    }
    yield wordInSum(before, step);
  }
  for (const [input, { name, row }] of inputsOf(chain)) {
    const takes = ARGUMENT_KINDS.get(row?.args[0]);
    yield (
      takes && mismatch(`The argument of ${name}`, takes, kindOf(input, check), quote(input.path))
    );
  }
}

/** The kinds that each format of ICU and i18next takes. */
const INTL_TAKES: Readonly<Record<string, readonly Known[]>> = {
  number: ["number"],
  currency: ["number"],
  relativetime: ["number"],
  date: ["date", "number"],
  datetime: ["date", "number"],
};

export function errorInIntlStep(node: PlaceholderNode, check: Check): Diagnostic | undefined {
  const [step] = node.steps ?? [];
  if (!step || node.nesting || isUsersStep(step, check.settings)) return undefined;
  const name = step.kind === "named" ? step.name.toLowerCase() : step.kind;
  const takes = Object.hasOwn(INTL_TAKES, name) ? INTL_TAKES[name]! : [];
  const kind = kindOf(node, check);
  const fits = !takes.length || takes.some((each) => each === kind.of);
  return fits ? undefined : mismatch(name, takes[0]!, kind, quote(node.path));
}

/** Whether a step writes a number, a date or a duration as text. */
function isLook(step: Step): boolean {
  return !isCall(step) || (!!kindTaken(step.row) && step.row!.gives === "text");
}

/** A field that stands in for an empty one misses the steps before it, and must fit those after it. */
export function* slipsInStandIns(node: PlaceholderNode, chain: Chain, check: Check): Diagnostics {
  const own = kindOf(node, check).of;
  for (const [input, call] of inputsOf(chain).filter(([, each]) => givesDefault(each))) {
    const [{ path }, { of }, at] = [input, kindOf(input, check), chain.steps.indexOf(call)];
    if (of === "text" || of === "any") continue;
    const before = chain.steps.slice(0, at).findLast(isLook);
    const after = chain.steps.slice(at).find(isLook);
    if (before && of === own) {
      yield diagnose("stand-in-misses-step", { path, step: before.text, fallback: call.name });
    } else if (!before && after && of !== own && own !== "any" && own !== "text") {
      yield diagnose("stand-in-of-other-kind", { path, kind: KINDS[of][0], step: after.text });
    }
  }
}
