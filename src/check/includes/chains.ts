// Finds chains of includes that a render refuses: a circle, one that is too deep, and those that multiply.
import { quote } from "../../base/errors";
import { deepestInclude } from "../../base/limits";
import { diagnose, type Diagnostic } from "../diagnostic";
import type { Parsed } from "../parsed";
import type { CheckContext } from "../rule";
import { includesOf } from "./find";
import { IncludeGraph } from "./graph";

export function* checkChains(
  parsed: Parsed,
  context: CheckContext,
  graph: IncludeGraph,
): Generator<Diagnostic> {
  const { limits } = context.settings;
  const deepest = deepestInclude(limits);
  let total = 0;
  for (const { key, isSure, use } of includesOf(parsed, context)) {
    const offset = use.node.start;
    const { depth, steps, towardsCircle } = graph.reachOf(key);
    if (towardsCircle !== undefined) {
      const way = graph.wayToCircle(key, 40).map(quote).join(" includes ");
      yield diagnose("error", { code: "circular-message", reason: way, offset });
    } else if (depth > deepest) {
      yield diagnose("includes-too-deep", { key, depth, most: deepest, offset });
    } else if (isSure && total <= limits.steps && (total += steps) > limits.steps) {
      yield diagnose("includes-too-many", { key, most: limits.steps, offset });
    }
  }
}
