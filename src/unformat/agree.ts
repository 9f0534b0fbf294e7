// One value for each path, which every placeholder and block on that path agrees with.
import { ValueFormatError } from "../base/errors";
import { spendSteps } from "../formats/context";
import { numberMarks } from "../locale/number-marks";
import { zoneOf } from "../locale/zone";
import { isCounted } from "../parse/blocks";
import type { Field, Run } from "../render/types";
import { isNumeric } from "../values/decimal";
import { countBlanks } from "./block-padding";
import { REVERSALS } from "./blocks";
import { isWholeDate, mergeFields, toInstant } from "./date-fields";
import { foldSpaces } from "./fold";
import { valuesOf } from "./number-reader";
import type { Frame } from "./search";

// Weighing a path's candidates costs about this many steps of the search.
const STEPS_PER_FRAME = 10;

function* candidates(frames: readonly Frame[], run: Run): Generator<unknown> {
  const values = frames.flatMap(({ reading }) => (reading ? [reading.value] : []));
  const texts = values.filter((value) => typeof value === "string");
  const typed = values.filter((value) => typeof value !== "string");
  const isCount = frames.some(
    ({ element }) =>
      element.kind === "choice" &&
      (isCounted(element.field.node.block) ||
        element.field.node.block!.args?.some(({ operand }) => operand === undefined)),
  );
  yield* typed;
  if (isCount || typed.length) {
    const { decimal } = numberMarks(run.settings.locale);
    const numerals = texts.map((text) => foldSpaces(text).replace(decimal, ".").toLowerCase());
    for (const numeral of numerals.filter(isNumeric)) yield* valuesOf(numeral, run.settings.limits);
  }
  yield* texts;
  // 1.449 shows as 1.4 and as 1.45, and 1.45 itself would show as 1.5.
  for (const value of typed) {
    if (typeof value === "number") yield +(value * (1 - 1e-13)).toPrecision(15);
  }
  for (const { element, option } of frames) {
    if (element.kind !== "choice") continue;
    const block = element.field.node.block!;
    const { branch } = element.branches[option]!;
    yield* REVERSALS[block.kind].implied(block, branch, run.settings.limits);
  }
}

function fits({ element, option, reading }: Frame, value: unknown, run: Run): boolean {
  if (element.kind === "stretch") {
    return Object.is(reading!.value, value) || element.reader!.writes(value, reading!.text, run);
  }
  if (value === null && isCounted(element.field.node.block)) return false;
  try {
    return element.field.choose!(value, run) === element.branches[option]!.sequence;
  } catch (error) {
    if (error instanceof ValueFormatError) return false;
    throw error;
  }
}

/** The value that all these frames of one path agree on; undefined if there is none. */
export function agree(frames: readonly Frame[], run: Run): unknown {
  spendSteps(run, frames.length * STEPS_PER_FRAME);
  // A date may be spread over placeholders, as in `<At:d> <At:t>`.
  const merged = mergeFields(frames.flatMap(({ reading }) => reading?.fields ?? []));
  const date = merged && isWholeDate(merged) && toInstant(merged, zoneOf(run.settings.timeZone));
  if (date && frames.every((frame) => frame.reading?.fields || fits(frame, date, run))) return date;
  for (const value of candidates(frames, run)) {
    spendSteps(run, frames.length);
    if (frames.every((frame) => fits(frame, value, run))) return value;
  }
  return undefined;
}

/** Whether each aligned block on the walk is padded just as rendering would pad it. */
export function paddingFits(frames: readonly Frame[], text: string): boolean {
  const open: { pads: Field; start: number; growth: number; blanks: number }[] = [];
  let growth = 0;
  for (const { element, start, option, reading } of frames) {
    if (element.kind === "choice") continue;
    const { pads } = element;
    const blanks = pads ? countBlanks(text.slice(start, option)) : (reading!.blanks ?? 0);
    if (blanks === undefined) return false;
    const isStart = pads && open.at(-1)?.pads !== pads;
    if (isStart) open.push({ pads, start, growth, blanks: 0 });
    growth += option - start - blanks - (reading?.text.length ?? 0);
    const block = open.at(-1);
    if (block) block.blanks += blanks;
    if (!pads || isStart) continue;
    open.pop();
    const length = option - block!.start - (growth - block!.growth);
    const width = Math.abs(pads.node.alignment);
    if (block!.blanks ? length !== width : length < width) return false;
  }
  return true;
}
