// Parts with tag marks, nested into rich text.
import { expectFunction, expectObject } from "../expect";
import { NO_TEXT_MARK, type Part, type TagPart } from "./parts";
import type { Tags } from "./types";

export function tagNames(tags: Tags): string[] {
  const names = Object.keys(expectObject(tags, "tags"));
  for (const name of names) expectFunction(tags[name], `tags.${name}`);
  return names;
}

export function append(pieces: unknown[], piece: unknown): void {
  const last = pieces.length - 1;
  if (last >= 0 && typeof piece === "string" && typeof pieces[last] === "string") {
    pieces[last] += piece;
  } else if (piece !== "") pieces.push(piece);
}

export function assemble(parts: readonly (Part | TagPart)[], tags: Tags): unknown[] {
  const outer: unknown[][] = [];
  let pieces: unknown[] = [];
  let previous: Part | undefined;
  for (const part of parts) {
    const hasNoText = previous === NO_TEXT_MARK && part.type === "value";
    previous = part;
    if (!("tag" in part)) {
      append(pieces, hasNoText ? part.value : part.text);
      continue;
    }
    const { tag } = part;
    if (tag.kind !== "close") {
      outer.push(pieces);
      pieces = [];
    }
    if (tag.kind !== "open") {
      const element = tags[tag.name]!(pieces);
      append((pieces = outer.pop()!), element);
    }
  }
  return pieces;
}
