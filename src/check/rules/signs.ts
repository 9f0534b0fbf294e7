// Finds a sign that is written beside a format that prints its own, as in `$<total:C>`.
import { chainOf } from "../../formats/chain";
import { isCall, type ChainRules, type Step } from "../../formats/step";
import type { Node } from "../../parse/nodes";
import { diagnose, type Diagnostics } from "../diagnostic";
import { sequencesIn } from "../parsed";
import type { Rule } from "../rule";

/** The text before and after a placeholder that has a sign. A sign with a number of its own is meant. */
type Sign = readonly [before: RegExp | undefined, after: RegExp];

const CURRENCY: Sign = [/(?<!\d ?)\p{Sc} ?$/u, /^\s?\p{Sc}(?! ?\d)/u];
const PERCENT: Sign = [undefined, /^\s?%(?!\w)/];

function signOf(step: Step): Sign | undefined {
  if (isCall(step)) return step.row?.args[0] === "currency" ? CURRENCY : undefined;
  return step.isStandard ? { c: CURRENCY, p: PERCENT }[step.text[0]!.toLowerCase()] : undefined;
}

function textOf(node: Node | undefined): string {
  return node?.type === "text" ? node.text : "";
}

function* checkSequence(nodes: readonly Node[], rules: ChainRules): Diagnostics {
  for (const [index, node] of nodes.entries()) {
    if (node.type === "text" || node.block || node.name) continue;
    const last = chainOf(node, rules).steps.at(-1);
    const [before, after] = (last && signOf(last)) ?? [];
    // What stands further off may be a number.
    const lead = (index > 1 ? "0" : "") + textOf(nodes[index - 1]).slice(-4);
    const trail = textOf(nodes[index + 1]).slice(0, 4) + (nodes[index + 2] ? "0" : "");
    const sign = (before?.exec(lead) ?? after?.exec(trail))?.[0].trim();
    if (sign) yield diagnose("two-signs", { sign, offset: node.start });
  }
}

export const signs: Rule = {
  syntax: "own",
  template: (check) =>
    sequencesIn(check).flatMap((nodes) => [...checkSequence(nodes, check.settings)]),
};
