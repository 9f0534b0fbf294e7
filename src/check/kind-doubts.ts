// What a field of its declared kind can take, and yet is seldom meant.
import { quote } from "../errors";
import { isCall, type Chain, type Step } from "../formats/chain";
import { builtInRow, givesDefault } from "../formats/formatters/table";
import { stepsOfInputs } from "../formats/inputs";
import { splitTest } from "../parse/block-heads";
import type { Argument, PlaceholderNode } from "../parse/nodes";
import type { Settings } from "../render/types";
import { asDateTime } from "../values/date-time";
import { describe, type Kind } from "./kinds";

const FORMAT_DOUBTS: Partial<Record<Kind["of"], [RegExp, (format: string) => string]>> = {
  number: [
    /^[dD]$/,
    (format) => `For a number, ${format} means digits, and refuses a fraction; write 0 or N0`,
  ],
  text: [/^[ (+]*#[-# ()]*$/, () => "A # drops a leading zero; write 0 for each digit"],
  duration: [
    /^(mm|ss|%[ms])$/,
    (format) => `${format} is only a part of the duration, as 30 is of 1:30; write words`,
  ],
};

export function doubtAboutFormat(
  { format = "", block }: PlaceholderNode,
  { of }: Kind,
): string | undefined {
  const [shape, doubt] = (!block && FORMAT_DOUBTS[of]) || [];
  return shape?.test(format) ? doubt!(format) : undefined;
}

/** Whether it writes a number, a date or a duration as text. */
function isLook(step: Step, settings: Settings): boolean {
  const row = isCall(step) && builtInRow(step, settings);
  return row === false || (!!row?.takes && !row.computes && !row.effect);
}

/** A field that stands in for an empty one misses the steps before it, and must fit those after it. */
export function doubtAboutFallback(
  node: PlaceholderNode,
  chain: Chain | undefined,
  kindOf: (node: PlaceholderNode) => Kind,
  settings: Settings,
): string | undefined {
  if (!chain || node.block) return undefined;
  const own = kindOf(node).of;
  for (const [index, at] of stepsOfInputs(chain).entries()) {
    const [step, input] = [chain.steps[at]!, node.inputs![index]];
    if (!input || !isCall(step) || !givesDefault(step, settings)) continue;
    const { of } = kindOf(input);
    const before = chain.steps.slice(0, at).findLast((each) => isLook(each, settings));
    if (before && of === own && of !== "text" && of !== "any") {
      return `${quote(input.path)} would be shown without ${before.text}; put ${step.name}(…) first`;
    }
    const after = !before && chain.steps.slice(at).find((each) => isLook(each, settings));
    if (after && of !== own && ![of, own].some((each) => each === "any" || each === "text")) {
      return `${quote(input.path)} is ${describe({ of, isList: false })}, and would not fit ${after.text}`;
    }
  }
  return undefined;
}

export function doubtAboutTest(
  subject: PlaceholderNode,
  argument: Argument,
  { of }: Kind,
): string | undefined {
  const { operand = splitTest(argument)[1] } = argument;
  if (operand === "" && /^is/.test(argument.word)) {
    return `A field with no value is not ""; to test for either, write if ${argument.word === "is" ? "not " : ""}${subject.path}`;
  }
  if (typeof operand !== "string" || of !== "date") return undefined;
  // A field of the kind `date` may hold just a time or a month, though few do.
  const { extent = "whole" } = asDateTime(operand) ?? {};
  return extent === "whole" || extent === "date"
    ? undefined
    : `${quote(operand)} is only a ${extent}, which a whole date cannot be compared with; write one such as 2026-03-14 or 2026-03-14T15:00`;
}
