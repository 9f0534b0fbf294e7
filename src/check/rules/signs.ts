// Finds a sign that is written beside a format that prints its own, as in `$<total:C>`.
import type { Node } from "../../parse/nodes";
import { diagnose, type Diagnostics } from "../diagnostic";
import { sequencesIn } from "../parsed";
import type { Rule } from "../rule";

/** A format's last step, and the text before and after it that has its sign. A sign with a number of its own is meant. */
const SIGNS: readonly (readonly [format: RegExp, before: RegExp | undefined, after: RegExp])[] = [
  [/(^|\|)([Cc]\d?|currency\([^()]*\))$/, /(?<!\d ?)\p{Sc} ?$/u, /^\s?\p{Sc}(?! ?\d)/u],
  [/(^|\|)[Pp]\d?$/, undefined, /^\s?%(?!\w)/],
];

function textOf(node: Node | undefined): string {
  return node?.type === "text" ? node.text : "";
}

function* checkSequence(nodes: readonly Node[]): Diagnostics {
  for (const [index, node] of nodes.entries()) {
    if (node.type === "text" || node.block || !node.format) continue;
    const { format } = node;
    const [, before, after] = SIGNS.find(([shape]) => shape.test(format.slice(-40))) ?? [];
    // What stands further off may be a number.
    const lead = (index > 1 ? "0" : "") + textOf(nodes[index - 1]).slice(-4);
    const trail = textOf(nodes[index + 1]).slice(0, 4) + (nodes[index + 2] ? "0" : "");
    const sign = (before?.exec(lead) ?? after?.exec(trail))?.[0].trim();
    if (sign) yield diagnose("two-signs", { sign, offset: node.start });
  }
}

export const signs: Rule = {
  syntax: "own",
  template: (check) => sequencesIn(check).flatMap((nodes) => [...checkSequence(nodes)]),
};
