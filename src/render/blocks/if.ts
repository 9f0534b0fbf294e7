// `if`: a branch by the value's truth, or by tests on it.
import { quote } from "../../errors";
import { unwrap } from "../../formats/apply-steps";
import { invalidFormat, spendSteps } from "../../formats/context";
import { splitTest, type TESTS } from "../../parse/block-heads";
import type { Argument } from "../../parse/nodes";
import { compare, isTruthy } from "../../values/compare";
import { asDateTime } from "../../values/date-time";
import { isNumeric } from "../../values/decimal";
import { isNumber, readValue } from "../../values/read-value";
import { invalidValue } from "../../values/value-errors";
import { readInputValue } from "../inputs";
import { render, sequenceFor } from "../render";
import type { Binder, Run, Sequence, Site, Writing } from "../types";

const PASSES: Readonly<Record<(typeof TESTS)[number], (order: number) => boolean>> = {
  over: (order) => order > 0,
  under: (order) => order < 0,
  from: (order) => order >= 0,
  upto: (order) => order <= 0,
  is: (order) => order === 0,
};

/** Refuses a bare operand that is neither a number nor a date. */
export function requireOperand(bare: string): string {
  return isNumeric(bare) || asDateTime(bare)
    ? bare
    : invalidFormat(bare, "is no number or ISO date; put text in quotes");
}

// Reading both sides costs about this many list items.
const STEPS_PER_TEST = 4;

type Test = (value: unknown, run: Run) => boolean;

function bindTest(argument: Argument, binder: Binder): Test {
  const { operand } = argument;
  const [test, bare] = splitTest(argument);
  const input = typeof operand === "object" ? binder.lookUp(operand) : undefined;
  const isQuoted = typeof operand === "string";
  const against = input ? quote(input.node.path) : isQuoted ? "quoted text" : bare;
  return (value, run) => {
    const other = input ? readInputValue(input, run) : (operand ?? requireOperand(bare));
    spendSteps(run, STEPS_PER_TEST);
    if (value === undefined || value === null || other === null) return false;
    const plain = unwrap(value, run);
    const text = isNumber(plain) ? undefined : readValue(plain);
    const areTexts = test === "is" && typeof text === "string" && typeof other === "string";
    // Quoted text is compared as text, so "007" is not "7".
    if (areTexts && isQuoted) return text === other;
    const order =
      isQuoted && isNumber(plain) ? undefined : compare(plain, unwrap(other, run), run.settings);
    if (order !== undefined) return PASSES[test!](order);
    return areTexts && input
      ? false
      : invalidValue(`a value of the same kind as ${against}`, value);
  };
}

export function bindIf(site: Site): Writing {
  const { node, binder } = site;
  const tests = node.block!.args?.map((argument) => bindTest(argument, binder));
  const then = sequenceFor(site, "then");
  const otherwise = sequenceFor(site, "else");

  function choose(value: unknown, run: Run): Sequence | undefined {
    const holds = tests ? tests.every((test) => test(value, run)) : isTruthy(value);
    return holds ? then : otherwise;
  }

  function write(value: unknown, run: Run): string {
    const branch = choose(value, run);
    return branch ? render(branch, run) : "";
  }

  return { write, takesMissing: true, choose };
}
