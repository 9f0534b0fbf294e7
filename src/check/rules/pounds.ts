// Finds ICU's `#` for the number, in a branch of our plural that shows the number in no other way.
import { diagnose } from "../diagnostic";
import type { Rule } from "../rule";

export const pounds: Rule = {
  syntax: "own",
  block: "number",
  *placeholder({ node }, { source, rules }) {
    const placeholder = `${rules.open}.${rules.close}`;
    for (const { nodes } of node.block!.branches) {
      const [only, other] = nodes;
      if (only?.type !== "text" || other) continue;
      const at = source.slice(only.start, only.end).search(/(?<!\S)# \p{L}/u);
      if (at < 0) continue;
      // After a word it may be meant, as in "press # to go on".
      const [offset, suggestion] = [only.start + at, at ? undefined : placeholder];
      yield diagnose("pound", { placeholder, offset, end: offset + 1, suggestion });
    }
  },
};
