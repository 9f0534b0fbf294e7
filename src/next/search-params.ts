// Whether a page reads `searchParams`. Handing them to a client or a cached component would make a static route dynamic.
import type { Identifier } from "estree";
import { nameOf } from "../lint/code";
import { codeOf, exportOf, functionAt, type Resolve } from "./definitions";
import type { Module } from "./module";

const NAME = "searchParams";

/** Undefined where the page's code does not tell. */
export function readsSearchParams(page: Module, resolve: Resolve): boolean | undefined {
  const component = functionAt(exportOf(page, "default", resolve), resolve);
  if (!component) return undefined;
  const [
    {
      params: [props],
      body,
    },
    code,
  ] = [component.node, codeOf(component)];
  const names = ((): (string | undefined)[] => {
    if (!props) return [];
    const uses =
      props.type === "Identifier"
        ? code
            .variableOf(props)!
            .references.map(({ identifier }) => code.parentOf(identifier as Identifier)!)
        : [props];
    return uses
      .map((use) => (use.type === "VariableDeclarator" ? use.id : use))
      .flatMap((use) => (use.type === "ObjectPattern" ? use.properties : [use]))
      .map((use) =>
        use.type === "Property" || use.type === "MemberExpression" ? nameOf(use) : undefined,
      );
  })();
  if (names.includes(NAME)) return true;
  // A cached function cannot read them.
  const isCached = /^\{\s*["']use cache/.test(code.text.slice(...body.range!));
  return names.includes(undefined) && !isCached ? undefined : false;
}
