// What an expression is, as far as the file alone tells.
import type { Scope, SourceCode } from "eslint";
import type { Identifier, MemberExpression, Node, Property } from "estree";

/** Undefined for a global. */
export function definitionOf(node: Identifier, code: SourceCode): Scope.Definition | undefined {
  for (let scope: Scope.Scope | null = code.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(node.name);
    if (variable) return variable.defs[0];
  }
  return undefined;
}

/** One step back: through `as const` and its like, or to the value of a `const`. */
function before(node: Node, code: SourceCode): Node | undefined {
  if (
    /^(TS|Chain)/.test(node.type) &&
    "expression" in node &&
    typeof node.expression === "object"
  ) {
    return node.expression;
  }
  const definition = node.type === "Identifier" ? definitionOf(node, code) : undefined;
  if (definition?.type !== "Variable" || definition.parent.kind !== "const") return undefined;
  return definition.node.id.type === "Identifier" ? (definition.node.init ?? undefined) : undefined;
}

/** The expression that this one stands for. A constant that is defined by itself stands for its name. */
export function originOf(node: Node, code: SourceCode, trail: readonly Node[] = []): Node {
  const next = before(node, code);
  return next && !trail.includes(next) ? originOf(next, code, [...trail, node]) : node;
}

export function nameOf(node: Property | MemberExpression): string | undefined {
  const key = node.type === "Property" ? node.key : node.property;
  if (key.type === "Literal") return String(key.value);
  return key.type === "Identifier" && !node.computed ? key.name : undefined;
}

/** Constants may refer to each other in a circle. */
export const DEEPEST = 50;

/** A string as it is written, and its value. */
export interface Piece {
  readonly node: Node;
  readonly text: string;
}

/** The strings that a text is made of, with `+` between them. Undefined where it has any other part. */
export function piecesOf(given: Node, code: SourceCode, depth: number = 0): Piece[] | undefined {
  const node = originOf(given, code);
  if (node.type === "Literal" && typeof node.value === "string") {
    return [{ node, text: node.value }];
  }
  if (node.type === "TemplateLiteral" && !node.expressions.length) {
    return [{ node, text: node.quasis[0]!.value.cooked! }];
  }
  if (node.type !== "BinaryExpression" || node.operator !== "+" || depth > DEEPEST) {
    return undefined;
  }
  const left = piecesOf(node.left, code, depth + 1);
  const right = left && piecesOf(node.right, code, depth + 1);
  return right && [...left, ...right];
}

/** The members of an object literal, with those of its spreads. Undefined where it may have others. */
export function membersOf(
  given: Node,
  code: SourceCode,
  depth: number = 0,
): Map<string, Node> | undefined {
  const node = originOf(given, code);
  if (node.type === "Identifier" && node.name === "undefined") return new Map();
  if (node.type !== "ObjectExpression" || depth > DEEPEST) return undefined;
  const members = new Map<string, Node>();
  for (const property of node.properties) {
    if (property.type === "Property") {
      const name = nameOf(property);
      if (name === undefined || property.kind !== "init") return undefined;
      members.set(name, property.value);
      continue;
    }
    const spread = membersOf(property.argument, code, depth + 1);
    if (!spread) return undefined;
    for (const [name, value] of spread) members.set(name, value);
  }
  return members;
}

const DEEPEST_OPTION = 2;

export const UNKNOWN: unique symbol = Symbol("unknown");

/** The value of a literal, or of an array or an object of them; `UNKNOWN` for any other. */
export function valueOf(given: Node, code: SourceCode, depth: number = 0): unknown {
  const node = originOf(given, code);
  const pieces = piecesOf(node, code);
  if (pieces) return pieces.map(({ text }) => text).join("");
  if (node.type === "Literal") return node.value;
  if (node.type === "Identifier") return node.name === "undefined" ? undefined : UNKNOWN;
  if (depth > DEEPEST_OPTION) return UNKNOWN;
  const inner = (each: Node | null): unknown => (each ? valueOf(each, code, depth + 1) : UNKNOWN);
  if (node.type === "ArrayExpression") {
    const items = node.elements.map(inner);
    return items.includes(UNKNOWN) ? UNKNOWN : items;
  }
  const members = membersOf(node, code);
  const entries = members && Array.from(members, ([name, each]) => [name, inner(each)] as const);
  return entries?.every(([, each]) => each !== UNKNOWN) ? Object.fromEntries(entries) : UNKNOWN;
}
