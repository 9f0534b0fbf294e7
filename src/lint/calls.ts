// Which calls are ours. `compile` is a common name, so a name counts by where it comes from.
import type { CallExpression, Identifier, Node } from "estree";
import { definitionOf, innerOf, nameOf, textOf, type Code } from "./code";
import { DEEPEST, originOf, valueOf } from "./constants";

/** The package, or what `createFormatter` gave; with a `name`, that member of it. */
export interface Ours {
  readonly name?: string | undefined;
  /** The options that are bound to it. */
  readonly bound: readonly Node[];
  /** The entry point that it is from; undefined for a global. */
  readonly entry?: string | undefined;
  /** The call of `createFormatter` that made it. */
  readonly madeBy?: CallExpression;
}

function moduleAt(source: unknown): Ours | undefined {
  return typeof source === "string" && /^format-with(\/|$)/.test(source)
    ? { bound: [], entry: source }
    : undefined;
}

function memberOf(holder: Ours | undefined, name: string | undefined): Ours | undefined {
  return holder && !holder.name && name ? { ...holder, name } : undefined;
}

function oursNamed(node: Identifier, code: Code, depth: number): Ours | undefined {
  const definition = definitionOf(node, code);
  // Other libraries have the other names too, so only this one counts as a global.
  if (!definition) return node.name === "formatWith" ? { name: node.name, bound: [] } : undefined;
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

export function oursAt(given: Node, code: Code, depth: number = 0): Ours | undefined {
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
  const { name, entry } = oursAt(node.callee, code, depth + 1) ?? {};
  return name === "createFormatter"
    ? { bound: first ? [first] : [], entry, madeBy: node }
    : undefined;
}

/** Where each call that starts with a template has its options. */
const OPTIONS_AT = new Map([
  ["formatWith", 2],
  ["compile", 1],
  ["unformat", 2],
  ["compileMatcher", 1],
  ["capture", 2],
  ["toQuery", 2],
  ["formatRows", 2],
]);

export interface TemplateCall {
  readonly node: CallExpression;
  readonly template: Node;
  /** Later ones go on top. A spread stands here for the options that it may hold. */
  readonly options: readonly Node[];
  /** Our function, where it is one. */
  readonly name?: string;
  readonly isQuery?: boolean;
  /** Whether it is `"…".formatWith`, to which `setDefaults` applies. */
  readonly isMethod?: boolean;
  /** How it is written, where it is a function of the user's. */
  readonly listedAs?: string;
}

/** The user's own functions that take a template, each with its position among the arguments. */
export type Listed = ReadonlyMap<string, ListedFunction>;

export interface ListedFunction {
  readonly argument: number;
  readonly isQuery: boolean;
}

/** How a callee is written, and then how the module that it is imported from spells it. */
function spellingsOf(callee: Node, code: Code): string[] {
  const written = textOf(callee, code).replace(/[\s!?]/g, "");
  let first = callee;
  for (
    let inner: Node | undefined = first;
    inner;
    inner = inner.type === "MemberExpression" ? inner.object : innerOf(inner, code)
  ) {
    first = inner;
  }
  const origin =
    first.type === "Identifier" ? (definitionOf(first, code)?.node as Node | undefined) : undefined;
  if (origin?.type === "ImportNamespaceSpecifier") {
    return [written, written.replace(/^[^.]*\./, "")];
  }
  const imported = origin?.type === "ImportSpecifier" && origin.imported;
  return imported && "name" in imported
    ? [written, written.replace(/^[^.]*/, imported.name)]
    : [written];
}

function optionsAmong({ arguments: given }: CallExpression, at: number): Node[] {
  const spread = given.slice(0, at + 1).find(({ type }) => type === "SpreadElement");
  return spread ? [spread] : given.slice(at, at + 1);
}

/** What `compile` gave has the method too, and its template has been seen there. */
function isCompiled(given: Node, code: Code): boolean {
  const node = originOf(given, code);
  return node.type === "CallExpression" && oursAt(node.callee, code)?.name === "compile";
}

export function templateCallAt(
  node: CallExpression,
  code: Code,
  listed: Listed,
): TemplateCall | undefined {
  const { callee, arguments: given } = node;
  const written =
    (listed.size ? spellingsOf(callee, code) : []).find((each) => listed.has(each)) ?? "";
  const own = listed.get(written);
  if (own) {
    const at = OPTIONS_AT.get(written.split(".").at(-1)!);
    const template = optionsAmong(node, own.argument)[0];
    const options = at ? optionsAmong(node, own.argument + at) : [];
    return template && { node, template, options, listedAs: written, isQuery: own.isQuery };
  }
  const { name = "", bound = [] } = oursAt(callee, code) ?? {};
  const at = OPTIONS_AT.get(name);
  if (at) {
    return (
      given[0] && {
        node,
        template: given[0],
        options: [...bound, ...optionsAmong(node, at)],
        name,
        isQuery: name === "toQuery",
      }
    );
  }
  const isMethod = callee.type === "MemberExpression" && nameOf(callee) === "formatWith";
  return isMethod && !isCompiled(callee.object, code)
    ? { node, template: callee.object, options: optionsAmong(node, 1), isMethod }
    : undefined;
}

/** Whether a call is one of ours, or takes a template. None of those changes an argument. */
export function onlyReads(node: CallExpression, code: Code, listed: Listed): boolean {
  return !!(oursAt(node.callee, code) ?? templateCallAt(node, code, listed));
}
