// Whether a segment reads `searchParams`. Handing them to a client or a cached component would make a static route dynamic.
import type { Identifier, Node } from "estree";
import { nameOf, textOf, type Code } from "../lint/code";
import { codeOf, exportOf, functionAt, parametersOf, type Resolve } from "./definitions";
import type { Module } from "./module";
import type { Segment } from "./routes";

const NAME = "searchParams";

/** The names that are read from a component's props. Undefined stands for any. */
function namesReadFrom(props: Node, code: Code): (string | undefined)[] {
  const uses =
    props.type === "Identifier"
      ? code
          .variableOf(props)!
          .references.map(({ identifier }) => code.parentOf(identifier as Identifier)!)
      : [props];
  return uses
    .map((use) => (use.type === "VariableDeclarator" ? use.id : use))
    .flatMap((use): Node[] => (use.type === "ObjectPattern" ? use.properties : [use]))
    .map((use) =>
      use.type === "Property" || use.type === "MemberExpression" ? nameOf(use) : undefined,
    );
}

/** Undefined where the segment's code does not tell. */
export function readsSearchParams(
  { kind }: Segment,
  module: Module,
  resolve: Resolve,
): boolean | undefined {
  // Next.js hands them to `not-found` too, where that stands in for a page.
  if (kind !== "page") return false;
  const component = functionAt(exportOf(module, "default", resolve), resolve);
  if (!component) return undefined;
  const [[props], code] = [parametersOf(component.node), codeOf(component)];
  const names = props ? namesReadFrom(props, code) : [];
  if (names.includes(NAME)) return true;
  // A cached function cannot read them.
  const isCached = /^\{\s*["']use cache/.test(textOf(component.node.body, code));
  return names.includes(undefined) && !isCached ? undefined : false;
}

/** Whether a module has the word, other than as the name of what the hook gives. */
export function mayReadSearchParams({ text }: Module): boolean {
  return (
    /\.\s*searchParams\b/.test(text) ||
    (/\bsearchParams\b/.test(text) && !/\bsearchParams\s*=\s*useSearchParams\(/.test(text))
  );
}
