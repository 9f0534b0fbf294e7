// The promise: where all fields are described and a placeholder has no problem, it renders for all data that fits.
import { attempt, FormatWithError, quote } from "../../base/errors";
import { chainOf } from "../../formats/chain";
import { keysReadBy } from "../../formats/item-reads";
import { isCall, rowOf, type Chain } from "../../formats/step";
import { takenBy, testsOf } from "../../parse/blocks";
import { branchesByText, branchOf, type PlaceholderNode } from "../../parse/nodes";
import type { Use } from "../../parse/uses";
import { isNumeric } from "../../values/decimal";
import {
  diagnose,
  firstOf,
  fromError,
  severityOf,
  type Diagnostic,
  type Diagnostics,
} from "../diagnostic";
import { judgedChainOf } from "../kinds/check-kinds";
import type { Check } from "../rule";
import { risksInArguments } from "./arguments";
import { misfitOfAny } from "./fits";
import { risksInIntlSteps } from "./intl-steps";
import { Knowledge, knowledgeOf } from "./knowledge";
import { gapInValue, nullItemIn } from "./presence";
import { risksInStandIns } from "./stand-ins";
import { diagnoseMisfit, riskInSteps } from "./steps";
import { nullInOrder, riskInTest } from "./tests";
import { reported } from "./verdict";

function* risksInBlock(node: PlaceholderNode, known: Knowledge): Diagnostics {
  const [block, held, subject] = [node.block!, known.heldBy(node), quote(node.path)];
  const takes = takenBy(block);
  for (const test of testsOf(node)) yield riskInTest(test, known);
  const needed = takes === "number" ? "a number" : takes === "list" && !held.isList && "a list";
  if (needed) yield diagnoseMisfit(misfitOfAny(held, needed), block.kind, subject);
  if (takes === "number" && node.scope === "literal" && !isNumeric(node.path)) {
    yield diagnose("needs-kind", {
      user: block.kind,
      needed: "a number",
      subject,
      kind: "text",
      hint: "",
    });
  }
  const printsValue =
    takes === "list" ? !branchOf(block, "each") : takes === "text" && branchesByText(block).size;
  if (!printsValue) return;
  yield diagnoseMisfit(misfitOfAny(held, undefined), block.kind, subject);
  if (takes !== "list" || known.settings.onMissing !== "empty" || held.depth > 1) {
    yield nullItemIn(node, known);
  }
}

function* risksInFormat(
  node: PlaceholderNode,
  { steps, hasDefault }: Chain,
  known: Knowledge,
): Diagnostics {
  yield riskInSteps(node, steps, known);
  if (!known.isDescribed(node)) return;
  const at = steps.findIndex((step) => !(rowOf(step)?.keepsLists ?? rowOf(step)?.standsIn));
  const taker = steps[at];
  const isFiltered = steps
    .slice(0, at < 0 ? undefined : at)
    .some((step) => isCall(step) && step.row?.args.includes("operand") && !keysReadBy(step).length);
  // A sum skips an item that is null, `json` writes it, and a user's formatter may do either.
  const takesNullItems = taker
    ? isCall(taker) && (!taker.row || taker.row.takes === "list" || taker.row.keepsKinds)
    : node.name && !hasDefault;
  if (!takesNullItems && !isFiltered) yield nullItemIn(node, known);
  if (hasDefault) yield* risksInStandIns(node, steps, known);
}

function* risksInValue(node: PlaceholderNode, known: Knowledge): Diagnostics {
  const { settings } = known;
  // A name for a path stands for that path, so each use answers for it.
  if (node.name && !node.format) return;
  if (node.block) yield* risksInBlock(node, known);
  if (node.steps) yield* risksInIntlSteps(node, known);
  else if (!settings.customFormat && (!node.block || node.formatSteps)) {
    yield* risksInFormat(node, chainOf(node, settings), known);
  }
  if (!known.wantsWarnings) return;
  yield gapInValue(node, chainOf(node, settings), known);
  if (!branchOf(node.block, "else")?.nodes.length) return;
  for (const test of testsOf(node)) yield nullInOrder(test, known);
}

/** An error wins over a warning that stands before it. */
function worstOf(node: PlaceholderNode, known: Knowledge): Diagnostic | undefined {
  const own = reported(firstOf(risksInValue(node, known)), known.isDescribed(node));
  const ofInputs =
    node.inputs && firstOf(risksInArguments(node, judgedChainOf(node, known.settings), known));
  return own && !(ofInputs && severityOf(ofInputs) === "error") ? own : ofInputs;
}

const overspent = /* @__PURE__ */ new WeakSet<Check>();

/** Finds the first way in which a placeholder fails, for every value or for some. */
export function findRisk({ node }: Use, check: Check): Diagnostic | undefined {
  // With no kinds, only a format's own steps and arguments can tell anything.
  if (!check.settings.fieldKinds && !node.inputs && !node.formatSteps?.[1]) return undefined;
  if (overspent.has(check) || check.inputs.has(node)) return undefined;
  const found = attempt(() => worstOf(node, knowledgeOf(check)));
  if (!(found instanceof FormatWithError)) return found;
  overspent.add(check);
  // A check that is cut short promises nothing, so it must not look clean.
  return check.settings.described && fromError("syntax", found);
}
