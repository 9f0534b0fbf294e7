// The steps of a format, held to each value that may reach them.
import { quote } from "../../base/errors";
import { NO_CHAIN } from "../../formats/chain";
import { keysReadBy } from "../../formats/item-reads";
import { inputsOf, isCall, rowOf, type CallStep, type Step } from "../../formats/step";
import type { PlaceholderNode } from "../../parse/nodes";
import { ANY_ITEM, showPath } from "../../parse/uses";
import { toConstant } from "../../values/constant";
import { diagnose, firstOf, type Diagnostics, type Found } from "../diagnostic";
import { kindsThrough } from "../kinds/infer";
import { NAMES, type Form, type Kind } from "../kinds/kinds";
import { errorInStep, nameOf, stagesOf } from "../kinds/steps";
import { errorFor } from "./constants";
import { describeValue, OTHER_WORDS } from "./examples";
import { FRACTION, misfitOf, misfitOfAny, neededBy, type Misfit } from "./fits";
import type { Held, Knowledge } from "./knowledge";

export function diagnoseMisfit(misfit: Misfit | undefined, step: string, subject: string): Found {
  if (!misfit) return undefined;
  const params = { ...misfit, step, subject };
  return diagnose(misfit.isSure ? "never-fits" : "may-not-fit", params);
}

/** Reports a step that needs more than text, after one that has made some. */
function afterText(step: Step, needed: string, { by, spells }: NonNullable<Kind["made"]>): Found {
  const names = { step: nameOf(step), maker: nameOf(by), needed };
  const remedy = neededBy(by)
    ? `keep one of them, or put ${names.step} first`
    : `put ${names.step} first`;
  if (spells === "its value") return diagnose("reads-text-again", { ...names, remedy });
  if (spells === "nothing") return diagnose("gets-text", { ...names, remedy });
  const [subject, found] = [`what ${names.maker} gives`, OTHER_WORDS];
  return diagnose("may-not-fit", { ...names, subject, found, remedy: "convert it in the data" });
}

/** Gives what a step such as `sum(price)` reads of each item of the list that it gets. */
function itemOf(
  call: CallStep,
  list: Kind,
  node: PlaceholderNode,
  known: Knowledge,
): Held | undefined {
  const path = call.row?.takes === "list" && list.isList && known.useOf(node)?.path;
  if (!path) return undefined;
  const keys = keysReadBy(call);
  const own = known.heldAt([...path, ANY_ITEM, ...keys]);
  // An earlier step may have made something else of each item.
  if (keys.length) return own;
  const { of, form, made } = list;
  return {
    ...own,
    of,
    form,
    isList: own.isList && !made,
    mayBe: of === "any" ? own.mayBe : undefined,
  };
}

/** Only values of one kind have an order, or are equal without doubt. A bare `where` takes any. */
function misfitOfKeys(
  { row, args }: CallStep,
  item: Held,
  hasIndex: boolean,
  known: Knowledge,
): Misfit | undefined {
  const isFilter = row!.args.includes("operand");
  const [, operand] = args;
  if (!row!.fails || (isFilter && operand === undefined)) return undefined;
  const needed = "values of one kind";
  const remedy = "name a field that each item has";
  if (item.isList) return { needed, found: "a list", remedy, isSure: true };
  if (hasIndex && !isFilter) return { needed, found: "missing", remedy, isSure: false };
  return (
    misfitOfAny(item, needed) ??
    (typeof operand === "object" ? misfitOfAny(known.heldBy(operand), needed) : undefined)
  );
}

function misfitOfItems(call: CallStep, item: Held, known: Knowledge): Misfit | undefined {
  const hasIndex = keysReadBy(call).some((key) => typeof key === "number");
  if (call.row!.keepsLists) return misfitOfKeys(call, item, hasIndex, known);
  if (item.of !== "number" && item.of !== "any") {
    return {
      needed: "numbers",
      found: NAMES[item.of],
      remedy: `put ${call.name} first`,
      isSure: true,
    };
  }
  const found = item.isList ? "a list" : hasIndex && "missing";
  const remedy = "add up a field that each item has";
  return found
    ? { needed: "a number", found, remedy, isSure: false }
    : misfitOfAny(item, "a number");
}

