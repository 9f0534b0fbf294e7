// A result in pieces.
import type { Format, FormatRun } from "../formats/context";
import type { Tag } from "../parse/tags";
import { isObject, isUsersKey } from "../resolve/kinds";
import { formatMethodOf, isPresent, readValue } from "../values/read-value";
import type { Trusted } from "../values/trusted";
import { isNoTextError } from "../values/value-errors";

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

/** An element, as rich text has them. Knowing one at sight saves the making of an error. */
function isBareObject(value: object): boolean {
  return !isUsersKey(value, "toString") && !formatMethodOf(value) && readValue(value) === undefined;
}

/** The parts of one render, as they are written. A bundle that gives only text has none of this. */
export class Parts {
  readonly all: Part[] = [];

  /** Moves the part at `from`, if the last is there, back to `to`. It is text that could be settled only after what follows it. */
  move(from: number, to: number): void {
    const { all } = this;
    if (all.length === from) return;
    const moved = all[from]!;
    for (let at = from; at > to; at--) all[at] = all[at - 1]!;
    all[to] = moved;
  }

  hasElementFrom(start: number): boolean {
    return this.all.slice(start).some(isNoTextMark);
  }

  /** Puts padding into the part that holds the quote which it went inside of, or else beside them all. */
  pad(from: number, text: string, padded: string, isBefore: boolean): void {
    const { all } = this;
    const added = padded.length - text.length;
    const isBeside = isBefore ? padded.endsWith(text) : padded.startsWith(text);
    if (isBeside) {
      const padding = isBefore ? padded.slice(0, added) : padded.slice(text.length);
      all.splice(isBefore ? from : all.length, 0, { type: "text", text: padding });
      return;
    }
    const written = all.slice(from).filter((part) => part.text);
    const part = written.at(isBefore ? 0 : -1)!;
    const at = isBefore ? 1 : part.text.length - 1;
    part.text = part.text.slice(0, at) + " ".repeat(added) + part.text.slice(at);
  }

  /** Gives a value's text. A part can also carry an element or a buffer, which has a value and no text. */
  show(format: Format, value: unknown, run: FormatRun): string | Trusted {
    const { text, onlyFallsBack } = format.chain;
    const mayPass = isObject(value) && (!text || (onlyFallsBack && isPresent(value)));
    if (!mayPass) return format.write(value, run);
    try {
      if (format.bare !== "value" || !isBareObject(value)) return format.write(value, run);
    } catch (error) {
      if (!isNoTextError(error)) throw error;
    }
    this.all.push(NO_TEXT_MARK);
    return "";
  }
}

interface Collecting {
  readonly parts: Parts | undefined;
}

export function emitText({ parts }: Collecting, text: string): string {
  if (parts !== undefined && text) parts.all.push({ type: "text", text });
  return text;
}

/** Where the next part will stand. */
export function partCount({ parts }: Collecting): number {
  return parts?.all.length ?? 0;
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
