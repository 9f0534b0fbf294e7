// A template as a graph of things to find in the text, each pointing at what follows it.
import { remember } from "../base/cache";
import { FormatWithError, quote } from "../base/errors";
import { checkIncludeDepth, checkLimit, createBudget, type Budget } from "../base/limits";
import { spendSteps } from "../formats/context";
import { newIntlCalls } from "../formats/intl-costs";
import { usesOf } from "../formats/item-reads";
import { describeForbidden } from "../guesses/fields";
import { BLOCKS } from "../parse/blocks";
import {
  hasConditions,
  includedKey,
  isCommentPath,
  passedBy,
  type Branch,
  type Key,
  type PlaceholderNode,
} from "../parse/nodes";
import type { Use } from "../parse/uses";
import { forbidden, isAllowed } from "../render/fields";
import { inTemplate } from "../render/include";
import { locate } from "../render/locate";
import { boundFor, cachedProgram } from "../render/program";
import { render, startRun } from "../render/render";
import type { Field, Program, Run, Sequence } from "../render/types";
import { hasOwn } from "../resolve/kinds";
import { paddingExtent, withInnerPadding } from "./block-padding";
import { REVERSALS } from "./blocks";
import { isWholeDate, mergeFields } from "./date-fields";
import { fieldReader, type Extent, type FieldReader } from "./field-reader";
import { foldLetters } from "./fold";
import { refuse } from "./refuse";

/** One path of the result, however many placeholders show it. */
export interface Slot {
  readonly index: number;
  readonly keys: readonly Key[];
  readonly readers: FieldReader[];
  /** How many placeholders and blocks use it. */
  uses: number;
  /** Whether a placeholder prints it or a block compares it, which an object cannot serve. */
  isLeaf: boolean;
}

export interface Literal {
  readonly kind: "literal";
  readonly text: string;
  readonly next: Element;
}

/** A stretch of text whose end must be searched for: a field, or a block's padding. */
export interface Stretch extends Extent {
  readonly kind: "stretch";
  readonly id: number;
  readonly next: Element;
  /** Takes the most that it can, not the least. */
  readonly isGreedy: boolean;
  readonly reader?: FieldReader | undefined;
  readonly slot?: Slot | undefined;
  /** On the two paddings of an aligned block, that block. */
  readonly pads?: Field | undefined;
}

export interface Choice {
  readonly kind: "choice";
  readonly id: number;
  readonly field: Field;
  readonly slot: Slot;
  readonly branches: readonly {
    /** Undefined for taking none. */
    readonly branch: Branch | undefined;
    readonly sequence: Sequence | undefined;
    readonly first: Element;
  }[];
}

export type Element = Literal | Stretch | Choice | { readonly kind: "end" };

export interface Plan {
  readonly first: Element;
  readonly slots: readonly Slot[];
  /** For `matchAll`: a match may end anywhere, and its text fields stay on one line. */
  readonly isScan: boolean;
}

/** The path of the value that `<.>` stands for. */
type Keys = readonly Key[];

type Parts = Omit<Stretch, "kind" | "id" | keyof Extent>;

interface Planner {
  /** Of the template being planned, which may be an included one. */
  run: Run;
  /** Under `fields`, the placeholders of each template met so far. */
  readonly uses: Map<PlaceholderNode, Use>;
  readonly isScan: boolean;
  readonly isLenient: boolean;
  readonly slots: Map<string, Slot>;
  /** The templates whose includes are being planned. */
  readonly including: Set<string>;
  /** Under `csv`, the fields at the padded end of a block, each with that block's alignment. */
  readonly paddedInside: Map<Field, number>;
  readonly spend: Budget;
  readonly calls: Run["calls"];
  elements: number;
}

// What planning weighs: a field, a branch, a date's reader, and each character of a format or of quoted text.
const STEPS_PER_FIELD = 50;
const STEPS_PER_BRANCH = 10;
const STEPS_PER_DATE = 250;
const STEPS_PER_FORMAT_CHARACTER = 8;
const CHARACTERS_PER_STEP = 10;

function newSlot(index: number, keys: readonly Key[]): Slot {
  return { index, keys, readers: [], uses: 0, isLeaf: false };
}

function slotFor(planner: Planner, keys: readonly Key[]): Slot {
  const { run, slots } = planner;
  checkLimit(run.settings.limits, "nesting", keys.length);
  const slot = remember(slots, JSON.stringify(keys.map(String)), () => newSlot(slots.size, keys));
  slot.uses++;
  return slot;
}

