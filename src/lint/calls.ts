// Which calls are ours. `compile` is a common name, so a name counts by where it comes from.
import type { SourceCode } from "eslint";
import type { CallExpression, Identifier, Node } from "estree";
import { DEEPEST, definitionOf, nameOf, originOf, valueOf } from "./constants";

/** The package, or what `createFormatter` gave; with a `name`, that member of it. */
export interface Ours {
  readonly name?: string | undefined;
  /** The options that are bound to it. */
  readonly bound: readonly Node[];
}

function moduleAt(source: unknown): Ours | undefined {
  return typeof source === "string" && /^format-with(\/|$)/.test(source)
    ? { bound: [] }
    : undefined;
}

function memberOf(holder: Ours | undefined, name: string | undefined): Ours | undefined {
  return holder && !holder.name && name ? { ...holder, name } : undefined;
}

function oursNamed(node: Identifier, code: SourceCode, depth: number): Ours | undefined {
  const definition = definitionOf(node, code);
  if (!definition) return { name: node.name, bound: [] };
  if (definition.type === "ImportBinding") {
    const module =
      "source" in definition.parent ? moduleAt(definition.parent.source.value) : undefined;
    if (definition.node.type !== "ImportSpecifier") return module;
    const { imported } = definition.node;
    return memberOf(
      module,
      imported.type === "Identifier" ? imported.name : String(imported.value),
    );
  }
  if (definition.type !== "Variable" || definition.parent.kind !== "const") return undefined;
  const { id, init } = definition.node;
  const property =
    id.type === "ObjectPattern" &&
    id.properties.find((each) => each.type === "Property" && each.value === definition.name);
  return init && property && property.type === "Property"
    ? memberOf(oursAt(init, code, depth), nameOf(property))
    : undefined;
}

export function oursAt(given: Node, code: SourceCode, depth: number = 0): Ours | undefined {
  const node = originOf(given, code);
  if (depth > DEEPEST) return undefined;
  if (node.type === "Identifier") return oursNamed(node, code, depth + 1);
  if (node.type === "MemberExpression") {
    return memberOf(oursAt(node.object, code, depth + 1), nameOf(node));
  }
  if (node.type === "AwaitExpression" && node.argument.type === "ImportExpression") {
    return moduleAt(valueOf(node.argument.source, code));
  }
  if (node.type !== "CallExpression") return undefined;
  const [first] = node.arguments;
  if (node.callee.type === "Identifier" && node.callee.name === "require") {
    return first && moduleAt(valueOf(first, code));
  }
  const isFormatter = oursAt(node.callee, code, depth + 1)?.name === "createFormatter";
  return isFormatter ? { bound: first ? [first] : [] } : undefined;
}

/** Where each call that starts with a template has its options. */
const OPTIONS_AT = new Map([
  ["formatWith", 2],
  ["compile", 1],
  ["unformat", 2],
  ["compileMatcher", 1],
]);

export interface TemplateCall {
  readonly template: Node;
  /** Later ones go on top. */
  readonly options: readonly Node[];
  /** Whether it is `"…".formatWith`, to which `setDefaults` applies. */
  readonly isMethod?: boolean;
  /** How it is written, where it is a function of the user's. */
  readonly listedAs?: string;
}

/** `ours` is what its callee is. `listed` has the user's own functions that start with a template. */
export function templateCallAt(
  call: CallExpression,
  ours: Ours | undefined,
  code: SourceCode,
  listed: ReadonlyMap<string, unknown>,
): TemplateCall | undefined {
  const { callee, arguments: given } = call;
  // A spread may hold the options.
  if (given.some(({ type }) => type === "SpreadElement")) return undefined;
  const written = listed.size ? code.getText(callee) : "";
  if (listed.has(written)) {
    const from = OPTIONS_AT.get(written.split(".").at(-1)!) ?? Infinity;
    return (
      given[0] && { template: given[0], options: given.slice(from, from + 1), listedAs: written }
    );
  }
  const at = OPTIONS_AT.get(ours?.name ?? "");
  if (ours && at) {
    const options = [...ours.bound, ...given.slice(at, at + 1)];
    return given[0] && { template: given[0], options };
  }
  return callee.type === "MemberExpression" && nameOf(callee) === "formatWith"
    ? { template: callee.object, options: given.slice(1, 2), isMethod: true }
    : undefined;
}
