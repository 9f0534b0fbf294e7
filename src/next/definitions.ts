// Where a name is defined, across the application's files.
import type { Scope } from "eslint";
import type { CallExpression, Function as FunctionNode, Identifier, Node } from "estree";
import { definitionOf, nameOf, unwrapped, type Code } from "../lint/code";
import { DEEPEST } from "../lint/constants";
import type { Module } from "./module";

/** A node, with the module that it stands in. */
export interface At<Kind extends Node = Node> {
  readonly module: Module;
  readonly node: Kind;
}

export type Resolve = (from: Module, request: string) => Module | undefined;

/** The name of the function or the method that is called. */
export function calledName({ callee }: CallExpression): string {
  if (callee.type === "MemberExpression") return nameOf(callee) ?? "";
  return callee.type === "Identifier" ? callee.name : "";
}

export function codeOf({ module }: At): Code {
  return module.source!.code;
}

export function parentOf(at: At): Node {
  return codeOf(at).parentOf(at.node)!;
}

export function isFunction(node: Node): node is FunctionNode {
  return /^(Function(Declaration|Expression)|ArrowFunctionExpression)$/.test(node.type);
}

/** TypeScript's `this` stands among them, and takes no argument. */
export function parametersOf({ params }: FunctionNode): FunctionNode["params"] {
  return params.filter((each) => each.type !== "Identifier" || each.name !== "this");
}

export function isReassigned({ references }: Scope.Variable): boolean {
  return references.some((each) => each.isWrite() && !each.init);
}

/** The name that a module declares or imports at its top level. */
export function topLevelName(module: Module, name: string): At<Identifier> | undefined {
  const node = module.source?.topLevel.get(name)?.identifiers[0];
  return node && { module, node };
}

/** The name or the expression behind an export. */
export function exportOf(
  module: Module,
  wanted: string,
  resolve: Resolve,
  depth: number = 0,
): At | undefined {
  if (module.ownExports.has(wanted)) {
    const statement = module.source?.program.body.find(
      (each) => each.type === "ExportDefaultDeclaration",
    );
    return wanted === "default" && statement
      ? { module, node: statement.declaration as Node }
      : topLevelName(module, module.ownExports.get(wanted)!);
  }
  const named = module.reexports.filter(({ as }) => as === wanted);
  const candidates = named.length ? named : module.reexports.filter(({ as }) => !as);
  for (const { request, name, as } of depth < DEEPEST ? candidates : []) {
    const target = resolve(module, request);
    const found = target && exportOf(target, as ? name : wanted, resolve, depth + 1);
    if (found) return found;
  }
  return undefined;
}

/** What an imported name stands for in the module that it comes from. */
export function importedAs({ module, node }: At<Identifier>, resolve: Resolve): At | undefined {
  const { request, name } = module.imports.find(({ local }) => local === node.name) ?? {};
  const target = request && resolve(module, request);
  return target ? exportOf(target, name!, resolve) : undefined;
}

/** React's wrappers hand their arguments to the function that they wrap. */
const WRAPPER = /^(memo|forwardRef|useCallback)$/;

/** The function that an expression, or a component's name, surely stands for. */
export function functionAt(
  at: At | undefined,
  resolve: Resolve,
  depth: number = 0,
): At<FunctionNode> | undefined {
  if (!at || depth > DEEPEST) return undefined;
  const [{ module }, code] = [at, codeOf(at)];
  const node = unwrapped(at.node, code);
  const next = (inner: Node | null | undefined): At<FunctionNode> | undefined =>
    inner ? functionAt({ module, node: inner }, resolve, depth + 1) : undefined;
  if (isFunction(node)) return { module, node };
  if (node.type === "CallExpression") {
    return WRAPPER.test(calledName(node)) ? next(node.arguments[0]) : undefined;
  }
  // A component's name in JSX has a variable, as any other name does.
  const name = node as Identifier;
  const [variable, definition] = [code.variableOf(name), definitionOf(name, code)];
  if (!variable || !definition || isReassigned(variable)) return undefined;
  if (definition.type === "ImportBinding") {
    return functionAt(importedAs({ module, node: name }, resolve), resolve, depth + 1);
  }
  if (definition.type === "FunctionName") return next(definition.node);
  const isPlain = definition.type === "Variable" && definition.node.id.type === "Identifier";
  return isPlain ? next(definition.node.init) : undefined;
}
