// The nodes as the public `parse` gives them.
import { attempt } from "../base/errors";
import { passedBy, type Node, type PlaceholderNode } from "./nodes";
import { readToEnd, startCursor } from "./parse";
import type { ParseRules } from "./states/cursor";

/** A `let`, or an include with arguments, as the plain placeholder that it has always been to `parse`, where it is one. */
function asPlain(node: PlaceholderNode, source: string, rules: ParseRules): PlaceholderNode {
  const cursor = startCursor(source.slice(0, node.end), rules);
  const trial = { ...cursor, at: node.start, readsLet: false, readsArguments: false };
  const error = attempt(() => readToEnd(trial));
  const [plain, other] = trial.nodes;
  if (error || other || plain?.type !== "placeholder") return node;
  return node.name ? { ...plain, name: node.name } : plain;
}

export function toPublicNodes(nodes: readonly Node[], source: string, rules: ParseRules): Node[] {
  return nodes.map((given) => {
    const isNew = given.type !== "text" && (given.name ?? passedBy(given)[0]);
    const node = isNew ? asPlain(given, source, rules) : given;
    const own = node.type === "text" ? node.asPath : node;
    delete own?.formatSteps;
    if (own?.markup) own.markup = toPublicNodes(own.markup, source, rules);
    for (const branch of own?.block?.branches ?? []) {
      branch.nodes = toPublicNodes(branch.nodes, source, rules);
    }
    return node;
  });
}
