// A template's tree as a query reads it: each placeholder is a parameter, and no language's words join a list.
import { formatterRow } from "../formats/formatters/table";
import { endsQuoted } from "../formats/step";
import { takenBy } from "../parse/blocks";
import { includedKey, type Block, type Node, type PlaceholderNode } from "../parse/nodes";
import type { ParseRules } from "../parse/states/cursor";
import { toConstant } from "../values/constant";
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

/** In capitals, even the first three would be text. */
const SQL_WORD = /^(null|true|false|default|current_\w+|localtime(stamp)?|now(\(\))?)$/i;

function refuseSqlWords({ formatSteps = [], start }: PlaceholderNode, source: string): void {
  for (const { call } of formatSteps) {
    const [word] = call && formatterRow(call.name)?.standsIn && !endsQuoted(call) ? call.args : [];
    if (typeof word !== "string" || !SQL_WORD.test(word) || toConstant(word) !== word) continue;
    const remedy =
      "write null, true and false in small letters, text in quotes, and SQL in a select's null[…] branch";
    refuseTemplate(`${word} would be sent as text; ${remedy}`, { source, offset: start });
  }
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
  refuseSqlWords(node, source);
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
