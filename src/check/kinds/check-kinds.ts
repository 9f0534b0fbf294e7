// Holds one placeholder to the declared kinds of its fields.
import { chainOf } from "../../formats/chain";
import { testsOf } from "../../parse/blocks";
import type { Use } from "../../parse/uses";
import { diagnose, type Diagnostics } from "../diagnostic";
import type { Check } from "../rule";
import { slipIn, SLIPS } from "../slips/table";
import { errorInBlock, errorInPath, errorInTest, slipInTest } from "./blocks";
import { kindOf } from "./kinds";
import { errorInIntlStep, errorsInSteps, slipsInStandIns } from "./steps";

/** The errors come first, and then what the kind can take but its author seldom means. */
export function* checkKinds(use: Use, check: Check): Diagnostics {
  const { node } = use;
  const { settings } = check;
  const kind = kindOf(node, check);
  // The user's `customFormat` may take any format for any value.
  const chain = chainOf(settings.customFormat ? {} : node, settings);
  const tests = testsOf(node);
  yield errorInPath(use, check);
  yield errorInBlock(node, kind);
  for (const test of tests) yield errorInTest(test, check);
  yield errorInIntlStep(node, check);
  yield* errorsInSteps(use, chain, check);
  if (!node.block) {
    const { of } = kind;
    const slip =
      (of === "number" || of === "text" || of === "duration") &&
      slipIn(SLIPS[of], node.format ?? "");
    if (slip) yield diagnose("slip", { slip });
    yield* slipsInStandIns(node, chain, check);
  }
  for (const test of tests) yield slipInTest(test, check);
}
