// Where each placeholder of a message stands: the place that it reads, and the tests around it.
import { withinNesting } from "../../base/limits";
import { BLOCKS } from "../../parse/blocks";
import type { Branch, Condition, Node, PlaceholderNode } from "../../parse/nodes";
import type { Use } from "../../parse/uses";
import type { Check } from "../rule";
import { guardOf, guardsOfBranches, type Site } from "./branch-guards";
import type { Guard, Place } from "./guards";

export interface Spot {
  /** Undefined for a value that is not the data's own: quoted text, a position, or a count less its offset. */
  readonly place: Place | undefined;
  readonly guard: Guard | undefined;
}

export function spotsIn(check: Check): Map<PlaceholderNode, Spot> {
  const { nodes, usesByNode, settings } = check;
  const spots = new Map<PlaceholderNode, Spot>();
  // Each block hands its branches a path that is an object of its own, so that path can stand for the block.
  const bases = new Map(check.outside?.places);

  function placeOfUse({ node, path, walked, isNamed, around }: Use): Place | undefined {
    const start = isNamed ? around.names.get(node.keys[0]!) : walked ? around.current : undefined;
    const base = start && bases.has(start) ? bases.get(start) : path?.slice(0, walked);
    return path && base && [...base, ...path.slice(walked)];
  }

  const site: Site = { settings, placeOf: (node) => spots.get(node)?.place };

  /** A test is reached only where those before it in its `and` hold, or in its `or` fail. */
  function visitCondition(condition: Condition, outer: Guard | undefined): void {
    if (condition.kind === "test") {
      spots.set(condition.subject, { place: site.placeOf(condition.subject), guard: outer });
      return;
    }
    let guard = outer;
    for (const each of condition.conditions) {
      visitCondition(each, guard);
      guard = guardOf(each, condition.kind === "and", guard, site);
    }
  }

  /** Notes what `<.>` and a name stand for in a branch. */
  function enter(node: PlaceholderNode, branch: Branch): void {
    const { kind, offset } = node.block!;
    const subject = BLOCKS[kind].subjectOf(branch.label);
    const inner = branch.nodes.flatMap((each) =>
      each.type === "text" ? [] : (usesByNode.get(each) ?? []),
    );
    const place = offset ? undefined : site.placeOf(node);
    if (subject === "outer" || !inner[0]) return;
    bases.set(inner[0].around.current, subject === "item" ? place && [...place, branch] : place);
  }

  function visit(sequence: readonly Node[], guard: Guard | undefined): void {
    for (const node of sequence) {
      if (node.type === "text") continue;
      const use = usesByNode.get(node);
      spots.set(node, { place: use && placeOfUse(use), guard });
      if (node.name && use?.path) bases.set(use.path, spots.get(node)!.place);
      visit(node.inputs ?? [], guard);
      const guards = node.block ? guardsOfBranches(node, guard, site) : [];
      node.block?.branches.forEach((branch, index) => {
        if (branch.condition) visitCondition(branch.condition, guards[index]!.outer);
        enter(node, branch);
        visit(branch.nodes, guards[index]);
      });
    }
  }

  withinNesting(() => visit(nodes, check.guard));
  return spots;
}