/** With `isNarrowed`, a number that the tests around it leave no fraction counts as whole. */
function formOf(node: PlaceholderNode, known: Knowledge, isNarrowed: boolean): Form | undefined {
  const { of, form } = known.heldBy(node);
  return isNarrowed && of === "number" && known.examplesOf(node).values.every(Number.isInteger)
    ? "integer"
    : form;
}

/** Gives the kind that each step gets, and then the kind that the last one gives. */
export function kindsOfSteps(
  node: PlaceholderNode,
  steps: readonly Step[],
  known: Knowledge,
  isNarrowed: boolean,
): Kind[] {
  const first: Held = { ...known.heldBy(node), form: formOf(node, known, isNarrowed) };
  return kindsThrough(steps, first, (call, kind) => {
    const [input] = call.args;
    return typeof input === "object"
      ? formOf(input, known, isNarrowed)
      : itemOf(call, kind, node, known)?.form;
  });
}

function* judgeByKind(
  node: PlaceholderNode,
  steps: readonly Step[],
  known: Knowledge,
  isNarrowed: boolean,
): Diagnostics {
  const { settings } = known;
  const kinds = kindsOfSteps(node, steps, known, isNarrowed);
  const [first] = kinds;
  const use = known.useOf(node);
  for (const [step, kind, index] of stagesOf(node, steps, kinds)) {
    const [{ subject }, needed, isFirst] = [kind, neededBy(step), kinds[index] === first];
    if (kind.made && needed && !(kind.isList && rowOf(step)?.keepsLists)) {
      yield afterText(step, needed, kind.made);
      continue;
    }
    yield use && errorInStep(step, kind, use, known.check);
    const item = isCall(step) && itemOf(step, kind, node, known);
    if (item) {
      const each = isFirst ? quote(showPath(item.path!)) : subject;
      yield diagnoseMisfit(misfitOfItems(step, item, known), nameOf(step), each);
      continue;
    }
    const misfit = misfitOf(step, kind, settings);
    const isOwn = isNarrowed && isFirst;
    yield diagnoseMisfit(
      misfit && isOwn ? withExample(misfit, node, known) : misfit,
      nameOf(step),
      subject,
    );
  }
  // A name shows nothing.
  if (node.name) return;
  yield diagnoseMisfit(misfitOfAny(kinds.at(-1)!, undefined), "A placeholder", quote(node.path));
}

/** Names a fraction that the field itself may be. */
function withExample(misfit: Misfit, node: PlaceholderNode, known: Knowledge): Misfit {
  const values = misfit.found === FRACTION ? known.examplesOf(node).values : [];
  const example = values.find((each) => !Number.isInteger(each));
  return example ? { ...misfit, found: describeValue(example) } : misfit;
}

/** Finds the first of these steps that fails for what `node` reads. */
export function riskInSteps(
  node: PlaceholderNode,
  steps: readonly Step[],
  known: Knowledge,
): Found {
  // Most placeholders have no format, and any value of a known kind has a text.
  if (!steps.length && !known.heldBy(node).mayBe) return undefined;
  const found = firstOf(judgeByKind(node, steps, known, false));
  const isQuoted = node.scope === "literal";
  // Following the tests costs more, so it is done only to clear what the kinds alone do not.
  if (!known.isDescribed(node) || (!isQuoted && found?.code !== "may-fail")) return found;
  const { values, areAll } = known.examplesOf(node);
  const hasInputs = inputsOf({ ...NO_CHAIN, steps }).length > 0;
  if (!areAll || (!isQuoted && (hasInputs || known.heldBy(node).isList))) {
    return firstOf(judgeByKind(node, steps, known, true));
  }
  const errors = values.map((value) =>
    errorFor(node.isBare ? toConstant(node.path) : value, steps, known),
  );
  const [at, subject] = [errors.findIndex(Boolean), quote(node.path)];
  const reason = errors[at]?.message;
  if (!reason) return isQuoted && hasInputs && found;
  return errors.every(Boolean)
    ? diagnose("always-fails", { subject, reason })
    : diagnose("fails-for-value", { subject, reason, found: describeValue(values[at]) });
}
