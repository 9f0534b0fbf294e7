// Values that may be null, and items that a list may be too short for.
import { quote } from "../../base/errors";
import { computes } from "../../formats/formatters/table";
import { isCall, type Chain } from "../../formats/step";
import { takenBy } from "../../parse/blocks";
import { branchesByText, branchOf, type Block, type PlaceholderNode } from "../../parse/nodes";
import { ANY_ITEM, showPath, type Path } from "../../parse/uses";
import { diagnose, type Diagnostic, type Found } from "../diagnostic";
import { spellPath } from "../fixes/spell-path";
import { declarationAt } from "../kinds/declared";
import { traitsOf } from "../syntax-traits";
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

/** Gives the gaps that the tests around the placeholder leave, with `also` assumed as well. */
export function gapsOf(
  node: PlaceholderNode,
  known: Knowledge,
  also: readonly Assumption[] = [],
): Gap[] {
  const { optional, indexed } = known.factsOf(node);
  const place = optional.length + indexed.length ? known.spotOf(node).place : undefined;
  if (!place) return [];
  const nulls = optional.map((length): Assumption => ({
    place: place.slice(0, length),
    value: null,
  }));
  const short = indexed.flatMap((length): Assumption[] => {
    const needed = sizeFor(place[length - 1] as number);
    const [size = needed] = known.sizesOf(node, length - 1, needed);
    return size < needed ? [{ place: place.slice(0, length - 1), size }] : [];
  });
  // On the way to an optional field, an item that is missing reads as null too.
  const isNull = optional.length > 0;
  return [...short, ...nulls]
    .filter((assumed) => known.isPossible([assumed, ...also], node))
    .map((assumed) => ({ assumed, isNull }));
}

/** Spells, as an `if` would, the first `length` keys of a placeholder's path. */
export function spellStart(node: PlaceholderNode, known: Knowledge, length?: number): string {
  const { path = [], around } = known.useOf(node)!;
  const start = path.slice(0, length);
  return (start.length ? spellPath(start, around, true) : ".") ?? showPath(start);
}

export function insideIf(condition: string, { settings: { open, close } }: Knowledge): string {
  return `put it inside ${open}if ${condition} then[…]${close}`;
}

/** `own` is a remedy other than an `if`, and `outcome` says what null does there. */
export function diagnoseGap(
  node: PlaceholderNode,
  { assumed: { place, size } }: Gap,
  known: Knowledge,
  own?: string,
  outcome: string = SHOWS_NOTHING,
): Diagnostic {
  const { path, start: offset } = node;
  const holder = spellStart(node, known, place.length);
  const index = known.useOf(node)!.path![place.length];
  const needed = size !== undefined && typeof index === "number" ? sizeFor(index) : 1;
  const { open, close } = known.settings;
  const isAmount =
    index === undefined && known.heldBy(node).of === "number" && !known.heldBy(node).isList;
  const guard =
    insideIf(needed > 1 ? `${holder}.length from ${needed}` : holder, known) +
    (isAmount
      ? `, which leaves out 0 too; to keep 0, write ${open}${holder}:select null[…] other[…]${close}`
      : "");
  const remedies = traitsOf(known.settings).hasGuards
    ? [own ?? [], guard].flat()
    : ["give it a value in the data"];
  const params = { remedy: remedies.join(", or "), offset };
  if (size === undefined) {
    return diagnose("may-be-null", { ...params, subject: quote(holder), outcome });
  }
  const items = size ? `only ${size} ${size > 1 ? "items" : "item"}` : "no items";
  return diagnose("may-be-short", { ...params, list: holder, size: items, path });
}

const SHOWS_NOTHING = "and then nothing is shown";

/** Finds an item that may be null in a list that is printed whole. */
export function nullItemIn(node: PlaceholderNode, known: Knowledge): Found {
  const { path = [], depth } = known.heldBy(node);
  const items = Array.from({ length: depth }, (_, at) => path.slice(0, path.length - at));
  if (!items.some((item) => isOptional(item, known))) return undefined;
  const [subject, remedy] = [
    `An item of ${quote(node.path)}`,
    "write a list whose each[…] has or(…)",
  ];
  return diagnose("may-be-null", { subject, outcome: SHOWS_NOTHING, remedy, offset: node.start });
}

/** The label of the branch that takes null, for the blocks that have one. */
const NULL_LABELS: Readonly<Record<string, string>> = { text: "null", list: "empty" };

function gapInBlock(node: PlaceholderNode, block: Block, known: Knowledge): Found {
  const takes = takenBy(block)!;
  const label = NULL_LABELS[takes];
  const hasBranch =
    !!label &&
    (!!branchOf(block, label) ||
      (traitsOf(known.settings).quotesNull && branchesByText(block).has(label)));
  // The branch `null` of a select takes a missing value too, and a list's `empty` does not.
  const isForBranch = ({ isNull }: Gap): boolean => !!label && (isNull || takes === "text");
  const gap = gapsOf(node, known).find((each) => !(hasBranch && isForBranch(each)));
  const own = gap && isForBranch(gap) ? `add a branch ${label}[…]` : undefined;
  return gap && diagnoseGap(node, gap, known, own, "and no branch is for that");
}

/** Finds a placeholder or a block that says nothing about a value that may not be there. */
export function gapInValue(
  node: PlaceholderNode,
  { steps, hasDefault, keepsKinds }: Chain,
  known: Knowledge,
): Found {
  const { block, format, path, alignment } = node;
  const { onMissing, open, close } = known.settings;
  if (onMissing === "empty" || takenBy(block) === "truth") return undefined;
  if (block) return gapInBlock(node, block, known);
  const [gap] = hasDefault
    ? []
    : gapsOf(node, known).filter(({ isNull }) => !(isNull && keepsKinds));
  if (!gap) return undefined;
  // Null would empty a whole sum, or leave a list's separator alone, so no fix is offered for those.
  const sum = steps.filter(isCall).find(({ row }) => computes(row));
  if (sum) return diagnoseGap(node, gap, known, `put or(0)| before ${sum.name}`);
  const found = diagnoseGap(node, gap, known, 'say what to show with or("…")');
  const isPlain =
    traitsOf(known.settings).hasFixes &&
    !keepsKinds &&
    !alignment &&
    !known.useOf(node)!.path!.includes(ANY_ITEM);
  const suggestion = `${open}${path}:${format ? `${format}|` : ""}or("")${close}`;
  return isPlain ? { ...found, suggestion } : found;
}
