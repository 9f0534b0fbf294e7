// The formats and blocks that suit a value, each with what it gives for a sample.
import { declarationAt } from "../check/kinds/declared";
import { kindsThrough } from "../check/kinds/infer";
import type { Kind } from "../check/kinds/kinds";
import { kindsMeantBy } from "../check/kinds/patterns";
import { outcomeOf } from "../check/promise/constants";
import { misfitOf } from "../check/promise/fits";
import { soundArgument } from "../check/slips/calls";
import { chainOfText } from "../formats/chain";
import {
  FORMATTERS,
  formatterRow,
  kindTaken,
  requiredOf,
  rowWithUnit,
  type FormatterRow,
} from "../formats/formatters/table";
import { isCall, type Step } from "../formats/step";
import { BLOCKS, type BlockRow } from "../parse/blocks";
import type { Path } from "../parse/uses";
import type { FieldKind } from "../render/field-kinds";
import type { Settings } from "../render/types";
import { itemsOf, type CompletionItem } from "./offers";
import { SAMPLES, sampleFor } from "./sample";

/** The .NET formats that are most often wanted. */
const PATTERNS: Readonly<Record<string, readonly string[]>> = {
  number: ["C", "N0", "N2", "P0", "F2"],
  date: ["d", "D", "t", "g", "f", "M", "yyyy-MM-dd", "HH:mm"],
  duration: ["c"],
};

/** What a block may read each kind as, the likeliest first. */
const READ_AS: Readonly<Record<FieldKind, readonly BlockRow["takes"][]>> = {
  text: ["text", "truth"],
  number: ["number", "text", "truth"],
  date: ["truth"],
  duration: ["truth"],
  boolean: ["truth", "text"],
  list: ["list", "truth"],
  any: ["number", "text", "list", "truth"],
};

function suits(row: FormatterRow, { of, isList, made }: Kind, settings: Settings): boolean {
  if (row.args.includes("pattern")) return !!settings.patterns && (of === "text" || of === "any");
  if (isList && !made) return row.takes === "list" || !!row.keepsLists || !!row.keepsKinds;
  return row.takes === "any" || of === "any" || row.takes === of;
}

/** A value on its way to the place of a step. */
export interface Subject {
  /** The kind of the field itself. */
  readonly kind: Kind;
  readonly path: Path | undefined;
  readonly before: readonly Step[];
}

/** Gives the step that a label stands for, with an example for each argument that it needs. */
function stepOf(label: string, row: FormatterRow | undefined, settings: Settings): Step {
  const needed = row?.uses === "currency" ? row.args : row ? requiredOf(row) : [];
  const examples = needed.map((each) =>
    JSON.stringify((each === "currency" && settings.currency) || soundArgument(each, settings)),
  );
  return chainOfText(examples.length ? `${label}(${examples.join()})` : label, settings).steps[0]!;
}

/** With no field to go by, the sample is of the kind that the first step is meant for. */
function sampleIn({ kind, path }: Subject, first: Step, settings: Settings): unknown {
  const field = path && declarationAt(path, settings);
  if (field && (kind.of !== "any" || field.given?.example !== undefined)) return sampleFor(field);
  if (kind.of !== "any") return SAMPLES[kind.form === "integer" ? kind.form : kind.of];
  const listed =
    !isCall(first) &&
    (["number", "date", "duration"] as const).find((each) => PATTERNS[each]!.includes(first.text));
  return SAMPLES[
    isCall(first) ? (kindTaken(first.row) ?? "text") : listed || kindsMeantBy(first)[0]!
  ];
}

/** No user's function is called for a sample. An argument that is only made up says too little of a step for text. */
function detailOf(step: Step, subject: Subject, settings: Settings): string | undefined {
  const steps = [...subject.before, step];
  const isTelling = !isCall(step) || !step.args.length || !!kindTaken(step.row);
  const callsUser = settings.customFormat ?? steps.some((each) => isCall(each) && !each.row);
  if (!isTelling || callsUser || subject.kind.isList) return undefined;
  const [outcome] = outcomeOf(sampleIn(subject, steps[0]!, settings), steps, settings);
  return typeof outcome === "string" ? outcome : undefined;
}

// A format that is meant is short, and running a long one for each item would be slow.
const MOST_STEPS_SHOWN = 10;

export function formatsFor(subject: Subject, settings: Settings): CompletionItem[] {
  const kind = kindsThrough(subject.before, subject.kind).at(-1)!;
  const patterns = kind.isList
    ? []
    : kind.of === "any"
      ? Object.values(PATTERNS).flat()
      : (PATTERNS[kind.of] ?? []);
  const rowFor = (name: string): FormatterRow | undefined =>
    (kind.of === "date" && rowWithUnit(name)) || formatterRow(name);
  const named = Object.keys(FORMATTERS).filter((name) => suits(rowFor(name)!, kind, settings));
  return [...new Set([...patterns, ...named, ...settings.formatterNames])].flatMap((label) => {
    const step = stepOf(label, rowFor(label), settings);
    if (misfitOf(step, kind, settings)?.isSure) return [];
    const detail = subject.before.length < MOST_STEPS_SHOWN && detailOf(step, subject, settings);
    return { label, kind: "format", ...(detail && { detail }) };
  });
}

export function blocksFor({ of, isList }: Kind): CompletionItem[] {
  const names = READ_AS[isList ? "list" : of].flatMap((takes) =>
    Object.entries(BLOCKS).flatMap(([name, row]) => (row.takes === takes ? name : [])),
  );
  return itemsOf("keyword", names);
}
