// Finds a pattern for durations that shows the hours and leaves out the days, as `h\:mm` does. .NET drops them in silence.
import { groupBy } from "../../base/group-by";
import { chainOf } from "../../formats/chain";
import type { Pattern } from "../../formats/pattern";
import { isCall } from "../../formats/step";
import type { PlaceholderNode } from "../../parse/nodes";
import { diagnose } from "../diagnostic";
import { kindsThrough } from "../kinds/infer";
import { kindOf } from "../kinds/kinds";
import type { Check, Rule } from "../rule";
import { slipIn, SLIPS } from "../slips/table";

/** Gives the pattern of a placeholder that is meant for a duration. With no kinds, escaped colons down to the seconds show that; `hh\:mm` is as often a time of day. */
function durationPatternOf(node: PlaceholderNode, check: Check): Pattern | undefined {
  const { steps } = chainOf(node, check.settings);
  const at = steps.findIndex((step) => !isCall(step));
  const pattern = steps[at];
  if (!pattern || isCall(pattern) || !pattern.showsDuration || pattern.isStandard) return undefined;
  const { of } = kindsThrough(steps, kindOf(node, check))[at]!;
  return of === "duration" || (of === "any" && pattern.text.includes("\\:s")) ? pattern : undefined;
}

export const longDurations: Rule = {
  syntax: "own",
  *template(check) {
    const shown = check.uses.flatMap(({ node }) => {
      const pattern = node.formatSteps && durationPatternOf(node, check);
      return pattern ? { node, pattern } : [];
    });
    // Another placeholder may show the days.
    for (const all of groupBy(shown, ({ node }) => node.path).values()) {
      if (all.some(({ pattern }) => pattern.unquoted.includes("d"))) continue;
      const found = all.find(
        ({ pattern }) => pattern.unquoted.includes("h") && !slipIn(SLIPS.duration, pattern.text),
      );
      yield (
        found &&
        diagnose("days-not-shown", { format: found.pattern.text, offset: found.node.start })
      );
    }
  },
};
