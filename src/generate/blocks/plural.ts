// The code of `plural` and `ordinal`.
import { pluralTypeOf } from "../../parse/blocks";
import { branchOf, type Branch } from "../../parse/nodes";
import { toDecimal, toNumeral } from "../../values/decimal";
import { literal } from "../module-writer";
import { chooseCode, type BlockCode } from "./body";

export const pluralCode: BlockCode = ({ block, path }, value, { names }, body) => {
  const { writer, settings } = body;
  const label = body.variable();
  const nameOf = ({ label: written }: Branch): string =>
    written[0] === "=" ? toNumeral(toDecimal(written.slice(1), settings.limits)) : written;
  const codeOf = ({ nodes }: Branch): string =>
    body.sequence(nodes, { current: { variable: value, isCount: true }, names });
  const named = block!.branches.filter((branch) => branch.label !== "other");
  const cases = named.map((branch) => [[nameOf(branch)], codeOf(branch)] as const);
  const choice = chooseCode(label, [...cases, [[null], '""']], codeOf(branchOf(block, "other")!));
  const exact = named.filter((branch) => branch.label[0] === "=").map(nameOf);
  const type = literal(pluralTypeOf(block!));
  const subject = body.notNull(value, path);
  if (body.syntax.choosesAsIcu) {
    const [offset, numerals] = [`${block!.offset ?? 0}`, writer.share("exact", literal(exact))];
    return [
      `${value} = ${writer.call("icuNumber", "call", subject, literal(path))}`,
      `${label} = ${writer.call("icuLabel", "call", value, offset, type, numerals)}`,
      `${value} -= ${offset}`,
      choice,
    ].join(",\n      ");
  }
  const exactOf = exact.length ? writer.call("exactLabels", literal(exact)) : undefined;
  const labels = writer.lazy("labels", writer.call("pluralLabels", type, exactOf), body.language);
  const count = settings.strict ? writer.call("notNaN", "call", subject) : subject;
  return `${label} = ${labels}(call, ${count}, ${literal(path)}),\n      ${choice}`;
};
