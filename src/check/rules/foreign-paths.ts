// Finds another engine's notation that parses as a path, as in `{{#if paid}}`.
import { conditionSlip, slipInPath } from "../../guesses/paths";
import { isGlobal } from "../../resolve/resolve";
import { diagnose } from "../diagnostic";
import type { Rule } from "../rule";

export const foreignPaths: Rule = {
  syntax: "own",
  *placeholder({ node }, { rules }) {
    // Under `fields`, a name is either listed, and so meant, or reported as not listed.
    if (rules.fields) return;
    // Under `keep`, another engine's placeholders are passed on to it.
    const slip = (rules.onMissing === "keep" ? conditionSlip : slipInPath)(node, rules);
    if (!slip || isGlobal(node.path, rules)) return;
    yield diagnose("path-slip", {
      reason: slip.message,
      code: slip.isSure ? "syntax" : "foreign-syntax",
    });
  },
};
