// A format whose arguments include placeholders, as in `currency(<Currency>)`.
import { isCounted, type PlaceholderNode } from "../parse/nodes";
import { isCall, splitChain, unknownFormat, type Chain } from "./chain";
import { invalidFormat, type FormatRules } from "./context";

/** The format with each placeholder replaced by a quoted argument. */
export function fillInputs(
  format: string,
  inputs: readonly PlaceholderNode[],
  source: string,
  valueAt: (index: number) => string,
): string {
  const start = source.indexOf(format, inputs.at(-1)!.end - format.length);
  let filled = "";
  let done = start;
  for (const [index, input] of inputs.entries()) {
    filled += `${source.slice(done, input.start)}"${valueAt(index).replace(/["\\]/g, "\\$&")}"`;
    done = input.end;
  }
  return filled + source.slice(done, start + format.length);
}

/** Stands for a value that is not known yet. */
export const UNKNOWN_INPUT = "\0";

/** The format that a placeholder applies in our syntax: for a plural, the one in its parentheses. Empty for none. */
export function ownFormatOf({ block, format, steps }: PlaceholderNode): string {
  return (block ? isCounted(block) && block.argument : !steps && format) || "";
}

/** That format, as it can be judged without data. */
export function formatWithoutData(node: PlaceholderNode, source: string): string {
  const written = ownFormatOf(node);
  return written && node.inputs
    ? fillInputs(written, node.inputs, source, () => UNKNOWN_INPUT)
    : written;
}

/** Refuses a placeholder that no formatter takes, since its value would then be read as a format. */
export function requireCalls(format: string, rules: FormatRules): void {
  for (const step of splitChain(format, rules).steps) {
    if (isCall(step) || !step.text.includes(UNKNOWN_INPUT)) continue;
    if (step.word) throw unknownFormat(step, rules);
    invalidFormat(
      step.text.split("(")[0]!,
      "is no named formatter, and only those take a placeholder",
    );
  }
}

/** For each placeholder in a format, the index of the step that it is an argument of. */
export function stepsOfInputs({ steps }: Chain): number[] {
  return steps.flatMap((step, index) =>
    isCall(step) ? step.args.filter((each) => each === UNKNOWN_INPUT).map(() => index) : [],
  );
}
