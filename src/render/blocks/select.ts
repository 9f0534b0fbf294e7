// `select`: a branch by the value's text.
import { STEPS_PER_CHOICE } from "../../formats/bind-format";
import { spendSteps } from "../../formats/context";
import { textOf } from "../../formats/format-value";
import { branchesByText } from "../../parse/nodes";
import { asNumber, isNumber } from "../../values/read-value";
import { refusePromise } from "../../values/value-errors";
import { isDescribedNumber } from "../field-kinds";
import { renderBranch, sequenceFor } from "../render";
import type { Run, Sequence, Site, Writing } from "../types";

function labelOf(value: unknown, run: Run): string {
  const isDescribed = isDescribedNumber(run);
  const number = isDescribed || isNumber(value) ? asNumber(value) : undefined;
  // A database gives a described number as `1.00`, which is still the label `1`.
  if (number !== undefined) {
    return isDescribed ? `${number}`.replace(/(?:(\.\d*[1-9])|\.)0*$/, "$1") : `${number}`;
  }
  if (typeof value === "object") spendSteps(run, STEPS_PER_CHOICE);
  return textOf(value, run);
}

export function bindSelect(site: Site): Writing {
  const { node, sequences } = site;
  const byLabel = branchesByText(node.block!);
  const other = sequenceFor(site, "other")!;
  const forNull = sequenceFor(site, "null");

  function choose(value: unknown, run: Run): Sequence {
    if (value === null) return forNull ?? other;
    refusePromise(value);
    // With only `null` and `other`, any value will do, even one with no text.
    const index = byLabel.size ? byLabel.get(labelOf(value, run)) : undefined;
    return index === undefined ? other : sequences[index]!;
  }

  return {
    write: (value = null, run) => renderBranch(choose(value, run), value, run),
    takesMissing: !!forNull,
    choose,
  };
}
