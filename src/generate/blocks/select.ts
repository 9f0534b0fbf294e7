// The code of `select`.
import { branchesByText, branchOf, type PlaceholderNode } from "../../parse/nodes";
import { literal } from "../module-writer";
import { chooseCode, type BlockCode, type Body } from "./body";

/** The subject, once a missing one has been refused or made null. */
function presentCode({ block, path }: PlaceholderNode, value: string, body: Body): string {
  const { writer } = body;
  if (!body.syntax.choosesAsIcu) {
    return branchOf(block, "null")
      ? `${value} ?? null`
      : writer.call("required", body.notNull(value, path), literal(path));
  }
  if (!body.settings.strict) return writer.call("icuChoice", value, "data", literal(path));
  const labels = ["null", "undefined"].filter((each) => branchesByText(block!).has(each));
  return writer.call("strictIcuChoice", value, "data", literal(path), literal(labels));
}

export const selectCode: BlockCode = (node, value, { names }, body) => {
  const { writer } = body;
  const block = node.block!;
  const label = body.variable();
  const byText = [...branchesByText(block)];
  const [other, ifNull] = [branchOf(block, "other")!, branchOf(block, "null")];
  const codeOf = ({ nodes }: typeof other): string =>
    body.sequence(nodes, { current: { variable: value, isCount: false }, names });
  const cases = block.branches.flatMap((branch, index) => {
    const labels = [
      ...byText.flatMap(([text, at]) => (at === index ? text : [])),
      ...(branch === ifNull ? [null] : []),
    ];
    return labels.length && branch !== other ? [[labels, codeOf(branch)] as const] : [];
  });
  // With only `null` and `other`, any value will do, even one with no text.
  const text = byText.length
    ? `typeof ${value} === "string" ? ${value} : ${writer.call("selectLabel", "call", value)}`
    : `(${writer.call("refusePromise", value)}, "")`;
  return `${value} = ${presentCode(node, value, body)}, ${label} = ${value} === null ? null : ${text},\n      ${chooseCode(label, cases, codeOf(other))}`;
};
