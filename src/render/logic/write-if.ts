import { quote } from "../../errors";
import { invalidFormat, spendSteps } from "../../formats/context";
import type { TESTS } from "../../syntax/logic-states";
import type { Argument } from "../../syntax/nodes";
import { compare, isTruthy } from "../../values/compare";
import { isNumeric } from "../../values/decimal";
import { asMoment } from "../../values/moment";
import { isNumber, readValue } from "../../values/read-value";
import { invalidValue } from "../../values/value-errors";
import type { Field, Sequence } from "../field";
import { render } from "../render";
import type { Run } from "../run";
import { readInputValue } from "./inputs";

const PASSES: Readonly<Record<(typeof TESTS)[number], (order: number) => boolean>> = {
  over: (order) => order > 0,
  under: (order) => order < 0,
  from: (order) => order >= 0,
  upto: (order) => order <= 0,
  is: (order) => order === 0,
};

/** `over 100` as its test and its bare operand. */
export function splitTest({ word }: Argument): [test: keyof typeof PASSES, bare: string] {
  const [test, ...rest] = word.split(/\s+/);
  return [test as keyof typeof PASSES, rest.join(" ")];
}

/** Refuses a bare operand that is neither a number nor a date. */
export function requireOperand(bare: string): string {
  return isNumeric(bare) || asMoment(bare)
    ? bare
    : invalidFormat(bare, "is no number or ISO date; put text in quotes");
}

// Reading both sides costs about this many list items.
const STEPS_PER_TEST = 4;

function passes(value: unknown, argument: Argument, run: Run): boolean {
  const { operand } = argument;
  const [test, bare] = splitTest(argument);
  const other =
    typeof operand === "object" ? readInputValue(operand, run) : (operand ?? requireOperand(bare));
  spendSteps(run, STEPS_PER_TEST);
  if (value === undefined || value === null || other === null) return false;
  const plain = run.settings.formatting.unwrap(value, run);
  const text = isNumber(plain) ? undefined : readValue(plain);
  // Quoted text is compared as text, so "007" is not "7".
  if (test === "is" && typeof operand === "string" && typeof text === "string") {
    return text === operand;
  }
  const isUnlike = typeof operand === "string" && isNumber(plain);
  const order = isUnlike
    ? undefined
    : compare(plain, run.settings.formatting.unwrap(other, run), run.settings);
  if (order !== undefined) return PASSES[test](order);
  if (test === "is" && operand && typeof text === "string" && typeof other === "string") {
    return false;
  }
  const against =
    operand === undefined
      ? bare
      : typeof operand === "string"
        ? "quoted text"
        : quote(operand.path);
  return invalidValue(`a value of the same kind as ${against}`, value);
}

/** Undefined where the branch is left out. */
export function chooseByTest(
  { node, branches }: Field,
  value: unknown,
  run: Run,
): Sequence | undefined {
  const tests = node.block!.args;
  const holds = tests ? tests.every((test) => passes(value, test, run)) : isTruthy(value);
  return branches!.byKeyword.get(holds ? "then" : "else");
}

export function writeIf(field: Field, value: unknown, run: Run): string {
  const branch = chooseByTest(field, value, run);
  return branch ? render(branch, run) : "";
}
