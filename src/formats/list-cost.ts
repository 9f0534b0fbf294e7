// What a list counts towards `limits.steps`, so that a runaway is refused early.
import { checkLimit, type Limits } from "../base/limits";
import { sizeOf } from "../resolve/kinds";

/** A list being written. */
export interface OpenList {
  readonly items: Iterable<unknown>;
  /** How many items it stands to write in all, given the lists around it. */
  readonly total: number;
  readonly outer: OpenList | undefined;
}

// Only reading an iterator tells whether it ends. At this price an endless one is cut off within a second.
const UNSIZED_ITEM_COST = 10;

export function itemCost(items: Iterable<unknown>, placeholders: number): number {
  return Math.max(placeholders, sizeOf(items) === undefined ? UNSIZED_ITEM_COST : 1);
}

/** A list from the root, or one already open, is written again for each item around it. It writes `most` at most. */
export function openList(
  items: Iterable<unknown>,
  most: number,
  isFromRoot: boolean,
  outer: OpenList | undefined,
  limits: Limits,
): OpenList {
  let repeats = isFromRoot;
  for (let open = outer; open; open = open.outer) repeats ||= open.items === items;
  const size = Math.min(sizeOf(items) ?? 1, most);
  const total = outer ? (repeats ? outer.total * size : Math.max(outer.total, size)) : size;
  checkLimit(limits, "steps", total);
  return { items, total, outer };
}
