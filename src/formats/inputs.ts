// A format whose arguments include placeholders, as in `currency(<Currency>)`.
import { isCounted, type PlaceholderNode } from "../syntax/nodes";
import { isCall, splitChain, unknownFormat } from "./chain";
import { invalidFormat, type FormatSettings } from "./context";

/** The format with each placeholder replaced by a quoted argument. */
export function fillInputs(
  format: string,
  inputs: readonly PlaceholderNode[],
  source: string,
  textOf: (input: PlaceholderNode) => string,
): string {
  const start = source.indexOf(format, inputs.at(-1)!.end - format.length);
  let filled = "";
  let done = start;
  for (const input of inputs) {
    filled += `${source.slice(done, input.start)}"${textOf(input).replace(/["\\]/g, "\\$&")}"`;
    done = input.end;
  }
  return filled + source.slice(done, start + format.length);
}

/** Stands for a value that is not known yet. */
export const UNKNOWN_INPUT = "\0";

/** The format that a placeholder applies, as it can be judged without data: for a plural, the one in its parentheses. */
export function formatWithoutData(
  { block, format, inputs }: PlaceholderNode,
  source: string,
): string | undefined {
  const written = block ? isCounted(block) && block.argument : format;
  if (!written) return undefined;
  return inputs ? fillInputs(written, inputs, source, () => UNKNOWN_INPUT) : written;
}

/** Refuses a placeholder that no formatter takes, since its value would then be read as a format. */
export function requireCalls(format: string, settings: FormatSettings): void {
  for (const step of splitChain(format, settings).steps) {
    if (isCall(step) || !step.text.includes(UNKNOWN_INPUT)) continue;
    if (step.word) throw unknownFormat(step, settings);
    invalidFormat(
      step.text.split("(")[0]!,
      "is no named formatter, and only those take a placeholder",
    );
  }
}
