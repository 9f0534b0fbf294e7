// `select`: a branch by the value's text.
import { defaultLimits } from "../../base/limits";
import { STEPS_PER_CHOICE } from "../../formats/bind-format";
import { spendSteps } from "../../formats/context";
import { textOf } from "../../formats/format-value";
import { branchesByText, type Block } from "../../parse/nodes";
import { isPlainNumeral } from "../../parse/states/labels";
import { isDescribedNumber } from "../../resolve/resolve";
import { isNonFinite, toDecimal, type Numeric } from "../../values/decimal";
import { asNumber, isNumber } from "../../values/read-value";
import { refusePromise } from "../../values/value-errors";
import { renderBranch, sequenceFor } from "../render";
import type { Run, Sequence, Site, Writing } from "../types";
import { exactKey } from "./plural";

function labelOf(value: unknown, run: Run): string {
  if (isNumber(value)) return `${asNumber(value)}`;
  if (typeof value === "object") spendSteps(run, STEPS_PER_CHOICE);
  return textOf(value, run);
}

/** Gives the branch of a described number, which goes by its value: a database spells 1 as `1.00`, and so may a label. */
export function numberBranchFinder(block: Block): (number: Numeric) => number | undefined {
  const keyOf = (number: Numeric): unknown => exactKey(toDecimal(number, defaultLimits));
  const numerals = [...branchesByText(block)].filter(([label]) => isPlainNumeral(label));
  const byNumber = new Map(numerals.reverse().map(([label, index]) => [keyOf(label), index]));
  return (number) => (isNonFinite(number) ? undefined : byNumber.get(keyOf(number)));
}

export function bindSelect(site: Site): Writing {
  const { node, sequences } = site;
  const byLabel = branchesByText(node.block!);
  const other = sequenceFor(site, "other")!;
  const forNull = sequenceFor(site, "null");
  let byNumber: ReturnType<typeof numberBranchFinder> | undefined;

  function indexOf(value: unknown, run: Run): number | undefined {
    const isByValue = isDescribedNumber(run) || (run.settings.described && isNumber(value));
    const number = isByValue ? asNumber(value) : undefined;
    const index =
      number === undefined ? number : (byNumber ??= numberBranchFinder(node.block!))(number);
    return index ?? byLabel.get(labelOf(value, run));
  }

  function choose(value: unknown, run: Run): Sequence {
    if (value === null) return forNull ?? other;
    refusePromise(value);
    // With only `null` and `other`, any value will do, even one with no text.
    const index = byLabel.size ? indexOf(value, run) : undefined;
    return index === undefined ? other : sequences[index]!;
  }

  return {
    write: (value = null, run) => renderBranch(choose(value, run), value, run),
    takesMissing: !!forNull,
    choose,
  };
}
