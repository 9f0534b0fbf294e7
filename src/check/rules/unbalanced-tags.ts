// Finds a tag that nothing closes, or that closes nothing.
import { describeUnbalanced, findUnbalanced } from "../../parse/tags";
import { fromReason } from "../diagnostic";
import type { Rule } from "../rule";

export const unbalancedTags: Rule = {
  *template({ nodes }) {
    const tag = findUnbalanced(nodes);
    if (tag) yield fromReason("unbalanced-tag", describeUnbalanced(tag), { offset: tag.start });
  },
};
