// The guard of each branch of a block, by what that block takes.
import { attempt } from "../../base/errors";
import { ANY_KIND, testOf } from "../../formats/tests";
import { takenBy, type BlockRow } from "../../parse/blocks";
import {
  branchesByText,
  branchOf,
  comparisonsIn,
  type Comparison,
  type Condition,
  type PlaceholderNode,
} from "../../parse/nodes";
import { splitTest } from "../../parse/states/block-heads";
import { numberBranchFinder } from "../../render/blocks/select";
import { startRun } from "../../render/render";
import type { Settings } from "../../render/types";
import { isObject } from "../../resolve/kinds";
import { isTruthy } from "../../values/truth";
import type { Guard, Look, Place, Seen } from "./guards";

export interface Site {
  readonly placeOf: (node: PlaceholderNode) => Place | undefined;
  readonly settings: Settings;
}

/** Undefined where it depends on more than is assumed. */
type Verdict = boolean | undefined;

function verdictOfTest(
  { subject, test }: Comparison,
  look: Look,
  { placeOf, settings }: Site,
): Verdict {
  const seen = look(placeOf(subject));
  if (!test) return seen && isTruthy(seen.value);
  const [{ operand }, [name = "is", bare]] = [test, splitTest(test)];
  const other: Seen =
    typeof operand === "object" ? look(placeOf(operand)) : { value: operand ?? bare };
  if (seen?.value === null || other?.value === null) return name === "is not";
  if (!seen || !other || (seen.isAnyOther && !name.startsWith("is"))) return undefined;
  const verdict = attempt(() =>
    testOf(test, ANY_KIND)(seen.value, other.value, startRun("", undefined, settings)),
  );
  return typeof verdict === "boolean" ? verdict : undefined;
}

function verdictOf(condition: Condition, look: Look, site: Site): Verdict {
  if (condition.kind === "test") return verdictOfTest(condition, look, site);
  const verdicts = condition.conditions.map((each) => verdictOf(each, look, site));
  if (condition.kind === "not") return verdicts[0] === undefined ? undefined : !verdicts[0];
  const deciding = condition.kind === "or";
  return verdicts.includes(deciding)
    ? deciding
    : verdicts.includes(undefined)
      ? undefined
      : !deciding;
}

/** Gives the guard of what is reached where `condition` has this outcome. */
export function guardOf(
  condition: Condition,
  outcome: boolean,
  outer: Guard | undefined,
  site: Site,
): Guard {
  const constants = comparisonsIn(condition).flatMap(({ subject, test }): Guard["constants"] =>
    test && typeof test.operand !== "object"
      ? [[site.placeOf(subject), [test.operand ?? splitTest(test)[1]]]]
      : [],
  );
  return { outer, constants, allows: (look) => verdictOf(condition, look, site) !== !outcome };
}

type BranchGuards = (
  node: PlaceholderNode,
  outer: Guard | undefined,
  site: Site,
) => (Guard | undefined)[];

const forConditions: BranchGuards = (node, outer, site) => {
  const { args = [undefined], branches } = node.block!;
  const tests = args.map((test): Comparison => ({ kind: "test", subject: node, test }));
  const own: Condition = { kind: "and", conditions: tests };
  // `else` may stand before `then`, or alone.
  let failed = branchOf(node.block, "then") ? outer : guardOf(own, false, outer, site);
  const guards = branches.map(({ label, condition = own }) => {
    if (label === "else") return undefined;
    const taken = guardOf(condition, true, failed, site);
    failed = guardOf(condition, false, failed, site);
    return taken;
  });
  return guards.map((guard) => guard ?? failed);
};

/** Makes the guards of a block that goes by its own value. `mayTake` is asked only about a value that is assumed. */
function byValue(
  choose: (
    node: PlaceholderNode,
  ) => [constants: string[], mayTake: (seen: NonNullable<Seen>, index: number) => boolean],
): BranchGuards {
  return (node, outer, { placeOf }) => {
    const [place, [texts, mayTake]] = [placeOf(node), choose(node)];
    const constants = [[place, texts] as const];
    return node.block!.branches.map((_, index) => ({
      outer,
      constants,
      allows(look) {
        const seen = look(place);
        return !seen || mayTake(seen, index);
      },
    }));
  };
}

const forLabels = byValue(({ block }) => {
  const [byText, byNumber] = [branchesByText(block!), numberBranchFinder(block!)];
  const [other, forNull] = ["other", "null"].map((label) =>
    block!.branches.indexOf(branchOf(block, label)!),
  );
  const mayTake = ({ value }: NonNullable<Seen>, index: number): boolean => {
    if (value === null) return index === (forNull! < 0 ? other : forNull);
    const ofNumber = typeof value === "number" ? byNumber(value) : undefined;
    return isObject(value) || index === (ofNumber ?? byText.get(`${value as string}`) ?? other);
  };
  return [[...byText.keys()], mayTake];
});

const forCounts = byValue(({ block, formatSteps }) => {
  // Under a format, `=0` goes by the digits that are shown.
  const exact = block!.branches.map(({ label }) =>
    label[0] === "=" && !formatSteps ? +label.slice(1) : NaN,
  );
  const counts = new Set(exact.filter(Number.isFinite));
  const mayTake = ({ value }: NonNullable<Seen>, index: number): boolean =>
    typeof value === "number"
      ? counts.has(value)
        ? exact[index] === value
        : Number.isNaN(exact[index])
      : value !== null;
  return [Array.from(counts, String), mayTake];
});

const forItems = byValue(({ block }) => [
  [],
  ({ value }, index) => isTruthy(value) !== (block!.branches[index]!.label === "empty"),
]);

const BRANCH_GUARDS: Readonly<Record<BlockRow["takes"], BranchGuards>> = {
  truth: forConditions,
  text: forLabels,
  number: forCounts,
  list: forItems,
};

/** Gives one guard for each branch of a block. */
export const guardsOfBranches: BranchGuards = (node, outer, site) =>
  BRANCH_GUARDS[takenBy(node.block)!](node, outer, site);
