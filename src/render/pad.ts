// The alignment of a block or an include, which pads its whole result.
import type { PlaceholderNode } from "../parse/nodes";
import { surround } from "./escapes";
import { partCount } from "./parts";
import type { Run } from "./types";

/** Pads all that `write` gives, unless it gives nothing at all. */
export function pad<Text extends string | undefined>(
  { alignment }: PlaceholderNode,
  run: Run,
  write: () => Text,
): Text | string {
  const { growth, parts } = run;
  const firstPart = partCount(run);
  const text = write();
  if (text === undefined || !alignment) return text;
  const padding = " ".repeat(Math.max(Math.abs(alignment) - text.length + run.growth - growth, 0));
  const [before, after] = alignment < 0 ? ["", padding] : [padding, ""];
  const padded = surround(before, text, after, run.settings.escape);
  run.growth += padded.length - text.length - padding.length;
  parts?.pad(firstPart, text, padded, alignment > 0);
  return padded;
}
