// Finds quotes and other marks that an HTML editor has encoded inside a placeholder, where they then match nothing.
import { takenBy, testsOf } from "../../parse/blocks";
import type { PlaceholderNode } from "../../parse/nodes";
import { diagnose } from "../diagnostic";
import type { Rule } from "../rule";

const ENTITY = /&(?:quot|apos|[lrb]dquo|[lr]squo|amp|lt|gt|nbsp|#\d{2,4}|#x[\da-f]{2,4});/i;

/** An argument in encoded quotes. In real quotes, as in `replace("&quot;", "")`, the entity is meant. */
const ENCODED_ARGUMENT = /[(,] *(&(?:quot|apos|[lb]dquo|lsquo|#0?3[49]|#x2[27]);)[^,)]/i;

/** The texts that the data's values are compared with, each with where it stands. */
function comparedIn(node: PlaceholderNode): (readonly [string, number])[] {
  const labels = takenBy(node.block) === "text" ? node.block!.branches : [];
  return [
    ...labels.map(({ label, start }) => [label, start] as const),
    ...testsOf(node).flatMap(({ test }) =>
      typeof test?.operand === "string" ? [[test.operand, node.start] as const] : [],
    ),
  ];
}

export const entities: Rule = {
  syntax: "own",
  *placeholder({ node }) {
    for (const [text, offset] of comparedIn(node)) {
      const entity = ENTITY.exec(text)?.[0];
      if (entity) yield diagnose("entity", { entity, code: "unused-branch", offset });
    }
    const unquoted = node.block ? "" : (node.format ?? "").replace(/"[^"]*"|'[^']*'/g, '""');
    const entity = ENCODED_ARGUMENT.exec(unquoted)?.[1];
    if (entity) yield diagnose("entity", { entity });
  },
};
