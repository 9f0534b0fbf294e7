// Whether the object in a `const` may change after it is declared, so that its literal no longer tells what it holds.
import type { Scope } from "eslint";
import type { Identifier, MemberExpression, Node } from "estree";
import { innerOf, nameOf, type Code } from "./code";

/** These only read their part, and hand nothing on. */
const READERS =
  /^(TS|Export|(Binary|Unary)Expression$|(If|Expression|ForIn)Statement$|TemplateLiteral$)/;

/** The literal that a member was written as; undefined where that is not at hand. */
export function memberIn(held: Node | undefined, member: MemberExpression): Node | undefined {
  const name = nameOf(member);
  if (held?.type !== "ObjectExpression" || name === undefined) return undefined;
  // A spread or a computed key may replace it.
  const found = held.properties.findLast(
    (each) => each.type !== "Property" || (nameOf(each) ?? name) === name,
  );
  return found?.type === "Property" && nameOf(found) === name ? found.value : undefined;
}

function isTarget(node: Node, code: Code): boolean {
  const parent = code.parentOf(node)!;
  if (innerOf(parent, code) === node) return isTarget(parent, code);
  if (parent.type === "Property") return code.parentOf(parent)!.type === "ObjectPattern";
  if (parent.type === "UnaryExpression") return parent.operator === "delete";
  if (/^(Assignment|For(In|Of))/.test(parent.type)) return "left" in parent && parent.left === node;
  return /^(UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type);
}

function isPrimitive(node: Node | null | undefined): boolean {
  return /^(Template)?Literal$/.test(node?.type ?? "");
}

/** Whether a copy of this literal, or a pattern that takes it apart, may still share an object with it. */
function holdsObject(held: Node | undefined): boolean {
  const mayBeObject = (node: Node | null): boolean =>
    !isPrimitive(node) && !node?.type.endsWith("FunctionExpression");
  if (held?.type === "ArrayExpression") return held.elements.some(mayBeObject);
  return (
    held?.type !== "ObjectExpression" ||
    held.properties.some((each) => each.type !== "Property" || mayBeObject(each.value))
  );
}

/** Whether this use of an object may change it, or hand it to code that may. `held` is its literal. */
function mayChangeAt(
  node: Node,
  held: Node | undefined,
  code: Code,
  seen: Set<Scope.Variable>,
): boolean {
  const parent = code.parentOf(node)!;
  const goesOn = (to: Node, literal?: Node): boolean => mayChangeAt(to, literal, code, seen);
  if (innerOf(parent, code) === node) return goesOn(parent, held);
  switch (parent.type) {
    case "MemberExpression": {
      const member = memberIn(held, parent);
      return isTarget(parent, code) || (!isPrimitive(member) && goesOn(parent, member));
    }
    case "CallExpression":
      return parent.callee === node || !code.onlyReads(parent);
    case "VariableDeclarator":
      return parent.id.type === "Identifier"
        ? mayChange(parent.id, held, code, seen)
        : holdsObject(held);
    case "SpreadElement": {
      const copy = code.parentOf(parent)!;
      return holdsObject(held) && (copy.type.endsWith("CallExpression") || goesOn(copy, held));
    }
    case "Property":
      return goesOn(code.parentOf(parent)!);
    case "ArrayExpression":
    case "ConditionalExpression":
    case "LogicalExpression":
      return goesOn(parent);
    default:
      return !READERS.test(parent.type);
  }
}

export function mayChange(
  name: Identifier,
  held: Node | undefined,
  code: Code,
  seen: Set<Scope.Variable> = new Set(),
): boolean {
  const variable = code.variableOf(name);
  if (!variable || seen.has(variable)) return false;
  seen.add(variable);
  if (code.mayChangeElsewhere?.(name)) return true;
  return variable.references.some(
    ({ identifier, init }) => !init && mayChangeAt(identifier as Identifier, held, code, seen),
  );
}
