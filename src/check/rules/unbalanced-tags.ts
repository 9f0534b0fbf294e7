// Finds a tag that nothing closes, or that closes nothing.
import { describeUnbalanced, findUnbalanced } from "../../parse/tags";
import { diagnose } from "../diagnostic";
import type { Rule } from "../rule";

export const unbalancedTags: Rule = {
  *template({ nodes }) {
    const tag = findUnbalanced(nodes);
    if (tag) {
      yield diagnose("error", {
        code: "unbalanced-tag",
        reason: describeUnbalanced(tag),
        offset: tag.start,
      });
    }
  },
};