function literal({ run }: Planner, text: string, next: Element): Element {
  if (!text) return next;
  return { kind: "literal", text: run.settings.ignoreCase ? foldLetters(text) : text, next };
}

/** Whether some way on from here meets `wanted` before it has to read any text. */
function leadsTo(
  { spend }: Planner,
  element: Element,
  wanted: (element: Element) => boolean,
): boolean {
  const reached = new Set([element]);
  for (const each of reached) {
    spend(1);
    if (wanted(each)) return true;
    if (each.kind === "choice") for (const { first } of each.branches) reached.add(first);
    if (each.kind === "stretch" && each.pads) reached.add(each.next);
  }
  return false;
}

/** Every stretch is made here, so that all have one shape for the search. */
function stretch(planner: Planner, extent: Extent, parts: Parts): Stretch {
  const [{ min, max, stop, grace }, { next, isGreedy, reader, slot, pads }] = [extent, parts];
  const id = planner.elements++;
  return { kind: "stretch", id, min, max, stop, grace, next, isGreedy, reader, slot, pads };
}

function planValue(planner: Planner, field: Field, slot: Slot, next: Element): Stretch {
  const plain = fieldReader(field, planner.run, planner.isScan, planner.isLenient);
  const alignment = planner.paddedInside.get(field);
  const reader = alignment ? withInnerPadding(plain, alignment) : plain;
  if (reader.dates) planner.spend(STEPS_PER_DATE);
  let following = next;
  if (
    reader.isFree &&
    leadsTo(planner, next, (each) => each.kind === "stretch" && !!each.reader?.isFree)
  ) {
    refuse(
      `nothing marks where ${quote(field.node.path)} ends; add text after it, a width or a format`,
    );
  }
  // Free text could take any overflow of the aligned text after it, which therefore keeps to its width.
  if (reader.isFree && next.kind === "stretch" && next.reader?.isVerbatim) {
    following = { ...next, id: planner.elements++, max: next.min };
  }
  slot.readers.push(reader);
  slot.isLeaf = true;
  const isGreedy = planner.isScan && leadsTo(planner, next, (each) => each.kind === "end");
  return stretch(planner, reader, { next: following, isGreedy, reader, slot });
}

function padding(planner: Planner, pads: Field, width: number, next: Element): Element {
  if (!pads.node.alignment) return next;
  const extent = paddingExtent(Math.max(width, 0), planner.run.settings);
  return stretch(planner, extent, { next, isGreedy: true, pads });
}

function planBlock(
  planner: Planner,
  field: Field,
  slot: Slot,
  next: Element,
  current: Keys,
): Element {
  const { node, sequences } = field;
  const { alignment, line = { before: "", after: "" } } = node;
  if (alignment && node.line) refuse(`${quote(node.path)} has a width, and its line to itself`);
  const block = node.block!;
  const { refusal, order } = REVERSALS[block.kind];
  const { subjectOf, useOf } = BLOCKS[block.kind];
  const reason = refusal?.(block);
  if (reason) refuse(reason);
  planner.spend(STEPS_PER_BRANCH * sequences.length);
  // An inner block with no alignment of its own hands the outer one's on.
  const padded = alignment || planner.paddedInside.get(field);
  for (const { head, fields } of padded && planner.run.settings.escape === "csv" ? sequences : []) {
    const edge = fields.at(padded! > 0 ? 0 : -1);
    if (edge && !(padded! > 0 ? head : edge.tail)) planner.paddedInside.set(edge, padded!);
  }
  const after = padding(planner, field, -alignment, next);
  const sequenceOf = new Map<Branch | undefined, Sequence>(
    block.branches.map((each, index) => [each, sequences[index]!]),
  );
  const branches = order(block).map((branch) => {
    const sequence = sequenceOf.get(branch);
    const keys = branch && subjectOf(branch.label) === "outer" ? current : slot.keys;
    if (!sequence?.head && !sequence?.fields.length) return { branch, sequence, first: after };
    const inside = planSequence(planner, sequence, keys, literal(planner, line.after, after));
    return { branch, sequence, first: literal(planner, line.before, inside) };
  });
  slot.isLeaf ||= useOf(block) === "print";
  return padding(planner, field, alignment, {
    kind: "choice",
    id: planner.elements++,
    field,
    slot,
    branches,
  });
}

// Planning an include costs about this many steps of a search.
const STEPS_PER_PLANNED_FIELD = 100;

