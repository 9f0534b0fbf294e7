// The code of `list`.
import { branchOf, type Block, type Branch } from "../../parse/nodes";
import { literal, type ModuleWriter } from "../module-writer";
import type { BlockCode } from "./body";

function joinCode({ args, argument, quoted, lead }: Block, writer: ModuleWriter): string {
  if (!quoted && !args) return writer.call("joinedInWords", `${argument === "or"}`);
  const [between, beforeLast] = (args?.map(({ operand }) => operand) ?? [argument]).map((each) =>
    writer.varying(each),
  );
  return writer.call("joinedBy", between, beforeLast, lead && writer.varying(lead));
}

export const listCode: BlockCode = ({ block, path }, value, place, body) => {
  const { writer } = body;
  const [each, empty, more] = ["each", "empty", "more"].map((label) => branchOf(block, label));
  const [item, position, left] = ["item", "position", "left"].map((name) =>
    writer.newName(name),
  ) as [string, string, string];
  const given = (each?.args ?? []).map(
    ({ word }, index) => [word, index ? position : item] as const,
  );
  const codeOf = ({ nodes }: Branch, variable: string, names = place.names): string =>
    body.sequence(nodes, { current: { variable, isCount: variable === left }, names });
  const eachCode = each
    ? codeOf(each, item, new Map([...place.names, ...given]))
    : `(${item} = ${body.notNull(item, path)}, ${body.plain({ path, alignment: 0 }, item)})`;
  const list = writer.call(
    "writeList",
    "call",
    writer.call("required", empty ? value : body.notNull(value, path), literal(path)),
    writer.lazy("join", joinCode(block!, writer)),
    `(${item}, ${position}) => ${eachCode}`,
    more && `${+more.args![0]!.word}`,
    more && `(${left}) => ${codeOf(more, left)}`,
  );
  // In `empty`, `<.>` is a plain list's value, and for any other list the items that it shows.
  const isPlain = !given.length && !more && !block!.args;
  return `${list} ?? ${empty ? `(${isPlain ? "" : `${value} = [], `}${codeOf(empty, value)})` : '""'}`;
};
