// Parts with tag marks, nested into rich text.
import { expectFunction, expectObject } from "../options/expect";
import type { Tag } from "../syntax/tags";
import { NO_TEXT_MARK, type Part, type ValuePart } from "./run";

/** A function for each tag. `children` is what stands inside it, already made rich. */
export type Tags<Element = unknown> = Readonly<
  Record<string, (children: (string | Element)[]) => Element>
>;

export type TagPart = ValuePart & { readonly tag?: Tag };

export function tagNames(tags: Tags): string[] {
  const names = Object.keys(expectObject(tags, "tags"));
  for (const name of names) expectFunction(tags[name], `tags.${name}`);
  return names;
}

export function append(pieces: unknown[], piece: unknown): void {
  const last = pieces.length - 1;
  if (typeof piece === "string" && typeof pieces[last] === "string") pieces[last] += piece;
  else if (piece !== "") pieces.push(piece);
}

export function assemble(parts: readonly Part[], tags: Tags): unknown[] {
  const outer: unknown[][] = [];
  let pieces: unknown[] = [];
  for (const [index, part] of parts.entries()) {
    const { tag, value } = part as TagPart;
    if (!tag) {
      append(pieces, parts[index - 1] === NO_TEXT_MARK ? value : part.text);
      continue;
    }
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
