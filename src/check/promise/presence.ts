// Values that may be null, and items that a list may be too short for.
import { quote } from "../../base/errors";
import type { Chain } from "../../formats/step";
import { takenBy } from "../../parse/blocks";
import { branchesByText, branchOf, type PlaceholderNode } from "../../parse/nodes";
import { ANY_ITEM, printPath, type Path } from "../../parse/uses";
import { diagnose, type Diagnostic, type Found } from "../diagnostic";
import { spellPath } from "../fixes/spell-path";
import { declarationAt } from "../kinds/declared";
import { sizeFor, type Assumption } from "./guards";
import type { Knowledge } from "./knowledge";

/** A way in which a placeholder finds no value. */
export interface Gap {
  readonly assumed: Assumption;
  /** Whether it reads as null. Otherwise the value is missing. */
  readonly isNull: boolean;
}

function isOptional(path: Path, { settings }: Knowledge): boolean {
  return !!declarationAt(path, settings)?.given?.optional;
}

/** Those that the tests around the placeholder leave, with `also` assumed as well. */
export function gapsOf(
  node: PlaceholderNode,
  known: Knowledge,
  also: readonly Assumption[] = [],
): Gap[] {
  const { settings } = known;
  const { path = [] } = known.useOf(node) ?? {};
  const starts = settings.described ? path.map((_, at) => path.slice(0, at + 1)) : [];
  const optional = starts.filter((start) => isOptional(start, known));
  const indexed = starts.filter(
    (start) =>
      typeof start.at(-1) === "number" &&
      known.isDescribed(node) &&
      (declarationAt(start, settings, true)?.path[start.length - 1] ?? ANY_ITEM) === ANY_ITEM,
  );
  const place = optional.length + indexed.length ? known.spotOf(node).place : undefined;
  if (!place) return [];
  const nulls = optional.map(({ length }): Assumption => ({
    place: place.slice(0, length),
    value: null,
  }));
  const short = indexed.flatMap((start): Assumption[] => {
    const needed = sizeFor(start.at(-1) as number);
    const [size = needed] = known.sizesOf(node, start.length - 1, needed);
    return size < needed ? [{ place: place.slice(0, start.length - 1), size }] : [];
  });
  // On the way to an optional field, an item that is missing reads as null too.
  const isNull = optional.length > 0;
  return [...short, ...nulls]
    .filter((assumed) => known.isPossible([assumed, ...also], node))
    .map((assumed) => ({ assumed, isNull }));
}

/** How an `if` would name the first `length` keys of a placeholder's path. */
export function spellStart(node: PlaceholderNode, known: Knowledge, length?: number): string {
  const { path = [], around } = known.useOf(node)!;
  const start = path.slice(0, length);
  return (start.length ? spellPath(start, around, true) : ".") ?? printPath(start);
}

export function insideIf(condition: string, { settings: { open, close } }: Knowledge): string {
  return `put it inside ${open}if ${condition} then[…]${close}`;
}

/** `outcome` is what null does there, and `own` a remedy other than an `if`. */
export function diagnoseGap(
  node: PlaceholderNode,
  { assumed: { place, size } }: Gap,
  [outcome, own]: readonly [outcome: string, own?: string | undefined],
  known: Knowledge,
): Diagnostic {
  const { path, start: offset } = node;
  const holder = spellStart(node, known, place.length);
  const index = known.useOf(node)!.path![place.length];
  const needed = size !== undefined && typeof index === "number" ? sizeFor(index) : 1;
  const guard = insideIf(needed > 1 ? `${holder}.length from ${needed}` : holder, known);
  const remedy = known.settings.syntax
    ? "give it a value in the data"
    : own
      ? `${own}, or ${guard}`
      : guard;
  if (size === undefined)
    return diagnose("may-be-null", { subject: quote(holder), outcome, remedy, offset });
  const items = size ? `only ${size} ${size > 1 ? "items" : "item"}` : "no items";
  return diagnose("may-be-short", { list: holder, size: items, path, remedy, offset });
}

export const SHOWS_NOTHING = "which shows nothing, and fails under strict";

/** For a list that is printed whole. */
export function nullItemIn(node: PlaceholderNode, known: Knowledge): Found {
  const { path = [], depth } = known.heldBy(node);
  const items = Array.from({ length: depth }, (_, at) => path.slice(0, path.length - at));
  const remedy = "write a list whose each[…] has or(…)";
  const params = { subject: `An item of ${quote(node.path)}`, outcome: SHOWS_NOTHING, remedy };
  return (
    items.some((item) => isOptional(item, known)) &&
    diagnose("may-be-null", { ...params, offset: node.start })
  );
}

/** The branch that takes null, for the blocks that have one. Only that of `select` takes a missing value too. */
const NULL_LABELS: Readonly<Record<string, string>> = { text: "null", list: "empty" };

/** Finds a placeholder or a block that says nothing about a value that may not be there. */
export function gapInValue(node: PlaceholderNode, chain: Chain, known: Knowledge): Found {
  const { block, format, path } = node;
  const { onMissing, syntax, open, close } = known.settings;
  const takes = takenBy(block);
  if (onMissing === "empty" || takes === "truth" || (!block && chain.hasDefault)) return undefined;
  const label = takes && NULL_LABELS[takes];
  const hasBranch =
    !!label && !!(branchOf(block, label) ?? (syntax && branchesByText(block!).has(label)));
  const gap = gapsOf(node, known).find(({ isNull }) => !hasBranch || (!isNull && takes === "list"));
  if (!gap) return undefined;
  if (block) {
    const own =
      label && !hasBranch && (gap.isNull || takes !== "list")
        ? `add a branch ${label}[…]`
        : undefined;
    return diagnoseGap(
      node,
      gap,
      [takes === "text" ? "which fails under strict" : SHOWS_NOTHING, own],
      known,
    );
  }
  const found = diagnoseGap(node, gap, [SHOWS_NOTHING, 'say what to show with or("…")'], known);
  const isPlain = !syntax && !node.alignment;
  return isPlain
    ? { ...found, suggestion: `${open}${path}:${format ? `${format}|` : ""}or("")${close}` }
    : found;
}
