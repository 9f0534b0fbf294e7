// What an expression is, as far as the file alone tells.
import type { Node, TemplateLiteral } from "estree";
import { mayChange, memberIn } from "./changes";
import { definitionOf, innerOf, isGlobalMember, nameOf, unwrapped, type Code } from "./code";

/** One step back: through `as const` and its like, to a member of an object, or to the value of a `const`, unless that is an object which may change. */
function before(node: Node, code: Code, trail: readonly Node[]): Node | undefined {
  if (node.type === "MemberExpression") {
    const member = memberIn(originOf(node.object, code, [...trail, node]), node);
    return member?.type.endsWith("FunctionExpression") ? undefined : member;
  }
  if (node.type !== "Identifier") return innerOf(node, code);
  const definition = definitionOf(node, code);
  if (definition?.type !== "Variable" || definition.parent.kind !== "const") return undefined;
  const { id, init } = definition.node;
  if (id.type !== "Identifier" || !init) return undefined;
  const held = unwrapped(init, code);
  return /^(Object|Array)Expression$/.test(held.type) && mayChange(id, held, code)
    ? undefined
    : init;
}

/** The expression that this one stands for. A constant that is defined by itself stands for its name. */
export function originOf(node: Node, code: Code, trail: readonly Node[] = []): Node {
  const next = before(node, code, trail);
  return next && !trail.includes(next) ? originOf(next, code, [...trail, node]) : node;
}

/** Constants may refer to each other in a circle. */
export const DEEPEST = 50;

/** A part of a string: its value, and where it is written, without its quotes. */
export interface Piece {
  readonly text: string;
  readonly range: readonly [start: number, end: number];
  /** Whether a backslash stands for itself there. */
  readonly isRaw?: boolean;
}

function numberPiece(given: Node, code: Code): Piece[] | undefined {
  const node = originOf(given, code);
  const isNegated = node.type === "UnaryExpression" && node.operator === "-";
  const literal = isNegated ? originOf(node.argument, code) : node;
  if (literal.type !== "Literal" || typeof literal.value !== "number") return undefined;
  return [{ text: `${isNegated ? -literal.value : literal.value}`, range: given.range! }];
}

function piecesOfLiteral(
  { quasis, expressions }: TemplateLiteral,
  isRaw: boolean,
  code: Code,
  depth: number,
): Piece[] | undefined {
  const pieces: Piece[] = [];
  for (const [index, { value, range }] of quasis.entries()) {
    const text = isRaw ? value.raw.replace(/\r\n?/g, "\n") : value.cooked!;
    const next = expressions[index];
    pieces.push({ text, range: [range![0] + 1, range![1] - (next ? "${" : "`").length], isRaw });
    const inner = next ? (numberPiece(next, code) ?? piecesOf(next, code, depth + 1)) : [];
    if (!inner) return undefined;
    pieces.push(...inner);
  }
  return pieces;
}

/** The strings and constants that a text is made of, by `+` or `${}`. Undefined where it has any other part. */
export function piecesOf(given: Node, code: Code, depth: number = 0): Piece[] | undefined {
  const node = originOf(given, code);
  if (depth > DEEPEST) return undefined;
  if (node.type === "Literal" && typeof node.value === "string") {
    return [{ text: node.value, range: [node.range![0] + 1, node.range![1] - 1] }];
  }
  if (node.type === "TemplateLiteral") return piecesOfLiteral(node, false, code, depth);
  if (node.type === "TaggedTemplateExpression" && isGlobalMember(node.tag, "String", "raw", code)) {
    return piecesOfLiteral(node.quasi, true, code, depth);
  }
  if (node.type !== "BinaryExpression" || node.operator !== "+") return undefined;
  const left = piecesOf(node.left, code, depth + 1);
  const right = left && (numberPiece(node.right, code) ?? piecesOf(node.right, code, depth + 1));
  return right && [...left, ...right];
}

/** Each expression that this one may come to, as both sides of a `?:` are. */
export function choicesOf(given: Node, code: Code, depth: number = 0): Node[] {
  const node = originOf(given, code);
  const sides =
    node.type === "ConditionalExpression"
      ? [node.consequent, node.alternate]
      : node.type === "LogicalExpression"
        ? [...(node.operator === "&&" ? [] : [node.left]), node.right]
        : undefined;
  return sides && depth < DEEPEST
    ? sides.flatMap((side) => choicesOf(side, code, depth + 1))
    : [given];
}

/** The members of an object literal, with those of its spreads. Undefined where it may have others. */
export function membersOf(
  given: Node,
  code: Code,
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
export function valueOf(given: Node, code: Code, depth: number = 0): unknown {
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
