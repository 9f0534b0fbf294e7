// The tags of a compiled message.
import type { Tag } from "../../parse/tags";
import { assemble } from "../../render/assemble";
import { NO_TEXT_MARK, type Part, type TagPart } from "../../render/parts";
import { hasOwn } from "../../resolve/kinds";
import { missingValue } from "../../resolve/missing-value";
import { addPiece, PIECE, type CompiledCall } from "./call";
import type { Finish } from "./finish";
import { readRoot } from "./read";
import { writePlain } from "./values";

/** Undefined where the call has no function of this name, and so the tag is what it would be in plain text. */
export function markTag(
  call: CompiledCall,
  name: string,
  kind: Tag["kind"],
  attribute?: string,
): string | undefined {
  return call.tags && hasOwn(call.tags, name)
    ? addPiece(call, { type: "text", text: "", tag: { name, kind, attribute } })
    : undefined;
}

/** Between angle brackets, a tag that the call has no function for is a placeholder. */
export function writeTagAsValue(
  call: CompiledCall,
  data: unknown,
  path: string,
  finish?: Finish,
): string {
  const value = readRoot(data, path.split("."), path);
  if (value === undefined) throw missingValue(path, "; if it is a tag, give its function in tags");
  return writePlain(call, value, path, finish);
}

export function finishTagged({ pieces, tags }: CompiledCall, text: string): string | unknown[] {
  if (!pieces) return text;
  const parts = text.split(PIECE).flatMap((each, index): (Part | TagPart)[] => {
    const piece = pieces[index] ?? "";
    const own: (Part | TagPart)[] =
      typeof piece === "string"
        ? [{ type: "text", text: piece }]
        : "tag" in piece
          ? [piece]
          : [NO_TEXT_MARK, piece];
    return [{ type: "text", text: each }, ...own];
  });
  return assemble(parts, tags!);
}
