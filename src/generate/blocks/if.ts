// The code of `if`. A test brings only the readers that its constant's kind calls for.
import { attempt } from "../../base/errors";
import { spellsNumber } from "../../formats/number-text";
import { branchOf, type Argument, type Condition, type PlaceholderNode } from "../../parse/nodes";
import { isEquality, splitTest, type Test } from "../../parse/states/block-heads";
import { asDateTime } from "../../values/date-time";
import { isNumeric } from "../../values/decimal";
import { asDuration } from "../../values/duration";
import { literal } from "../module-writer";
import type { BlockCode, Body, Place } from "./body";

const OPERATORS: Readonly<Record<Test, string | undefined>> = {
  over: ">",
  under: "<",
  from: ">=",
  upto: "<=",
  is: "===",
  "is not": "!==",
  has: undefined,
};

function kindOfOperand(argument: Argument): "number" | "words" | "any" {
  const { operand } = argument;
  if (typeof operand === "object") return "any";
  const [test, bare] = splitTest(argument);
  const text = operand ?? bare;
  if (attempt(() => asDateTime(text) ?? asDuration(text))) return "any";
  if (operand === undefined) return isNumeric(text) ? "number" : "any";
  return isEquality(test) && !spellsNumber(text) ? "words" : "any";
}

/** A path in a condition may be missing, and a placeholder as an argument may not. */
function operandCode(operand: PlaceholderNode, place: Place, body: Body): string {
  const read = body.read(operand, body.variable(), place);
  return operand.role ? read : body.writer.call("required", read, literal(operand.path));
}

function testCode(argument: Argument, value: string, place: Place, body: Body): string {
  const { writer } = body;
  const { word, operand } = argument;
  const [test, bare] = splitTest(argument);
  const kind = kindOfOperand(argument);
  const isInput = typeof operand === "object";
  const shape = literal({ word, operand: isInput ? { path: operand.path } : operand });
  const comparer = writer.use(
    ({ number: "BESIDE_NUMBER", words: "BESIDE_WORDS", any: "ANY_KIND" } as const)[kind],
  );
  const made = writer.call(
    "compiledTest",
    shape,
    comparer,
    isInput && test === "has" ? writer.use("operandText") : undefined,
  );
  const other = isInput ? operandCode(operand, place, body) : literal(operand ?? bare);
  const slow = `${writer.lazy("test", kind === "any" ? writer.call("inZone", made) : made)}(call, ${value}, ${other})`;
  const operator = OPERATORS[test!];
  // Only a numeral that a double prints as it is can be compared as that double.
  const isQuick = operator && (kind === "words" || (kind === "number" && `${+bare}` === bare));
  if (!isQuick) return slow;
  const [type, constant] = kind === "words" ? ["string", other] : ["number", bare];
  return `(typeof ${value} === "${type}" ? ${value} ${operator} ${constant} : ${slow})`;
}

function truthCode(value: string, { writer, settings }: Body): string {
  return writer.call(settings.strict ? "holdsStrictly" : "isTruthy", value);
}

function conditionCode(condition: Condition, place: Place, body: Body): string {
  if (condition.kind === "test") {
    const { subject, test } = condition;
    const value = body.variable();
    const holds = test ? testCode(test, value, place, body) : truthCode(value, body);
    return `(${value} = ${body.read(subject, value, place)}, ${holds})`;
  }
  const parts = condition.conditions.map((each) => conditionCode(each, place, body));
  return condition.kind === "not"
    ? `!${parts[0]}`
    : `(${parts.join(condition.kind === "and" ? " && " : " || ")})`;
}

export const ifCode: BlockCode = ({ block }, value, place, body) => {
  const { args, branches } = block!;
  const ownCode = (): string =>
    args?.map((each) => testCode(each, value, place, body)).join(" && ") ?? truthCode(value, body);
  const thens = branches.filter(({ label }) => label === "then");
  const cases = (thens.length ? thens : [undefined]).map((branch) => {
    const holds = branch?.condition ? conditionCode(branch.condition, place, body) : ownCode();
    return `${holds} ? ${body.sequence(branch?.nodes ?? [], place)}\n      : `;
  });
  return cases.join("") + body.sequence(branchOf(block, "else")?.nodes ?? [], place);
};
