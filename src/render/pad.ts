// The alignment of a block or an include, which pads its whole result.
import type { PlaceholderNode } from "../parse/nodes";
import { surround } from "./escapes";
import type { Part } from "./parts";
import type { Run } from "./types";

/** Puts padding into the part that holds the quote which it went inside of, or else beside them all. */
function padParts(
  parts: Part[],
  from: number,
  text: string,
  padded: string,
  isBefore: boolean,
): void {
  const added = padded.length - text.length;
  const isBeside = isBefore ? padded.endsWith(text) : padded.startsWith(text);
  if (isBeside) {
    const padding = isBefore ? padded.slice(0, added) : padded.slice(text.length);
    parts.splice(isBefore ? from : parts.length, 0, { type: "text", text: padding });
    return;
  }
  const written = parts.slice(from).filter((part) => part.text);
  const part = written.at(isBefore ? 0 : -1)!;
  const at = isBefore ? 1 : part.text.length - 1;
  part.text = part.text.slice(0, at) + " ".repeat(added) + part.text.slice(at);
}

/** Pads all that `write` gives, unless it gives nothing at all. */
export function pad<Text extends string | undefined>(
  { alignment }: PlaceholderNode,
  run: Run,
  write: () => Text,
): Text | string {
  const { growth, parts } = run;
  const firstPart = parts?.length ?? 0;
  const text = write();
  if (text === undefined || !alignment) return text;
  const padding = " ".repeat(Math.max(Math.abs(alignment) - text.length + run.growth - growth, 0));
  const [before, after] = alignment < 0 ? ["", padding] : [padding, ""];
  const padded = surround(before, text, after, run.settings.escape);
  run.growth += padded.length - text.length - padding.length;
  if (parts) padParts(parts, firstPart, text, padded, alignment > 0);
  return padded;
}
