// The mistakes of a query that show without data. Its branches are read one after another.
import { attempt, FormatWithError } from "../base/errors";
import { includedKey, type Node } from "../parse/nodes";
import { parseTemplate } from "../parse/parse";
import type { Settings } from "../render/types";
import type { Marker } from "./dialects";
import { toQueryNodes } from "./query-nodes";
import { Statement } from "./statement";

function addNodes(nodes: readonly Node[], source: string, statement: Statement): void {
  for (const node of nodes) {
    if (node.type === "text") statement.addText(node.text);
    else if (node.block?.branches.length) {
      for (const [index, branch] of node.block.branches.entries()) {
        if (index) statement.addText(" ");
        addNodes(branch.nodes, source, statement);
      }
    } else if (includedKey(node) !== undefined) statement.addText(" ");
    else if (!node.name) statement.addMarkers(1, { source, offset: node.start });
  }
}

/** The first that `toQuery` would throw for. */
export function findQueryError(
  source: string,
  settings: Settings,
  marker: Marker,
): FormatWithError | undefined {
  const result = attempt(() => {
    const statement = new Statement(marker, settings);
    addNodes(toQueryNodes(parseTemplate(source, settings), source, settings), source, statement);
    statement.requireSound(source);
  });
  return result instanceof FormatWithError ? result : undefined;
}