function planInclude(planner: Planner, key: string, node: PlaceholderNode, next: Element): Element {
  const { run, including } = planner;
  if (including.has(key)) {
    throw new FormatWithError("circular-message", `${quote(key)} includes itself`);
  }
  if (node.alignment || node.format) refuse(`the include of ${quote(key)} has a width or a format`);
  const { settings } = run;
  checkIncludeDepth(settings.limits, including.size);
  including.add(key);
  const first = inTemplate(key, () => {
    const program = boundFor(cachedProgram(settings.templates![key]!, settings), settings);
    spendSteps(run, (1 + program.cost) * STEPS_PER_PLANNED_FIELD);
    planner.run = startRun(program.source, undefined, settings);
    planner.run.steps = run.steps;
    return planTemplate(planner, program, next);
  });
  run.steps = planner.run.steps;
  planner.run = run;
  including.delete(key);
  return first;
}

function planField(planner: Planner, field: Field, current: Keys, next: Element): Element {
  const { node } = field;
  const { run } = planner;
  const { source, settings } = run;
  try {
    planner.spend(STEPS_PER_FIELD + STEPS_PER_FORMAT_CHARACTER * field.format.chain.text.length);
    if (isCommentPath(node) && !settings.syntax) return next;
    if (node.block && hasConditions(node.block)) {
      refuse(
        "the text cannot tell which parts of a condition held; test one path, with no else if",
      );
    }
    if (node.name) refuse(`the text does not show what let gives the name ${quote(node.name)}`);
    if (passedBy(node)[0]) refuse(`the include of ${quote(node.path.slice(1))} has arguments`);
    if (node.inputs) {
      refuse(
        `${quote(node.path)} has a placeholder as an argument, whose value the text does not show`,
      );
    }
    if (node.scope === "literal") {
      const own = startRun(source, undefined, settings);
      own.calls = planner.calls;
      const text = render({ head: "", fields: [{ ...field, tail: "" }], cost: 0 }, own);
      planner.spend(own.steps + (own.characters + text.length) / CHARACTERS_PER_STEP);
      return literal(planner, text, next);
    }
    const key = includedKey(node);
    if (key !== undefined && hasOwn(settings.templates ?? {}, key)) {
      return planInclude(planner, key, node, next);
    }
    const use = planner.uses.get(node);
    if (use && !isAllowed(use, settings)) throw forbidden(use, settings, describeForbidden);
    const slot = slotFor(planner, node.scope === "root" ? node.keys : [...current, ...node.keys]);
    return node.block
      ? planBlock(planner, field, slot, next, current)
      : planValue(planner, field, slot, next);
  } catch (error) {
    // One from a branch, an include or quoted text has its place already.
    const isPlaced = error instanceof FormatWithError && error.offset !== undefined;
    throw isPlaced ? error : locate(error, node, run);
  }
}

/** Built from the end, since each element needs the one after it. */
function planSequence(planner: Planner, sequence: Sequence, current: Keys, next: Element): Element {
  const first = sequence.fields.reduceRight(
    (rest, field) => planField(planner, field, current, literal(planner, field.tail, rest)),
    next,
  );
  return literal(planner, sequence.head, first);
}

function planTemplate(planner: Planner, program: Program, next: Element): Element {
  const { settings } = planner.run;
  for (const use of settings.fields ? usesOf(program.nodes, settings) : []) {
    planner.uses.set(use.node, use);
  }
  return planSequence(planner, program, [], next);
}

function checkSlots(slots: ReadonlyMap<string, Slot>): void {
  for (const { keys, readers } of slots.values()) {
    const path = quote(keys.join("."));
    for (let length = 0; length < keys.length; length++) {
      if (slots.get(JSON.stringify(keys.slice(0, length).map(String)))?.isLeaf) {
        refuse(`${path} lies inside a value that is itself printed`);
      }
    }
    const shown = readers.flatMap(({ dates, grace }) => (dates && !grace ? [dates.shows] : []));
    if (
      new Set(shown.map((fields) => JSON.stringify(fields))).size > 1 &&
      !isWholeDate(mergeFields(shown)!)
    ) {
      refuse(`${path} shows parts of a date in several places, but not its year, month and day`);
    }
  }
}

export function toPlan(program: Program, run: Run, isScan: boolean, isLenient: boolean): Plan {
  const planner: Planner = {
    run,
    isScan,
    isLenient,
    slots: new Map(),
    uses: new Map(),
    paddedInside: new Map(),
    including: new Set(),
    calls: newIntlCalls(),
    spend: createBudget(run.settings.limits),
    elements: 0,
  };
  const first = planTemplate(planner, program, { kind: "end" });
  checkSlots(planner.slots);
  return { first, slots: [...planner.slots.values()], isScan };
}
