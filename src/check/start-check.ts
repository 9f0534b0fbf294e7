// What the rules are given for one message.
import { includedKey, type PlaceholderNode } from "../parse/nodes";
import { madePathOf, usesIn, type Naming, type Path, type Use } from "../parse/uses";
import {
  declarationsOf,
  madePathsIn,
  toDeclarations,
  withMadeValues,
  type Declarations,
} from "./kinds/declared";
import type { Parsed } from "./parsed";
import { knowledgeOf } from "./promise/knowledge";
import { describeMade } from "./promise/made-values";
import type { Check, CheckContext } from "./rule";

type Typed = Pick<Check, "settings" | "usesByNode">;

/** Where the fields have kinds, a name with steps gets a path and a description of its own, even one for a sorted list. */
function typedUsesOf(parsed: Parsed, context: CheckContext, checkOf: () => Check): Typed {
  const { nodes, uses } = parsed;
  const isMaker = ({ node }: Use): boolean =>
    !!node.name || (!!node.format && includedKey(node) !== undefined && !node.nesting);
  if (!context.outside && !uses.some(isMaker)) {
    return { settings: context.settings, usesByNode: new Map(uses.map((use) => [use.node, use])) };
  }
  const [settings, made] = withMadeValues(context.settings);
  function pathFor(node: PlaceholderNode): Path {
    const path = madePathOf({
      ...node,
      name: node.name ?? node.path.replaceAll(" ", "_"),
      // No node starts below 0, so this path is never that of an untyped name.
      start: -1 - made.size,
    });
    let declarations: Declarations | undefined;
    made.set(
      path[0],
      () => (declarations ??= toDeclarations(describeMade(path, node, knowledgeOf(checkOf())))),
    );
    return path;
  }
  const naming: Naming = ({ node, path }) => (!node.format && path) || pathFor(node);
  const typed = usesIn(nodes, settings.limits, naming, context.outside).map((use) => {
    const { node } = use;
    const isOwn = node.role === "passed" ? !use.path : isMaker(use) && !node.name;
    return [node, isOwn ? { ...use, path: pathFor(node) } : use] as const;
  });
  return { settings, usesByNode: new Map(typed) };
}

export function startCheck(parsed: Parsed, context: CheckContext): Check {
  const { fieldKinds } = context.settings;
  // The descriptions are checked as they are read, even for a message that has no placeholder.
  if (fieldKinds) declarationsOf(fieldKinds);
  const typed = fieldKinds ? typedUsesOf(parsed, context, () => check) : { usesByNode: new Map() };
  const inputs = parsed.uses.flatMap(({ node }) => (node.nesting ? [] : (node.inputs ?? [])));
  const check: Check = { ...context, ...parsed, ...typed, inputs: new Set(inputs) };
  // Each value is described after those that it is made of, so that a long chain of names needs no deep recursion.
  madePathsIn(check.settings);
  return check;
}
