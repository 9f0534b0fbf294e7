// A formatter such as `sum(price)` reads a path of each item, so the option `fields` and the types must know of it.
import type { Key, PlaceholderNode } from "../parse/nodes";
import { toKey } from "../parse/states/path";
import { chainOf } from "./chain";
import { isCall, type CallStep, type ChainRules } from "./step";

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

/** The paths that a placeholder's format reads of its items. */
export function itemPathsOf(node: PlaceholderNode, rules: ChainRules): Key[][] {
  const calls = node.block ? [] : chainOf(node, rules).steps.filter(isCall);
  return calls.map(keysReadBy).filter(({ length }) => length);
}

/** The step that takes a placeholder's list, where the format shows nothing else of that list. */
export function listTakerOf(node: PlaceholderNode, rules: ChainRules): CallStep | undefined {
  const first = chainOf(node, rules).steps.find((step) => !(isCall(step) && step.row?.keepsLists));
  return first && isCall(first) && first.row?.takes === "list" ? first : undefined;
}
