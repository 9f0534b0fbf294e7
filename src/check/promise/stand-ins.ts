// What `or` and `default` give goes through the steps after them, wherever a value can be empty enough to give way.
import { computes } from "../../formats/formatters/table";
import { endsQuoted, givesDefault, isCall, type CallStep, type Step } from "../../formats/step";
import type { PlaceholderNode } from "../../parse/nodes";
import { isBlank } from "../../values/read-value";
import { diagnose, messageOf, type Diagnostics, type Found } from "../diagnostic";
import { errorFor } from "./constants";
import type { Knowledge } from "./knowledge";
import { diagnoseGap, gapsOf, nullItemIn, type Gap } from "./presence";
import { riskInSteps } from "./steps";

/** How a value may be empty on its way into a step. */
interface Emptiness {
  readonly mayBeNull: boolean;
  readonly mayBeBlank: boolean;
}

function emptinessOf(node: PlaceholderNode, known: Knowledge): Emptiness {
  const { of, form, isList } = known.heldBy(node);
  const mayBeNull = gapsOf(node, known).length > 0;
  if (isList) {
    const sizes = known.sizesOf(node, known.useOf(node)!.path!.length);
    return { mayBeNull, mayBeBlank: sizes.includes(0) };
  }
  const isText = (of === "text" && !form) || of === "any";
  const { values, areAll } = isText ? known.examplesOf(node) : { values: [], areAll: true };
  return { mayBeNull, mayBeBlank: !areAll || values.some(isBlank) };
}

function givesWay({ row }: CallStep, { mayBeNull, mayBeBlank }: Emptiness): boolean {
  return mayBeNull || (mayBeBlank && row!.standsIn === "blank");
}

function emptinessAfter(step: Step, before: Emptiness, known: Knowledge): Emptiness {
  const { mayBeNull, mayBeBlank } = before;
  if (!isCall(step)) return { mayBeNull, mayBeBlank: mayBeBlank || !step.isStandard };
  const [{ row }, [given = ""]] = [step, step.args];
  if (!row) return { mayBeNull: true, mayBeBlank: true };
  if (row.standsIn) {
    if (!givesWay(step, before)) return before;
    const other =
      typeof given === "string"
        ? { mayBeNull: false, mayBeBlank: isBlank(given) }
        : emptinessOf(given, known);
    // `default` hands null on as empty text, and lets blank text pass.
    return row.standsIn === "blank"
      ? other
      : { mayBeNull: false, mayBeBlank: mayBeBlank || other.mayBeBlank || other.mayBeNull };
  }
  if (row.takesNull) return { mayBeNull: false, mayBeBlank: !row.keepsKinds };
  const rewrites = row.takes === "text" && row.effect !== "cases" && row.effect !== "keeps";
  const mayCut = rewrites || row.args.includes("operand");
  return {
    mayBeNull: mayBeNull || (mayBeBlank && computes(row)),
    mayBeBlank: row.gives !== "number" && (mayBeBlank || mayCut),
  };
}

/** Whether a name for what these steps give may be null. */
export function mayEndAsNull(
  node: PlaceholderNode,
  steps: readonly Step[],
  known: Knowledge,
): boolean {
  const givesNull = steps.some(
    (step) => givesDefault(step) && isCall(step) && step.args[0] === "null" && !endsQuoted(step),
  );
  const first =
    node.scope === "literal"
      ? { mayBeNull: node.path === "null", mayBeBlank: isBlank(node.path) }
      : emptinessOf(node, known);
  return (
    givesNull ||
    steps.reduce((before, step) => emptinessAfter(step, before, known), first).mayBeNull
  );
}

function whereEmpty({ path }: PlaceholderNode, reason: string | undefined): Found {
  const inSentence = reason?.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
  return inSentence && diagnose("stand-in-may-fail", { path, reason: inSentence });
}

/** Finds a field that stands in for another, and may have no value itself. `gaps` are those where it is needed. */
function gapInStandIn(
  given: PlaceholderNode,
  gaps: readonly Gap[],
  { row }: CallStep,
  later: readonly Step[],
  known: Knowledge,
): Found {
  const isForgiven = known.settings.onMissing === "empty";
  const [gap] = gaps;
  const [addAnother, useOr] = ['add |or("…") after it', "write or in place of default"];
  if (row!.standsIn === "blank") {
    const isOptional = isForgiven || later.some(givesDefault);
    return gap && !isOptional && diagnoseGap(given, gap, known, addAnother);
  }
  // `default` reads its argument even where it is not needed.
  const missing = !isForgiven && gapsOf(given, known).find(({ isNull }) => !isNull);
  if (missing) return diagnoseGap(given, missing, known, useOr);
  if (!gap) return undefined;
  const replacer = later.findIndex((each) => isCall(each) && each.row?.standsIn === "blank");
  if (errorFor("", replacer < 0 ? later : later.slice(0, replacer), known)) {
    return diagnoseGap(given, gap, known, useOr, "which the next step cannot take");
  }
  const isSilent = !isForgiven && replacer < 0;
  return isSilent && { ...diagnoseGap(given, gap, known, addAnother), code: "doubtful-format" };
}

export function* risksInStandIns(
  node: PlaceholderNode,
  steps: readonly Step[],
  known: Knowledge,
): Diagnostics {
  let empty = emptinessOf(node, known);
  for (const [index, step] of steps.entries()) {
    const before = empty;
    empty = emptinessAfter(step, before, known);
    if (!isCall(step) || !step.row?.standsIn) continue;
    known.spend(steps.length);
    const [[given], rest, isReached] = [step.args, steps.slice(index), givesWay(step, before)];
    if (typeof given !== "object") {
      yield (
        isReached && rest[1] && whereEmpty(node, errorFor(null, rest, known, !!node.name)?.message)
      );
      continue;
    }
    // Where only null gives way, a test such as `if a or b` may show that the two are never null together.
    const isByNull = !index && !(before.mayBeBlank && step.row.standsIn === "blank");
    const ways = isByNull ? gapsOf(node, known).map(({ assumed }) => [assumed]) : [[]];
    const gaps = isReached ? ways.flatMap((also) => gapsOf(given, known, also)) : [];
    yield gapInStandIn(given, gaps, step, rest.slice(1), known);
    const risk =
      isReached &&
      known.isDescribed(given) &&
      (riskInSteps(given, rest.slice(1), known) || nullItemIn(given, known));
    yield risk && whereEmpty(node, messageOf(risk));
  }
}
