// A template's tree as a query reads it: each placeholder is a parameter, and no language's words join a list.
import { takenBy } from "../parse/blocks";
import { includedKey, type Block, type Node, type PlaceholderNode } from "../parse/nodes";
import type { ParseRules } from "../parse/states/cursor";
import { refuseTemplate } from "./statement";

type Rules = Pick<ParseRules, "close" | "doublesCloser">;

function withSqlSeparator(block: Block, node: PlaceholderNode, source: string): Block {
  const given = block.args?.find(({ operand }) => typeof operand === "object");
  if (given) {
    const message = "A list's separator is SQL, so it cannot come from the data; put it in quotes";
    refuseTemplate(message, { source, offset: node.start });
  }
  if (block.quoted || block.args) return block;
  return { ...block, quoted: true, argument: block.argument ? ` ${block.argument} ` : ", " };
}

function toQueryNode(node: PlaceholderNode, source: string, rules: Rules): PlaceholderNode {
  const { block, formatSteps, alignment, name, start } = node;
  if (block) {
    const branches = block.branches.map((each) => ({
      ...each,
      nodes: toQueryNodes(each.nodes, source, rules),
    }));
    const own = takenBy(block) === "list" ? withSqlSeparator(block, node, source) : block;
    return { ...node, block: { ...own, branches } };
  }
  if (alignment && (formatSteps || includedKey(node) === undefined)) {
    refuseTemplate("A parameter has no alignment; to pad its value, write left(…) or right(…)", {
      source,
      offset: start,
    });
  }
  // A chain is kept under its steps, and other templates share those.
  return formatSteps && !name
    ? { ...node, formatSteps: [...formatSteps], isParameter: true }
    : node;
}

/** Between angle brackets `>>` is an escape, so `->>` would become `->`, which is sound SQL too. */
function refuseHalved({ start, end }: Node, source: string, { close, doublesCloser }: Rules): void {
  const at = close === ">" && doublesCloser ? source.slice(start, end).search(/[-#]>>(?!>)/) : -1;
  if (at < 0) return;
  refuseTemplate('Here >> would be halved; for SQL, give the option delimiters: ["{", "}"]', {
    source,
    offset: start + at,
  });
}

export function toQueryNodes(nodes: readonly Node[], source: string, rules: Rules): Node[] {
  return nodes.map((node) => {
    if (node.type === "placeholder") return toQueryNode(node, source, rules);
    if (!node.isComment && !node.isQuoted) refuseHalved(node, source, rules);
    return node;
  });
}
