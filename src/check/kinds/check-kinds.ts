// Holds one placeholder to the declared kinds of its fields.
import { chainOf } from "../../formats/chain";
import type { Chain } from "../../formats/step";
import { testsOf } from "../../parse/blocks";
import type { PlaceholderNode } from "../../parse/nodes";
import { isInData, type Use } from "../../parse/uses";
import type { Settings } from "../../render/types";
import { diagnose, type Diagnostics } from "../diagnostic";
import type { Check } from "../rule";
import { slipIn, SLIPS } from "../slips/table";
import { errorInBlock, errorInPath, errorInTest, slipInTest } from "./blocks";
import { isDescribed } from "./declared";
import { kindOf } from "./kinds";
import { errorInIntlStep, errorsInSteps, slipsInStandIns } from "./steps";

/** The user's `customFormat` may take any format for any value. */
export function judgedChainOf(node: PlaceholderNode, settings: Settings): Chain {
  return chainOf(settings.customFormat ? {} : node, settings);
}

export function* errorsOfKind(use: Use, check: Check): Diagnostics {
  const { node } = use;
  yield errorInPath(use, check);
  yield errorInBlock(node, kindOf(node, check));
  for (const test of testsOf(node)) yield errorInTest(test, check);
  yield errorInIntlStep(node, check);
  yield* errorsInSteps(use, judgedChainOf(node, check.settings), check);
}

/** Finds what the kind can take, but its author seldom means. */
export function* slipsOfKind(use: Use, check: Check): Diagnostics {
  const { node, path } = use;
  if (!node.block) {
    const { of, form } = kindOf(node, check);
    // Whether a described number is whole is known, and needs no guess.
    const mayBeFraction = of === "number" && !form && !(path && isDescribed(path, check.settings));
    const hasSlips = mayBeFraction || of === "text" || of === "duration";
    const slip = hasSlips && slipIn(SLIPS[of], node.format ?? "");
    const isBare = !node.format && !node.name && !check.inputs.has(node);
    // Only the data has instants that are text.
    const mayBeText = form === "instant" && isInData(use, check.settings);
    if (isBare && mayBeText) yield diagnose("bare-instant", { path: node.path });
    if (slip) yield diagnose("slip", { slip });
    yield* slipsInStandIns(node, judgedChainOf(node, check.settings), check);
  }
  for (const test of testsOf(node)) yield slipInTest(test, check);
}
