// The tags of a compiled message.
import type { Tag } from "../../parse/tags";
import { assemble } from "../../render/assemble";
import { NO_TEXT_MARK, type Part, type TagPart } from "../../render/parts";
import { hasOwn } from "../../resolve/kinds";
import { addPiece, finish, type CompiledCall } from "./call";

class TagMark {
  readonly tag: Tag;

  constructor(tag: Tag) {
    this.tag = tag;
  }
}

/** Undefined where the call has no function of this name, and so the tag is what it would be in plain text. */
export function markTag(call: CompiledCall, name: string, kind: Tag["kind"]): string | undefined {
  return call.tags && hasOwn(call.tags, name)
    ? addPiece(call, new TagMark({ name, kind }))
    : undefined;
}

export function finishTagged(call: CompiledCall, text: string): string | unknown[] {
  const pieces = finish(call, text);
  if (typeof pieces === "string") return pieces;
  const parts = pieces.flatMap((piece): Part | TagPart | Part[] => {
    if (piece instanceof TagMark) return { type: "text", text: "", tag: piece.tag };
    if (typeof piece === "string") return { type: "text", text: piece };
    return [NO_TEXT_MARK, { type: "value", path: "", format: undefined, value: piece, text: "" }];
  });
  return assemble(parts, call.tags!);
}
