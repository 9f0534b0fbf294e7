// Liquid's `render`, whose partial sees only what it is passed, and `include`, whose partial shares all variables.
import { quote } from "../../base/errors";
import { unsupported } from "../findings";
import { forEachCall, writeInclude } from "../include";
import { inTurn, type Turn } from "../turns";
import { literalOf, type Simple, type Value } from "../values";
import type { Writer } from "../writer";
import type { Tag, Token } from "./engine";
import type { Scope } from "./expressions";

/** Reads at the place of the tag. */
interface Values {
  readonly valueOf: (token: Token) => Value;
  readonly variable: (name: string) => Value | undefined;
}

function unpassed({ around, findings }: Writer, partial: string, name: string): Simple {
  if (around.known.members?.has(name) !== false) {
    findings.warn(
      "a name that render does not pass",
      `The partial ${quote(partial)} gets null for ${quote(name)}; if that was among Liquid's globals, pass it in the tag`,
    );
  }
  return literalOf(null);
}

function writeRender(
  writer: Writer,
  name: string,
  given: Map<string, Simple>,
  { forBinding }: Tag,
  values: Values,
): void {
  const write = (turn?: Turn): void =>
    void writeInclude(writer, {
      name,
      given,
      lookUp: (root) => inTurn(turn, root) ?? unpassed(writer, name, root),
      isInScope: false,
      isRepeated: !!turn,
    });
  if (!forBinding) return write();
  const found = values.valueOf(forBinding.value);
  const alias = forBinding.alias ?? unsupported("render for with no as", "name the item");
  if (found.type !== "simple") {
    unsupported("a value with several cases that is looped over", "put the tag inside each branch");
  }
  writer.findings.assume(found, ["list"], "looped over");
  const list = writer.named(found);
  writer.writeLoop(list, undefined, (item, position) => {
    given.set(alias, item);
    write({ list: () => list, position });
  });
}

/** Gives the names that the partial assigns. */
function writeShared(
  writer: Writer,
  name: string,
  given: Map<string, Simple>,
  { loops, assigned }: Scope,
  values: Values,
): string[] {
  const lookUp = (root: string): Simple | undefined => {
    const value = inTurn(loops[0], root) ?? values.variable(root);
    return !value || value.type === "simple"
      ? value
      : unsupported("a value with several cases that a partial reads", "pass it by a name");
  };
  const isRepeated = loops.length > 0 || !!writer.around.isRepeated;
  const isInScope = loops.length > 0 || assigned.size > 0;
  const names = [
    ...(writeInclude(writer, { name, given, lookUp, isInScope, isRepeated })?.assigned ?? []),
  ];
  for (const each of names) {
    if (given.has(each) || loops.some((loop) => loop.name === each)) {
      unsupported(
        "a partial that assigns a name which include passes it",
        `in ${quote(name)}, the value that was passed still won; assign another name than ${quote(each)}`,
      );
    }
    // The next turn would read it before this tag.
    if (isRepeated && (writer.roots.has(each) || assigned.has(each))) {
      unsupported(
        "a variable that is carried through a loop",
        `${quote(name)} assigns ${quote(each)}; work it out in the application`,
      );
    }
  }
  return names;
}

/** Gives the names that the partial assigns for the text around it. */
export function writePartial(writer: Writer, tag: Tag, scope: Scope, values: Values): Set<string> {
  const { token, file: name, hash } = tag;
  if (typeof name !== "string") {
    unsupported(
      "a partial whose name comes from the data",
      "write a case with an include in each when",
    );
  }
  const args = Object.entries(hash.hash).map(([key, value]): [string, Value] => [
    key,
    value ? values.valueOf(value) : literalOf(true),
  ]);
  const bound = tag.with ?? (tag.withVar && { value: tag.withVar, alias: name });
  if (bound) args.push([bound.alias ?? name, values.valueOf(bound.value)]);
  const assigned = new Set<string>();
  forEachCall(writer, args, (given) => {
    if (token.name === "render") return writeRender(writer, name, given, tag, values);
    for (const each of writeShared(writer, name, given, scope, values)) assigned.add(each);
  });
  return assigned;
}
