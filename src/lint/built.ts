// Finds a value that is joined or interpolated into a template, where a user's text would be read as placeholders.
import type { CallExpression, Identifier, Node } from "estree";
import { oursAt } from "./calls";
import { definitionOf, nameOf, type Code } from "./code";
import { choicesOf, originOf } from "./constants";

interface Parts {
  /** Expressions that each stand for the whole text. */
  readonly wholes: readonly Node[];
  /** Expressions whose text is put into it. */
  readonly joined: readonly Node[];
}

/** For what can hold no placeholder that the file does not show. */
const CONSTANT: Parts = { wholes: [], joined: [] };

function partsOfCall({ callee, arguments: given }: CallExpression, code: Code): Parts | undefined {
  if (callee.type !== "MemberExpression") return undefined;
  const method = nameOf(callee) ?? "";
  if (method === "concat") return { wholes: [], joined: [callee.object, ...given] };
  if (/^(replace(All)?|pad(Start|End))$/.test(method)) {
    return { wholes: [callee.object], joined: given.slice(1) };
  }
  if (/^(trim(Start|End)?|repeat|slice|filter)$/.test(method)) {
    return { wholes: [callee.object], joined: [] };
  }
  const isList = originOf(callee.object, code).type !== "Identifier";
  return method === "join" && isList ? { wholes: [callee.object], joined: given } : undefined;
}

/** A `let` may be any text that it is given, and has each that is added to it. */
function partsOfVariable(node: Identifier, code: Code): Parts | undefined {
  if (definitionOf(node, code)?.type !== "Variable") return undefined;
  const [wholes, joined]: [Node[], Node[]] = [[], []];
  for (const { identifier, writeExpr } of code.variableOf(node)!.references) {
    const parent = code.parentOf(identifier as Identifier)!;
    const isOwn =
      parent.type === "AssignmentExpression" ||
      (parent.type === "VariableDeclarator" && !!parent.init);
    if (writeExpr && !isOwn) return undefined;
    if (writeExpr) {
      ("operator" in parent && parent.operator === "+=" ? joined : wholes).push(writeExpr);
    }
  }
  return wholes.length ? { wholes, joined } : undefined;
}

/** Undefined for an expression that the file does not take apart. */
function partsOf(node: Node, code: Code, isQuery: boolean): Parts | undefined {
  switch (node.type) {
    case "Literal":
    case "UnaryExpression":
      return CONSTANT;
    case "TemplateLiteral":
      return { wholes: [], joined: node.expressions };
    case "TaggedTemplateExpression":
      return { wholes: [], joined: node.quasi.expressions };
    case "ArrayExpression":
      return { wholes: [], joined: node.elements.filter((each) => each !== null) };
    case "BinaryExpression":
      return { wholes: [], joined: node.operator === "+" ? [node.left, node.right] : [] };
    case "CallExpression":
      // That makes text safe as a template, and not as SQL.
      return !isQuery && oursAt(node.callee, code)?.name === "escapeTemplate"
        ? CONSTANT
        : partsOfCall(node, code);
    case "Identifier":
      return partsOfVariable(node, code);
    default:
      return undefined;
  }
}

/** The first such value. A template that is one value, such as a parameter, has none. */
export function valueBuiltInto(
  template: Node,
  code: Code,
  isQuery: boolean = false,
): Node | undefined {
  const seen = [new Set<Node>(), new Set<Node>()];
  function search(given: Node, isJoined: boolean): Node | undefined {
    for (const choice of choicesOf(given, code)) {
      const node = originOf(choice, code);
      if (seen[+isJoined]!.has(node)) continue;
      seen[+isJoined]!.add(node);
      const parts = partsOf(node, code, isQuery);
      if (!parts && isJoined) return choice;
      const inner = [
        ...(parts?.wholes.map((each) => [each, isJoined] as const) ?? []),
        ...(parts?.joined.map((each) => [each, true] as const) ?? []),
      ];
      for (const [each, joins] of inner) {
        const found = search(each, joins);
        if (found) return found;
      }
    }
    return undefined;
  }
  return search(template, false);
}
