// Infers the kind of a value at each step of a format, from the signatures.
import { computes, kindTaken, type FormatterRow } from "../../formats/formatters/table";
import { isCall, type CallStep, type Step } from "../../formats/step";
import { ANY, type Form, type Kind } from "./kinds";

/** The form of the number that a step takes from the data: its argument, or each item that it adds up. */
export type OperandForm = (call: CallStep, value: Kind) => Form | undefined;

function madeText(step: Step, { of, isList, made }: Kind): Kind {
  const row = isCall(step) ? step.row : undefined;
  const isWords = of === "text" || of === "boolean";
  let spells = made?.spells ?? (isWords ? "nothing" : of === "any" ? "anything" : "its value");
  if (!row) spells = "its value";
  else if (row.takes !== "text") spells = "nothing";
  // A step that trims or rewrites may leave a number of any text.
  else if ((row.effect ?? "keeps") === "keeps" && spells === "nothing") spells = "anything";
  return {
    of: "text",
    isList: isList && isCall(step) && !!(step.mapsItems ?? kindTaken(row)),
    made: { by: step, spells },
  };
}

function formOfSum(
  call: CallStep,
  row: FormatterRow,
  value: Kind,
  operandForm: OperandForm,
): Form | undefined {
  const [argument] = call.args;
  if (row.takes === "date") return "integer";
  if (!computes(row)) return operandForm(call, value);
  if (row.args[0] === "position") {
    return value.form === "integer" || Number(argument ?? 0) <= 0 ? "integer" : undefined;
  }
  const divides = row.fails === "zero";
  const constant = typeof argument === "string" ? (divides ? 1 / +argument : +argument) : undefined;
  const fromData = divides ? undefined : operandForm(call, value);
  const operand =
    constant === undefined ? fromData : Number.isInteger(constant) ? "integer" : "fraction";
  const forms = [value.form, operand];
  if (forms.every((form) => form === "integer")) return "integer";
  const keepsFraction =
    row.args[0] === "addend" && forms.includes("integer") && forms.includes("fraction");
  return keepsFraction ? "fraction" : undefined;
}

function formOfDate({ takes, fails, goesBy }: FormatterRow, { form }: Kind): Form | undefined {
  if (goesBy) return form;
  if (takes !== "date" || fails !== "no-instant") return "instant";
  return form === "day" ? "day" : "zoned";
}

function kindAfter(step: Step, kind: Kind, operandForm: OperandForm): Kind {
  if (!isCall(step)) return madeText(step, kind);
  const { row } = step;
  if (!row) return ANY;
  const { takes, gives, keepsLists } = row;
  if (gives === "same" || (keepsLists && kind.isList)) return kind;
  if (gives === "text" || gives === "markup") return madeText(step, kind);
  if (gives === "list") return { of: "text", isList: true };
  const form =
    gives === "number"
      ? formOfSum(step, row, kind, operandForm)
      : gives === "date"
        ? formOfDate(row, kind)
        : undefined;
  return { of: gives, isList: kind.isList && takes !== "list", form };
}

/** The kind that each step gets, and then the kind that the last one gives. */
export function kindsThrough(
  steps: readonly Step[],
  first: Kind,
  operandForm: OperandForm = () => undefined,
): Kind[] {
  const kinds = [first];
  for (const step of steps) kinds.push(kindAfter(step, kinds.at(-1)!, operandForm));
  return kinds;
}
