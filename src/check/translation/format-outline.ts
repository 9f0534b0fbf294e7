// What a placeholder's format says of its value, for comparing a translation's with the original's.
import { chainOf } from "../../formats/chain";
import { formatterRow, kindTaken } from "../../formats/formatters/table";
import { isCall, type Step } from "../../formats/step";
import { isCounted } from "../../parse/blocks";
import type { IntlStep, PlaceholderNode } from "../../parse/nodes";
import type { Settings } from "../../render/types";

/** The halves of a date that a step shows. */
interface Halves {
  readonly day: boolean;
  readonly time: boolean;
}

export interface FormatOutline {
  /** The steps that decide how a number or a date looks. */
  readonly text: string;
  /** The same for two spellings of one format, as `percent` and `::percent` are. */
  readonly meaning: string;
  /** Where one of them lays out a date, as a translator may choose to: its halves, and the other steps. */
  readonly layout?: (Halves & { readonly others: string }) | undefined;
}

/** Case and padding are the translator's to choose. */
function shapesValue(step: Step): boolean {
  const row = isCall(step) ? formatterRow(step.name) : undefined;
  return !row || !!kindTaken(row) || row.takes === "list";
}

function halvesOf(step: Step): Halves | undefined {
  if (isCall(step)) {
    const [day, time] = [step.name === "date", step.name === "time"];
    return day || time ? { day, time } : undefined;
  }
  const { text, showsDate, showsNumber, word, unquoted } = step;
  if (text.length === 1 || !showsDate || showsNumber || word) return undefined;
  return { day: /[dMy]/.test(unquoted), time: /[Hhms]/.test(unquoted) };
}

function halvesOfIntl(step: IntlStep): Halves | undefined {
  const isDate = step.kind === "named" ? /^datetime$/i.test(step.name) : step.kind === "date";
  if (!isDate) return undefined;
  const names = Object.keys(step.options).join();
  const time = /hour|minute|second|timeStyle/.test(names);
  return { day: !time || /day|month|year|dateStyle/.test(names), time };
}

function outline<Each>(
  text: string,
  steps: readonly Each[],
  halves: (step: Each) => Halves | undefined,
  spell: (step: Each) => string,
): FormatOutline {
  const shown = steps.map(halves).find(Boolean);
  const others = steps.flatMap((step) => (halves(step) ? [] : spell(step))).join("|");
  return { text, meaning: steps.map(spell).join("|"), layout: shown && { ...shown, others } };
}

function spellStep(step: Step): string {
  if (!isCall(step)) return step.text;
  const args = step.args.map((each) => (typeof each === "string" ? each : `<${each.path}>`));
  return `${step.name}(${args.join()})`;
}

/** Undefined for a placeholder that shows no format of its own. */
export function outlineOf(node: PlaceholderNode, settings: Settings): FormatOutline | undefined {
  const { block, format = "", scope, keys, steps } = node;
  if (node.name && !format) return undefined;
  if (steps && keys.length) {
    return outline(format.replace(/\s*([,;:()])\s*/g, "$1"), steps, halvesOfIntl, (step) =>
      JSON.stringify(step),
    );
  }
  if (block) {
    const text = isCounted(block) && block.argument;
    return text ? { text, meaning: text } : undefined;
  }
  // `<.>` takes its block's format.
  if (scope === "current" && !keys.length && !format) return undefined;
  const shaping = chainOf(node, settings).steps.filter(shapesValue);
  return outline(shaping.map(spellStep).join("|"), shaping, halvesOf, spellStep);
}

/** Translators lay a date out anew on purpose. A time in place of a day is a mistake. */
export function agrees({ meaning, layout }: FormatOutline, original: FormatOutline): boolean {
  if (meaning === original.meaning) return true;
  const other = original.layout;
  if (!layout || layout.others !== other?.others) return false;
  return (layout.day && other.day) || (layout.time && other.time);
}
