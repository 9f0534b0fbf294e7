// A comment such as `<//a>` is also a path, and data that has such a key wins.
import type { Node } from "../parse/nodes";
import { writeAsWritten, writeFound } from "./missing";
import type { Field, Run, Writing } from "./types";

export function withCommentPaths(nodes: readonly Node[]): readonly Node[] {
  const pathOf = (node: Node): Node | undefined => (node.type === "text" ? node.asPath : undefined);
  return nodes.some(pathOf) ? nodes.map((node) => pathOf(node) ?? node) : nodes;
}

/** Under `keep`, one that the data lacks may be another program's, as a link is. */
export function asComment(usual: Writing): Writing {
  function write(value: unknown, run: Run, field: Field): string {
    if (value !== undefined) return writeFound(field, usual, value, run);
    return run.settings.onMissing === "keep" ? writeAsWritten(field.node, run) : "";
  }
  return { write, takesMissing: true };
}
