// Each kind of block in reverse: the order of its branches, and the values that each stands for.
import type { Limits } from "../base/limits";
import { DAY } from "../base/time-units";
import { requireOperand } from "../formats/tests";
import {
  branchOf,
  isKeyword,
  type Argument,
  type Block,
  type BlockKind,
  type Branch,
  type Label,
} from "../parse/nodes";
import { splitTest } from "../parse/states/block-heads";
import { asDateTime } from "../values/date-time";
import { isNumeric, toDecimal, toNumeral } from "../values/decimal";
import { valuesOf } from "./number-reader";

export interface Reversal {
  /** Why the block cannot be read back, if it cannot. */
  readonly refusal?: (block: Block) => string | undefined;
  /** In the order to try them. Undefined stands for taking none. */
  readonly order: (block: Block) => (Branch | undefined)[];
  /** Values that may take this branch, for a text that shows nothing else. */
  readonly implied: (block: Block, branch: Branch | undefined, limits: Limits) => Iterable<unknown>;
}

/** Those that `isExact` holds for, then the other labels, and `other` last. */
function exactFirst(block: Block, isExact: (branch: Branch) => boolean): Branch[] {
  const other = branchOf(block, "other");
  const rankOf = (branch: Branch): number => (isExact(branch) ? 0 : branch === other ? 2 : 1);
  return [...block.branches].sort((a, b) => rankOf(a) - rankOf(b));
}

const COUNTED: Reversal = {
  refusal: ({ offset }) =>
    offset ? "a plural with an offset shows another number than its own" : undefined,
  order: (block) => exactFirst(block, ({ label }) => label[0] === "="),
  *implied(_, branch, limits) {
    const { label } = branch!;
    if (label[0] === "=") yield* valuesOf(toNumeral(toDecimal(label.slice(1), limits)), limits);
    // Between them, these reach every plural and ordinal category of every language.
    for (let count = 1; count <= 111; count++) yield count;
    yield* [0, 1.5, 0.5, 0.1, 1e3, 1e6];
  },
};

/** A value on each side of a test. */
function around(test: Argument): unknown[] {
  const [, bare] = splitTest(test);
  if (typeof test.operand === "string") return [test.operand, `${test.operand}*`, ""];
  if (isNumeric(bare)) return [+bare, +bare + 1, +bare - 1];
  return [bare, ...[2 * DAY, -2 * DAY].map((gap) => new Date(asDateTime(bare)!.time + gap))];
}

export const REVERSALS: Readonly<Record<BlockKind, Reversal>> = {
  plural: COUNTED,
  ordinal: COUNTED,
  select: {
    order: (block) => exactFirst(block, (branch) => !isKeyword(branch)),
    *implied(block, branch) {
      const isNull = (each: Label): boolean => isKeyword(each) && each.label === "null";
      const labels = branch!.labels ?? [branch!];
      for (const each of labels) yield isNull(each) ? null : each.label;
      if (labels.every(isNull)) return;
      for (const each of block.branches) if (!isKeyword(each)) yield `${each.label}*`;
    },
  },
  list: {
    refusal: () => "the items of a list cannot be told apart",
    order: () => [],
    implied: () => [],
  },
  if: {
    refusal(block) {
      if (block.args?.some((test) => splitTest(test)[0] === "has")) {
        return "has shows too little of its value";
      }
      for (const test of block.args ?? []) {
        if (test.operand === undefined) requireOperand(splitTest(test)[1]);
      }
      return undefined;
    },
    order: ({ branches }) => (branches.length > 1 ? branches : [...branches, undefined]),
    implied: ({ args }) => args?.flatMap(around) ?? [true, false],
  },
};
