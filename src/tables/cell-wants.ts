// What a placeholder needs its cell to be read as.
import { isCall, splitChain, type Step } from "../formats/chain";
import { formatterRow } from "../formats/formatters/table";
import type { Pattern } from "../formats/pattern";
import { splitTest } from "../parse/block-heads";
import { comparisonsIn, isCounted, type Argument, type PlaceholderNode } from "../parse/nodes";
import type { Settings } from "../render/types";
import { isNumeric } from "../values/decimal";

export interface Wants {
  readonly number: boolean;
  readonly date: boolean;
  /** The format shows no day, month or year, so a bare time will do. */
  readonly timeOnly: boolean;
  readonly duration: boolean;
  readonly pattern: Pattern | undefined;
  /** It is compared with another cell, so it is a number where it can be one. */
  readonly mayBeNumber?: boolean;
  /** It is tested with `is` against a number, from which a word simply differs. */
  readonly mayBeWord?: boolean;
}

export const NOTHING: Wants = {
  number: false,
  date: false,
  timeOnly: false,
  duration: false,
  pattern: undefined,
};

function wantsOfTest(test: Argument | undefined): Wants {
  const [name, bare] = test ? splitTest(test) : [];
  if (name === "has") return NOTHING;
  if (bare) {
    return {
      ...NOTHING,
      number: isNumeric(bare),
      date: !isNumeric(bare),
      timeOnly: /^\d+:/.test(bare),
      mayBeWord: isNumeric(bare) && name!.startsWith("is"),
    };
  }
  if (typeof test?.operand !== "object") return NOTHING;
  return name!.startsWith("is")
    ? { ...NOTHING, mayBeNumber: true }
    : { ...NOTHING, number: true, date: true, timeOnly: true, duration: true };
}

/** After any other step, the format no longer sees the cell itself. */
function passesCell(step: Step): boolean {
  return isCall(step) && ["default", "or", "trim"].includes(step.name);
}

export function wantsOf({ block, format = "", steps }: PlaceholderNode, settings: Settings): Wants {
  if (steps) {
    const kind = steps[0]?.kind === "named" ? steps[0].name : steps[0]?.kind;
    return { ...NOTHING, number: /^(number|currency|relativetime)$/i.test(kind ?? "") };
  }
  if (block?.kind === "if") return wantsOfTest(block.args?.[0]);
  if (block) return { ...NOTHING, number: isCounted(block) };
  const step = splitChain(format, settings).steps.find((each) => !passesCell(each));
  if (!step) return NOTHING;
  if (isCall(step)) {
    const { takes } = formatterRow(step.name)!;
    return {
      ...NOTHING,
      number: takes === "number",
      date: takes === "date",
      timeOnly: step.name === "time",
      duration: takes === "duration",
    };
  }
  if (step.word) return NOTHING;
  const { showsDate, showsNumber, showsDuration: duration, isStandard, unquoted } = step;
  const date = showsDate && (!isStandard || step.text.length === 1);
  // In a table these three mean dates; taking them for numbers would let a date serial through.
  const number = showsNumber && (!date || (isStandard && !"dfg".includes(step.text)));
  const timeOnly = date && (isStandard ? "tT".includes(step.text) : !/[dMyg]/.test(unquoted));
  return { number, date, timeOnly, duration, pattern: step };
}

/** For the placeholders in a test, a sum or a default. `own` is what their placeholder wants. */
export function* wantsOfInputs(
  { block, format = "", inputs = [], steps }: PlaceholderNode,
  own: Wants,
  settings: Settings,
): Generator<[PlaceholderNode, Wants]> {
  for (const { operand } of block?.kind === "if" ? (block.args ?? []) : []) {
    if (typeof operand === "object") yield [operand, own];
  }
  for (const { condition } of block?.branches ?? []) {
    for (const { subject, test } of condition ? comparisonsIn(condition) : []) {
      yield [subject, wantsOfTest(test)];
      if (typeof test?.operand === "object") yield [test.operand, wantsOfTest(test)];
    }
  }
  const chain = block || steps || !inputs.length ? [] : splitChain(format, settings).steps;
  const takers = chain.flatMap((step) =>
    isCall(step) ? step.args.filter((each) => each.startsWith(settings.open)).map(() => step) : [],
  );
  const firstUse = chain.findIndex((step) => !passesCell(step));
  for (const [index, call] of takers.length === inputs.length ? takers.entries() : []) {
    if (formatterRow(call.name)?.computes) yield [inputs[index]!, { ...NOTHING, number: true }];
    else if (chain.indexOf(call) < firstUse) yield [inputs[index]!, own];
  }
}
