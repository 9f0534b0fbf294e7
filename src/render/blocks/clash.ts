// Tests on one value that cannot all hold, as where a comma or `and` was meant as `or`.
import { attempt } from "../../base/errors";
import { defaultLimits } from "../../base/limits";
import type { Argument, Branch, Condition, PlaceholderNode } from "../../parse/nodes";
import { splitTest } from "../../parse/states/block-heads";
import { compare } from "../../values/compare";
import { isNumeric } from "../../values/decimal";

/** An end of the range that a test leaves. */
interface Bound {
  readonly text: string;
  readonly isOpen: boolean;
  readonly argument: Argument;
}

function orderOf(a: Bound, b: Bound): number {
  const order = attempt(() => compare(a.text, b.text, { limits: defaultLimits, timeZone: "UTC" }));
  return typeof order === "number" ? order : NaN;
}

/** A bare date is equal to any time of its day, so being equal does not make two bounds the same. */
function leavesNothing(lower: Bound, upper: Bound): boolean {
  const order = orderOf(lower, upper);
  const isSame = lower.text === upper.text || (order === 0 && isNumeric(lower.text));
  return order > 0 || (isSame && (lower.isOpen || upper.isOpen));
}

function findClash(tests: readonly Argument[]): [Argument, Argument] | undefined {
  let lower: Bound | undefined;
  let upper: Bound | undefined;
  let equal: Bound | undefined;
  const unequal = new Map<string, Argument>();
  for (const argument of tests.length > 1 ? tests : []) {
    const { operand } = argument;
    if (typeof operand === "object") continue;
    const [test, bare] = splitTest(argument);
    const bound = { text: operand ?? bare, isOpen: test === "over" || test === "under", argument };
    if (test === "is" && equal && orderOf(equal, bound) !== 0) return [equal.argument, argument];
    if (test === "is") equal = bound;
    if (test === "is not") unequal.set(bound.text, argument);
    if (equal && unequal.has(equal.text)) return [equal.argument, unequal.get(equal.text)!];
    if (/^(over|from|is)$/.test(test!) && (!lower || orderOf(bound, lower) > 0)) lower = bound;
    if (/^(under|upto|is)$/.test(test!) && (!upper || orderOf(bound, upper) < 0)) upper = bound;
    if (lower && upper && leavesNothing(lower, upper)) {
      return argument === upper.argument ? [lower.argument, argument] : [upper.argument, argument];
    }
  }
  return undefined;
}

/** Tests on one path that must hold together, and so may clash. `isNegated` where they stand for `is not … or is not …`, which fails only then. */
export interface Clash {
  readonly path: string;
  readonly tests: Argument[];
  readonly isNegated: boolean;
}

function* groupsIn(condition: Condition): Generator<Clash> {
  if (condition.kind === "test") return;
  const isNegated = condition.kind === "or";
  const groups = new Map<string, Clash>();
  for (const each of condition.conditions) {
    yield* groupsIn(each);
    if (each.kind !== "test" || !each.test || (isNegated && splitTest(each.test)[0] !== "is not")) {
      continue;
    }
    const { path } = each.subject;
    const test = isNegated ? { ...each.test, word: each.test.word.replace(" not", "") } : each.test;
    if (!groups.get(path)?.tests.push(test)) groups.set(path, { path, tests: [test], isNegated });
  }
  yield* groups.values();
}

/** Gives two tests of an `if` that together have the same answer for every value. */
export function clashIn({ path, block }: PlaceholderNode): Clash | undefined {
  const groups: Clash[] = [
    { path, tests: block!.args ?? [], isNegated: false },
    ...block!.branches.flatMap(({ condition }) => (condition ? [...groupsIn(condition)] : [])),
  ];
  for (const group of groups) {
    const tests = findClash(group.tests);
    if (tests) return { ...group, tests };
  }
  return undefined;
}

const OPPOSITES: Readonly<Record<string, string>> = {
  over: "upto",
  upto: "over",
  under: "from",
  from: "under",
  is: "is not",
};

// Each test is held to all that are before it.
const MOST_COMPARED = 50;

/** The first `else if` whose one test cannot hold where those before it have failed, as `over 1000` after `over 100`. */
export function hiddenBranchOf({ path, block }: PlaceholderNode): Branch | undefined {
  const failed = new Map<string, Argument[]>();
  return block!.branches.slice(0, MOST_COMPARED).find(({ condition }, index) => {
    const isOwn = !condition && !index && block!.args?.length === 1;
    const [subject, test] =
      condition?.kind === "test"
        ? [condition.subject.path, condition.test]
        : [path, isOwn && block!.args![0]];
    const [word = ""] = test ? splitTest(test) : [];
    if (!test || !OPPOSITES[word]) return false;
    const before = failed.get(subject) ?? [];
    failed.set(subject, [...before, { ...test, word: test.word.replace(word, OPPOSITES[word]) }]);
    return !!findClash([...before, test]);
  });
}
