// Parts with tag marks, nested into rich text.
import { defaultLimits } from "../limits";
import { expectFunction, expectObject } from "../options/expect";
import { isObject } from "../resolve/kinds";
import { formatSymbol } from "../resolve/symbols";
import type { Tag } from "../syntax/tags";
import { readValue } from "../values/read-value";
import type { Part, ValuePart } from "./run";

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

/** An element, or a list that holds one. */
export function hasNoText(value: unknown, depth: number = 0): boolean {
  if (!isObject(value) || formatSymbol in value || depth > defaultLimits.nesting) return false;
  return Array.isArray(value)
    ? value.some((item) => hasNoText(item, depth + 1))
    : readValue(value) === undefined;
}

export function append(pieces: unknown[], piece: unknown): void {
  const last = pieces.length - 1;
  if (typeof piece === "string" && typeof pieces[last] === "string") pieces[last] += piece;
  else if (piece !== "") pieces.push(piece);
}

export function assemble(parts: readonly Part[], tags: Tags): unknown[] {
  const outer: unknown[][] = [];
  let pieces: unknown[] = [];
  for (const part of parts) {
    const { tag, value, format } = part as TagPart;
    if (!tag) {
      append(pieces, !format && !/[^ ]/.test(part.text) && hasNoText(value) ? value : part.text);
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
