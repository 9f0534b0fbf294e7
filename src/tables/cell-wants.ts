// What a placeholder needs its cell to be read as.
import { chainOf } from "../formats/chain";
import { computes, formatterRow, kindTaken } from "../formats/formatters/table";
import type { Pattern } from "../formats/pattern";
import { inputsOf, isCall, type Step } from "../formats/step";
import { isCounted, takenBy, testsOf } from "../parse/blocks";
import type { Argument, PlaceholderNode } from "../parse/nodes";
import { splitTest } from "../parse/states/block-heads";
import type { Settings } from "../render/types";
import { isNumeric } from "../values/decimal";

export interface Wants {
  readonly number?: boolean;
  readonly date?: boolean;
  /** The format shows no day, month or year, so a bare time will do. */
  readonly timeOnly?: boolean;
  readonly duration?: boolean;
  readonly pattern?: Pattern | undefined;
  /** It is compared with another cell, so it is a number where it can be one. */
  readonly mayBeNumber?: boolean;
  /** It is tested with `is` against a number, from which a word simply differs. */
  readonly mayBeWord?: boolean;
}

function wantsOfTest(test: Argument | undefined): Wants {
  const [name, bare] = test ? splitTest(test) : [];
  if (name === "has") return {};
  if (bare && isNumeric(bare)) return { number: true, mayBeWord: name!.startsWith("is") };
  if (bare) return { date: true, timeOnly: /^\d+:/.test(bare) };
  if (typeof test?.operand !== "object") return {};
  return name!.startsWith("is")
    ? { mayBeNumber: true }
    : { number: true, date: true, timeOnly: true, duration: true };
}

/** After any other step, the format no longer sees the cell itself. */
function passesCell(step: Step): boolean {
  return isCall(step) && formatterRow(step.name)?.effect === "keeps";
}

export function wantsOf(node: PlaceholderNode, settings: Settings): Wants {
  const { block, steps } = node;
  if (steps) {
    const kind = steps[0]?.kind === "named" ? steps[0].name : steps[0]?.kind;
    return { number: /^(number|currency|relativetime)$/i.test(kind ?? "") };
  }
  if (takenBy(block) === "truth") return wantsOfTest(block!.args?.[0]);
  if (block) return { number: isCounted(block) };
  const step = chainOf(node, settings).steps.find((each) => !passesCell(each));
  if (!step) return {};
  if (isCall(step)) {
    const takes = kindTaken(step.row ?? formatterRow(step.name));
    return takes ? { [takes]: true, timeOnly: step.name === "time" } : {};
  }
  if (step.word) return {};
  const { showsDate, showsNumber, showsDuration: duration, isStandard, unquoted } = step;
  const date = showsDate && (!isStandard || step.text.length === 1);
  // In a table these three mean dates; taking them for numbers would let a date serial through.
  const number = showsNumber && (!date || (isStandard && !"dfg".includes(step.text)));
  const timeOnly = date && (isStandard ? "tT".includes(step.text) : !/[dMyg]/.test(unquoted));
  return { number, date, timeOnly, duration, pattern: step };
}

/** For the placeholders in a test, a sum or a default. `own` is what their placeholder wants. */
export function* wantsOfInputs(
  node: PlaceholderNode,
  own: Wants,
  settings: Settings,
): Generator<[PlaceholderNode, Wants]> {
  for (const { subject, test } of testsOf(node)) {
    const wants = subject === node ? own : wantsOfTest(test);
    yield [subject, wants];
    if (typeof test?.operand === "object") yield [test.operand, wants];
  }
  if (node.block) return;
  const chain = chainOf(node, settings);
  const firstUse = chain.steps.findIndex((step) => !passesCell(step));
  for (const [input, call, parameter] of inputsOf(chain)) {
    if (computes(call.row) || parameter === "count") yield [input, { number: true }];
    else if (parameter === "date") yield [input, { date: true }];
    else if (chain.steps.indexOf(call) < firstUse) yield [input, own];
  }
}
