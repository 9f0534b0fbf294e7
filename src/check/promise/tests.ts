// Comparisons that the kinds allow, and that may yet fail: the order of texts, and values of no known kind.
import { attempt, FormatWithError, quote } from "../../base/errors";
import { ANY_KIND, testOf } from "../../formats/tests";
import type { Comparison, PlaceholderNode } from "../../parse/nodes";
import { isEquality, splitTest } from "../../parse/states/block-heads";
import { startRun } from "../../render/render";
import { diagnose, type Found } from "../diagnostic";
import { describeValue } from "./examples";
import type { Knowledge } from "./knowledge";
import { gapsOf, nullItemIn } from "./presence";

// A test costs about this many list items.
const STEPS_PER_TEST = 4;

function valuesOf(node: PlaceholderNode, known: Knowledge): readonly unknown[] {
  const { depth } = known.heldBy(node);
  const inLists = (value: unknown, left: number): unknown =>
    left ? [inLists(value, left - 1)] : value;
  return known.examplesOf(node).values.map((value) => inLists(value, depth));
}

export function riskInTest({ subject, test }: Comparison, known: Knowledge): Found {
  if (!test) return undefined;
  const [{ operand }, [name = "is", bare]] = [test, splitTest(test)];
  // Text is searched for the whole text of a list.
  const inOperand = name === "has" && typeof operand === "object" && nullItemIn(operand, known);
  if (inOperand) return inOperand;
  const sides = typeof operand === "object" ? [subject, operand] : [subject];
  const mayFail = sides.some((side) => {
    const { of, depth } = known.heldBy(side);
    return of === "any" || depth > 1 || (of === "text" && !isEquality(name));
  });
  if (!mayFail || !sides.every((side) => known.isDescribed(side))) return undefined;
  const others = typeof operand === "object" ? valuesOf(operand, known) : [operand ?? bare];
  const passes = testOf(test, ANY_KIND);
  for (const value of valuesOf(subject, known)) {
    for (const other of others) {
      known.spend(STEPS_PER_TEST);
      const outcome = attempt(() => passes(value, other, startRun("", undefined, known.settings)));
      if (!(outcome instanceof FormatWithError)) continue;
      const beside = sides[1] ? `, and ${quote(sides[1].path)} is ${describeValue(other)}` : "";
      const reason = `${name} needs two values of one kind; compare numbers or dates, or test text with is`;
      return diagnose("fails-for-value", {
        subject: quote(subject.path),
        found: describeValue(value) + beside,
        reason,
      });
    }
  }
  return undefined;
}

/** Finds `if paid under total … else`, where null would be taken for enough. */
export function nullInOrder({ subject, test }: Comparison, known: Knowledge): Found {
  const [name] = test ? splitTest(test) : [];
  const lesser = name === "under" || name === "upto" ? subject : !isEquality(name) && test?.operand;
  if (typeof lesser !== "object" || known.heldBy(lesser).of !== "number") return undefined;
  const mayBeNull = gapsOf(lesser, known).length > 0;
  return mayBeNull && diagnose("null-is-not-less", { path: lesser.path });
}
