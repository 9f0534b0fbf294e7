import type * as Jsonc from "jsonc-parser";
import { loadJsonc } from "../../files/libraries";
import type { Dialect, Spot } from "./types";

function toSpot({ type, offset, length, children = [], value }: Jsonc.Node): Spot {
  const span = { start: offset, end: offset + length, isFlow: true };
  const isList = type === "array";
  if (!isList && type !== "object") return { ...span, isEmpty: value === "" || value === null };
  const entries = children.map((child, index) => ({
    name: isList ? `${index}` : (child.children![0]!.value as string),
    start: child.offset,
    end: child.offset + child.length,
    value: toSpot(isList ? child : child.children![1]!),
  }));
  return { ...span, entries, isList };
}

export const jsonDialect: Dialect = {
  parse(text) {
    const root = loadJsonc().parseTree(text, [], {
      allowTrailingComma: true,
      allowEmptyContent: true,
    });
    return root && toSpot(root);
  },
  isFlow: true,
  spell: (text) => JSON.stringify(text),
  spellName: (name) => JSON.stringify(name),
};
