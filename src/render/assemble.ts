// Parts with tag marks, nested into rich text.
import { quote } from "../base/errors";
import { expectFunction, expectObject } from "../base/expect";
import { invalidValue } from "../values/value-errors";
import { keyGiver, type KeyGiver } from "./elements";
import { isNoTextMark, type Part, type TagPart } from "./parts";
import type { Attributes, Tags } from "./types";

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

/** The pieces inside one tag, or outside all. */
interface Level {
  readonly pieces: unknown[];
  readonly attributes?: Attributes;
  keyed?: KeyGiver;
}

export function assemble(parts: readonly (Part | TagPart)[], tags: Tags): unknown[] {
  const outer: Level[] = [];
  let level: Level = { pieces: [] };
  let attributes: [string, string][] = [];
  let isMarked = false;

  function add(element: unknown, name: string): void {
    append(level.pieces, (level.keyed ??= keyGiver(tags))(element, name));
  }

  for (const part of parts) {
    const isElement = part.type === "value" && isMarked;
    const attribute = attributes.at(-1);
    isMarked = isNoTextMark(part);
    if ("tag" in part) {
      const { name, kind, attribute: started } = part.tag;
      if (started) {
        attributes.push([started, ""]);
        continue;
      }
      if (kind !== "close") {
        outer.push(level);
        level = { pieces: [], attributes: Object.fromEntries(attributes) };
        attributes = [];
      }
      if (kind !== "open") {
        const element = tags[name]!(level.pieces, level.attributes!);
        level = outer.pop()!;
        add(element, `<${name}>`);
      }
    } else if (attribute) {
      // The marks of `isolate` would break a URL.
      attribute[1] += isElement
        ? invalidValue(`text for ${quote(part.path)} in an attribute`, part.value)
        : part.text.replace(/[\u2068\u2069]/g, "");
    } else if (isElement) add(part.value, part.path);
    else append(level.pieces, part.text);
  }
  return level.pieces;
}
