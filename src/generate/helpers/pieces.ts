// What a block has written, where under `tags` a mark stands for each value.
import { PIECE, type CompiledCall } from "./call";

/** The text with each value in the place of its mark, and `other` for a tag or an element. `text` is the last that was written. */
export function spelt({ pieces }: CompiledCall, text: string, other: string = ""): string {
  if (!pieces) return text;
  const [first, ...rest] = text.split(PIECE);
  const own = pieces.slice(pieces.length - rest.length);
  return own.reduce<string>(
    (all, piece, at) => all + (typeof piece === "string" ? piece : other) + rest[at],
    first!,
  );
}

/** For a block with no tag inside, and no escape. */
export function alignBlock(call: CompiledCall, text: string, alignment: number): string {
  const padding = " ".repeat(Math.max(Math.abs(alignment) - spelt(call, text).length, 0));
  return alignment < 0 ? text + padding : padding + text;
}

/** Under `trimBlocks`, a block that writes nothing takes its line with it. */
export function onLine(call: CompiledCall, text: string, before: string, after: string): string {
  return spelt(call, text, PIECE) ? before + text + after : text;
}
