// Quotes and other marks that an HTML editor has encoded inside a placeholder, where they then match nothing.
import { comparisonsIn, type PlaceholderNode } from "../parse/nodes";
import type { Finding } from "./problem";

const ENTITY = /&(?:quot|apos|[lrb]dquo|[lr]squo|amp|lt|gt|nbsp|#\d{2,4}|#x[\da-f]{2,4});/i;

/** An argument in encoded quotes. In real quotes, as in `replace("&quot;", "")`, the entity is meant. */
const ENCODED_ARGUMENT = /[(,] *(&(?:quot|apos|[lb]dquo|lsquo|#0?3[49]|#x2[27]);)[^,)]/i;

/** The texts that the data's values are compared with, each with where it stands. */
function comparedIn({ block, start }: PlaceholderNode): (readonly [string, number])[] {
  if (!block) return [];
  if (block.kind === "select") {
    return block.branches.map((branch) => [branch.label, branch.start]);
  }
  const tests = block.branches.flatMap(({ condition }) =>
    condition ? comparisonsIn(condition).flatMap(({ test }) => test ?? []) : [],
  );
  return [...tests, ...(block.kind === "if" ? (block.args ?? []) : [])].flatMap(({ operand }) =>
    typeof operand === "string" ? [[operand, start] as const] : [],
  );
}

function describe(entity: string): string {
  return `An HTML editor has encoded a character as ${entity}, which is read as it stands; write the character itself`;
}

export function* checkEntities(node: PlaceholderNode): Generator<Finding> {
  for (const [text, offset] of comparedIn(node)) {
    const entity = ENTITY.exec(text)?.[0];
    if (entity) yield { code: "unused-branch", message: describe(entity), offset };
  }
  const unquoted = node.block ? "" : (node.format ?? "").replace(/"[^"]*"|'[^']*'/g, '""');
  const entity = ENCODED_ARGUMENT.exec(unquoted)?.[1];
  if (entity) yield { code: "doubtful-format", message: describe(entity), offset: node.start };
}
