// Steps of a format that get a value of another kind than their signature takes.
import { quote } from "../../base/errors";
import { computes, kindTaken, rowWithUnit, type Parameter } from "../../formats/formatters/table";
import { keysReadBy } from "../../formats/item-reads";
import type { Pattern } from "../../formats/pattern";
import { miscasedIn } from "../../formats/slips";
import {
  endsQuoted,
  givesDefault,
  inputsOf,
  isCall,
  rowOf,
  type CallStep,
  type Chain,
  type Step,
} from "../../formats/step";
import { stepsIn } from "../../parse/format";
import type { IntlStep, PlaceholderNode } from "../../parse/nodes";
import { ANY_ITEM, type Use } from "../../parse/uses";
import type { Settings } from "../../render/types";
import { isUsersStep } from "../../syntaxes/intl-steps";
import { toConstant } from "../../values/constant";
import { asDateTime } from "../../values/date-time";
import { isNumeric } from "../../values/decimal";
import { diagnose, type Diagnostics, type Found } from "../diagnostic";
import type { Check } from "../rule";
import { callMeantBy } from "../slips/calls";
import { CONSTANTS, kindOfConstant } from "./blocks";
import { kindsThrough } from "./infer";
import { ANY, describe, kindOf, kindOfPath, NAMES, type Kind, type Known } from "./kinds";
import { patternTakes } from "./patterns";

/** What an author can do with each kind. */
const REMEDIES: Readonly<Record<Known, string>> = {
  text: "leave the format out, or try upper or truncate(20)",
  number: "try N0, N2 or C",
  date: "try d, D or date(long)",
  duration: "try words",
  boolean: "choose the words with if",
};

/** A value on its way into a step: its kind, and how a message names it. */
export interface Given extends Kind {
  readonly subject: string;
}

function givenBy(node: PlaceholderNode, check: Check): Given {
  return { ...kindOf(node, check), subject: quote(node.path) };
}

function mismatch(step: string, takes: Known, { of, subject }: Given, hint: string = ""): Found {
  const found = of !== "any" && of !== takes && { needed: NAMES[takes], kind: NAMES[of] };
  return found && diagnose("step-for-other-kind", { ...found, step, subject, hint });
}

function errorInPattern(pattern: Pattern, { of, subject }: Given, settings: Settings): Found {
  const { text: format, word } = pattern;
  if (of === "any" || word || miscasedIn(format, settings)) return undefined;
  const call = callMeantBy(stepsIn(format)[0]!.text, settings);
  const params = {
    format,
    subject,
    kind: NAMES[of],
    remedy: call ? `write ${call}` : REMEDIES[of],
  };
  return !patternTakes(pattern, of, settings) && diagnose("pattern-for-other-kind", params);
}

/** Holds the value of `where` to the kind of what it is compared with, as after `is`. */
function errorInFilter(call: CallStep, item: Given, check: Check): Found {
  const operand = call.args[call.row!.args.indexOf("operand")];
  if (operand === undefined || (item.of === "any" && !item.isList)) return undefined;
  const other =
    typeof operand === "object"
      ? kindOf(operand, check)
      : kindOfWord(operand, endsQuoted(call), item);
  if (!item.isList && !other.isList && (other.of === "any" || other.of === item.of)) {
    return undefined;
  }
  const hint =
    typeof operand === "string" && item.of !== "any" && !item.isList
      ? `; ${item.of === "boolean" ? "write true or false" : CONSTANTS[item.of]}`
      : "";
  return diagnose("filter-of-other-kind", {
    step: call.name,
    subject: item.subject,
    kind: describe(item),
    other: describe(other),
    hint,
  });
}

function kindOfWord(word: string, isQuoted: boolean, beside: Kind): Kind {
  if (!isQuoted && typeof toConstant(word) === "boolean") return { of: "boolean", isList: false };
  const isPartial = !/whole|date/.test(asDateTime(word)?.extent ?? "whole");
  const asText = isQuoted || !isNumeric(word) ? word : undefined;
  return isPartial && beside.of === "date"
    ? { of: "text", isList: false }
    : kindOfConstant(asText, word, beside);
}

function remedyForCall(name: string, takes: Known, of: Known): string {
  if (of === "date" && rowWithUnit(name)) {
    return `give a unit, as in ${name}(2 days), or count from one date to another with until(…, days)`;
  }
  return of === "number" && takes === "duration"
    ? "put duration(s) or duration(min) before it"
    : REMEDIES[of];
}

function errorInCall(call: CallStep, given: Given, { path }: Use, check: Check): Found {
  const { settings } = check;
  const [{ name, row }, { of, isList, subject }] = [call, given];
  const takes = kindTaken(row);
  if (takes) {
    return of !== "any" && mismatch(name, takes, given, `; ${remedyForCall(name, takes, of)}`);
  }
  if (row?.takes !== "list") return undefined;
  const params = {
    user: name,
    needed: "a list",
    subject,
    kind: describe(given),
    hint: of === "text" && row.wantsItems ? '; split(",") makes one' : "",
  };
  if (!isList) return of !== "any" && diagnose("needs-kind", params);
  const keys = keysReadBy(call);
  const kind = path ? kindOfPath([...path, ANY_ITEM, ...keys], settings) : ANY;
  const own = keys.length || kind.isList ? kind : { ...given, isList: false };
  const item = { ...kind, subject: `each ${keys.join(".") || "item"}` };
  return row.gives === "number"
    ? mismatch(name, "number", item)
    : errorInFilter(call, { ...own, subject: item.subject }, check);
}

