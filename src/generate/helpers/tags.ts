// The tags of a compiled message.
import { assemble } from "../../render/assemble";
import { NO_TEXT_MARK, type Part } from "../../render/run";
import { hasOwn } from "../../resolve/kinds";
import type { Tag } from "../../syntax/tags";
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
  const parts = pieces.flatMap((piece): object => {
    if (piece instanceof TagMark) return piece;
    return typeof piece === "string" ? { text: piece } : [NO_TEXT_MARK, { value: piece }];
  });
  return assemble(parts as Part[], call.tags!);
}
