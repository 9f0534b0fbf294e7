// Finds a pattern for durations that leaves out the days, as `h\:mm` does, or the hours. .NET drops them in silence.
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

/** Gives the pattern of a placeholder, where it surely gets a duration. With no kinds, only an escaped colon shows that. */
function durationPatternOf(node: PlaceholderNode, check: Check): Pattern | undefined {
  const { steps } = chainOf(node, check.settings);
  const at = steps.findIndex((step) => !isCall(step));
  const pattern = steps[at];
  if (!pattern || isCall(pattern) || !pattern.showsDuration || pattern.isStandard) return undefined;
  const { of } = kindsThrough(steps, kindOf(node, check))[at]!;
  return of === "duration" || (of === "any" && pattern.text.includes("\\:")) ? pattern : undefined;
}

const LARGER_UNITS = [
  ["h", "d", "27 hours show as 3", "clock"],
  ["m", "h", "62 minutes show as 2", "clock(m)"],
] as const;

export const longDurations: Rule = {
  syntax: "own",
  *template(check) {
    const shown = check.uses.flatMap(({ node }) => {
      const pattern = node.formatSteps && durationPatternOf(node, check);
      return pattern ? { node, pattern } : [];
    });
    // Another placeholder may show the rest.
    const byPath = groupBy(shown, ({ node }) => node.path);
    for (const all of byPath.values()) {
      const letters = all.map(({ pattern }) => pattern.unquoted).join("");
      const [unit, , example, call] =
        LARGER_UNITS.find(([own, larger]) => letters.includes(own) && !letters.includes(larger)) ??
        [];
      const found =
        unit &&
        all.find(
          ({ pattern }) => pattern.unquoted.includes(unit) && !slipIn(SLIPS.duration, pattern.text),
        );
      if (found)
        yield diagnose("days-not-shown", {
          format: found.pattern.text,
          example: example!,
          call: call!,
          offset: found.node.start,
        });
    }
  },
};