/** Finds a step that is for another kind altogether. */
export function errorInStep(step: Step, given: Given, use: Use, check: Check): Found {
  return isCall(step)
    ? errorInCall(step, given, use, check)
    : errorInPattern(step, given, check.settings);
}

/** Pairs each step with the value that it gets. `kinds` are those that `kindsThrough` gives. */
export function* stagesOf(
  { path }: PlaceholderNode,
  steps: readonly Step[],
  kinds: readonly Kind[],
): Generator<[step: Step, given: Given, index: number]> {
  let subject = quote(path);
  for (const [index, step] of steps.entries()) {
    yield [step, { ...kinds[index]!, subject }, index];
    if (!givesDefault(step)) subject = `what ${nameOf(step)} gives`;
  }
}

export function nameOf(step: Step): string {
  return isCall(step) ? step.name : quote(step.text);
}

/** Finds text that stands in for a number which a sum then needs, as in `or("none")|plus(1)`. */
function wordInSum(before: CallStep, { name: step, row }: CallStep): Found {
  const [text] = givesDefault(before) && computes(row) ? before.args : [];
  const isWord = typeof text === "string" && text !== "" && !isNumeric(text);
  return isWord && diagnose("word-in-sum", { step, text, fallback: before.name });
}

/** The kind that a placeholder among a formatter's arguments must have. After a parameter for text, the words that may follow are text too. */
const ARGUMENT_KINDS: ReadonlyMap<Parameter | undefined, Known> = new Map([
  ["number", "number"],
  ["addend", "number"],
  ["count", "number"],
  ["decimals", "number"],
  ["date", "date"],
  ["currency", "text"],
  ["zone", "text"],
  ["unit", "text"],
]);

export function* errorsInSteps(use: Use, chain: Chain, check: Check): Diagnostics {
  const kinds = kindsThrough(chain.steps, kindOf(use.node, check));
  // What follows text that a step has made is left to `promise/steps.ts`, which may only warn of it.
  let isPastText = false;
  for (const [step, given, index] of stagesOf(use.node, chain.steps, kinds)) {
    const before = chain.steps[index - 1];
    isPastText ||= !!given.made;
    yield !isPastText && errorInStep(step, given, use, check);
    yield before && isCall(before) && isCall(step) && wordInSum(before, step);
  }
  for (const [input, { name, row }, parameter] of inputsOf(chain)) {
    const first = ARGUMENT_KINDS.get(row?.args[0]);
    const takes = typeof parameter === "object" && first ? "text" : first;
    if (takes) yield mismatch(`The argument of ${name}`, takes, givenBy(input, check));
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

export function intlNameOf(step: IntlStep): string {
  return step.kind === "named" ? step.name.toLowerCase() : step.kind;
}

export function errorInIntlStep(node: PlaceholderNode, check: Check): Found {
  const [step] = node.steps ?? [];
  if (!step || node.nesting || isUsersStep(step, check.settings)) return undefined;
  const name = intlNameOf(step);
  const [takes, other] = Object.hasOwn(INTL_TAKES, name) ? INTL_TAKES[name]! : [];
  const given = givenBy(node, check);
  return takes && given.of !== other && mismatch(name, takes, given);
}

/** Whether a step writes a number, a date or a duration as text. */
function isLook(step: Step): boolean {
  return !isCall(step) || (!!kindTaken(step.row) && step.row!.gives === "text");
}

/** A field that stands in for an empty one misses the steps before it, and must fit those after it. */
export function* slipsInStandIns(node: PlaceholderNode, chain: Chain, check: Check): Diagnostics {
  const own = kindOf(node, check).of;
  for (const [at, step] of chain.steps.entries()) {
    const [text] = isCall(step) && givesDefault(step) && !endsQuoted(step) ? step.args : [];
    const look = own === "number" && isNumeric(text) && chain.steps.slice(0, at).findLast(isLook);
    if (look) {
      yield diagnose("stand-in-misses-step", {
        path: text,
        step: look.text,
        fallback: nameOf(step),
      });
    }
  }
  for (const [input, call] of inputsOf(chain).filter(([, each]) => givesDefault(each))) {
    const [{ path }, { of }, at] = [input, kindOf(input, check), chain.steps.indexOf(call)];
    if (of === "text" || of === "any") continue;
    const becomesText = of === "number" && call.row!.standsIn === "null";
    yield (
      becomesText &&
      rowOf(chain.steps[at + 1] ?? call)?.keepsKinds &&
      diagnose("default-before-json", {})
    );
    const before = chain.steps.slice(0, at).findLast(isLook);
    const after = chain.steps.slice(at).find(isLook);
    if (before && of === own) {
      yield diagnose("stand-in-misses-step", { path, step: before.text, fallback: call.name });
    } else if (!before && after && of !== own && own !== "any" && own !== "text") {
      yield diagnose("stand-in-of-other-kind", { path, kind: NAMES[of], step: after.text });
    }
  }
}
