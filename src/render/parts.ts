// A result in pieces.
import type { Tag } from "../parse/tags";

export interface TextPart {
  type: "text";
  text: string;
}

export interface ValuePart {
  type: "value";
  path: string;
  format: string | undefined;
  /** As found in the data. */
  value: unknown;
  /** Formatted, aligned and escaped; empty for an object with no text form. */
  text: string;
}

export type Part = TextPart | ValuePart;

/** Among the parts of rich text, where a tag stands. */
export interface TagPart extends TextPart {
  readonly tag: Tag;
}

/** Stands before the part of a value with no text form, which rich text passes through. */
export const NO_TEXT_MARK: NoTextMark = { type: "text", text: "", hasNoText: true };

interface NoTextMark extends TextPart {
  readonly hasNoText: true;
}

/** The mark may be that of another copy of the package. */
export function isNoTextMark(part: Part): boolean {
  return "hasNoText" in part;
}

export function emitText({ parts }: { readonly parts: Part[] | undefined }, text: string): string {
  if (parts !== undefined && text) parts.push({ type: "text", text });
  return text;
}

/** Moves the part at `from`, if the last is there, back to `to`. It is text that could be settled only after what follows it. */
export function movePart(parts: Part[], from: number, to: number): void {
  if (parts.length === from) return;
  const moved = parts[from]!;
  for (let at = from; at > to; at--) parts[at] = parts[at - 1]!;
  parts[to] = moved;
}

/** Joins neighbouring text and drops empty text. */
export function tidyParts(parts: readonly Part[]): Part[] {
  const tidy: Part[] = [];
  for (const part of parts) {
    const last = tidy.at(-1);
    if (part.type === "text" && last?.type === "text") last.text += part.text;
    else if (part.type === "value" || part.text) tidy.push(part);
  }
  return tidy;
}
