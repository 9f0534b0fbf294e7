// One file of JavaScript, as the readers of its calls need it.
import type { Scope } from "eslint";
import type { CallExpression, Identifier, MemberExpression, Node, Property } from "estree";

export interface Code {
  readonly text: string;
  /** Undefined for a global. */
  readonly variableOf: (node: Identifier) => Scope.Variable | undefined;
  readonly parentOf: (node: Node) => Node | undefined;
  /** Whether a call is known to change none of its arguments. */
  readonly onlyReads: (call: CallExpression) => boolean;
  /** Whether code that is not at hand may change the object in this constant. A rule takes that risk, and a compiler must not. */
  readonly mayChangeElsewhere?: (name: Identifier) => boolean;
}

export function variableIn(innermost: Scope.Scope, name: string): Scope.Variable | undefined {
  for (let scope: Scope.Scope | null = innermost; scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return variable.defs.length ? variable : undefined;
  }
  return undefined;
}

/** Undefined for a global. */
export function definitionOf(node: Identifier, code: Code): Scope.Definition | undefined {
  return code.variableOf(node)?.defs[0];
}

export function textOf({ range }: Node, { text }: Code): string {
  return text.slice(...range!);
}

export function nameOf(node: Property | MemberExpression): string | undefined {
  const key = node.type === "Property" ? node.key : node.property;
  if (key.type === "Literal") return String(key.value);
  return key.type === "Identifier" && !node.computed ? key.name : undefined;
}

/** Whether this is a member of a global, as `String.raw` is. */
export function isGlobalMember(node: Node, holder: string, name: string, code: Code): boolean {
  if (node.type !== "MemberExpression" || node.object.type !== "Identifier") return false;
  return node.object.name === holder && nameOf(node) === name && !code.variableOf(node.object);
}

/** What `as const`, `?.`, `Object.freeze` and their like stand around. */
export function innerOf(node: Node, code: Code): Node | undefined {
  if (node.type === "CallExpression" && isGlobalMember(node.callee, "Object", "freeze", code)) {
    return node.arguments[0];
  }
  const isWrapper = /^(TS|Chain|Parenthesized)/.test(node.type) && "expression" in node;
  return isWrapper && typeof node.expression === "object" ? node.expression : undefined;
}

export function unwrapped(node: Node, code: Code): Node {
  const inner = innerOf(node, code);
  return inner ? unwrapped(inner, code) : node;
}
