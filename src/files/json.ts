import type * as Jsonc from "jsonc-parser";
import { invalidFile, lineFinder, withinStack } from "./file-error";
import { loadJsonc } from "./libraries";
import { exactNumber, type Tree } from "./tree";

/** Reads JSON with comments and trailing commas; undefined for none. `firstLine` is the text's line in its file. */
export function readJson(text: string, file: string, firstLine: number = 1): Tree | undefined {
  const { parseTree, printParseErrorCode } = loadJsonc();
  const findLine = lineFinder(text);
  const lineOf = ({ offset }: { offset: number }): number => findLine(offset) + firstLine - 1;

  function toTree(node: Jsonc.Node): Tree {
    const isList = node.type === "array";
    if (isList || node.type === "object") {
      const members = node.children!.map((child, index) => ({
        name: isList ? `${index}` : (child.children![0]!.value as string),
        line: lineOf(child),
        tree: toTree(isList ? child : child.children![1]!),
      }));
      return { members, isList };
    }
    const value: unknown = node.value;
    if (typeof value === "string" || value === null) return { text: value ?? "", value };
    const written = text.slice(node.offset, node.offset + node.length);
    return {
      text: written,
      value: typeof value === "number" ? exactNumber(value, written) : value,
    };
  }

  return withinStack(file, () => {
    const errors: Jsonc.ParseError[] = [];
    const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    const [error] = errors;
    if (!error) return root && toTree(root);
    const reason = printParseErrorCode(error.error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    throw invalidFile(file, lineOf(error), `Invalid JSON: ${reason}`);
  });
}
