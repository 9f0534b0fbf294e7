// A formatter such as `sum(price)` reads a path of each item, so the option `fields` and the types must know of it.
import type { Limits } from "../base/limits";
import type { Key, Node, PlaceholderNode } from "../parse/nodes";
import { toKey } from "../parse/states/path";
import { madePathOf, usesIn, type Path, type Surroundings, type Use } from "../parse/uses";
import { walk } from "../resolve/resolve";
import { chainOf } from "./chain";
import { spendSteps, type StepRun } from "./context";
import { isCall, rowOf, type CallStep, type ChainRules } from "./step";

/** The keys of a path within an item. */
export function itemKeys(path: string): Key[] {
  return path.split(/[.[\]]/).flatMap((name) => (name.trim() ? toKey(name.trim()) : []));
}

/** The key that a placeholder gives, which no field has. */
export const FROM_DATA = "…";

/** The keys that a step reads of each item; none for the item itself. */
export function keysReadBy({ row, args }: CallStep): Key[] {
  const argument = args[row?.args.indexOf("itemPath") ?? -1] ?? "";
  return typeof argument === "string" ? itemKeys(argument) : [FROM_DATA];
}

/** Gives a reader of one path of each item. It gives undefined where the item lacks that, unless it is described as optional. */
export function itemReader(path: string, run: StepRun): (item: unknown) => unknown {
  const keys = itemKeys(path);
  const { rows = {}, timeZone } = run.settings;
  const rules = { anyCase: run.anyCase, settings: { rows, timeZone } };
  run.described = run.describeItem?.(keys) ?? run.described;
  const absent = run.described?.optional ? null : undefined;
  return (item = null) => {
    spendSteps(run, keys.length);
    const found = walk(item, keys, rules);
    return found === undefined ? absent : found;
  };
}

/** The steps of a placeholder that read a path of each item, or that order or filter by the items themselves. */
export function itemReadersOf(node: PlaceholderNode, rules: ChainRules): CallStep[] {
  const calls = node.block ? [] : chainOf(node, rules).steps.filter(isCall);
  return calls.filter(
    (call) => keysReadBy(call).length || (call.row?.args[0] === "itemPath" && call.row.keepsLists),
  );
}

/** Whether the steps leave a list its own items, so that a name for their result still stands for that list. */
export function keepsItems(node: PlaceholderNode, rules: ChainRules): boolean {
  return chainOf(node, rules).steps.every((step) => rowOf(step)?.keepsLists);
}

/** The path that a name for this placeholder's value stands for. */
export function standsFor({ node, path }: Use, rules: ChainRules): Path {
  return (keepsItems(node, rules) && path) || madePathOf(node);
}

/** Each placeholder's path from the root. `outside` is what an include or a block around the nodes gives. */
export function usesOf(
  nodes: readonly Node[],
  rules: ChainRules & { readonly limits: Limits },
  outside?: Surroundings,
): Use[] {
  return usesIn(nodes, rules.limits, (use) => standsFor(use, rules), outside);
}

/** The step that takes a placeholder's list, where the format shows nothing else of that list. */
export function listTakerOf(node: PlaceholderNode, rules: ChainRules): CallStep | undefined {
  const first = chainOf(node, rules).steps.find((step) => !(isCall(step) && step.row?.keepsLists));
  return first && isCall(first) && first.row?.takes === "list" ? first : undefined;
}
