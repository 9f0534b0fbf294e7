// The keys that an expression may come to, as a regular expression.
import type { Identifier, Node } from "estree";
import { isFrozen } from "../bundling/source-file";
import { mayChange } from "../lint/changes";
import { nameOf, unwrapped } from "../lint/code";
import {
  codeOf,
  importedAs,
  isFunction,
  isReassigned,
  parametersOf,
  parentOf,
  type At,
  type Resolve,
} from "./definitions";

/** The literals that a value may be. Undefined stands for one that cannot be told. */
type Origins = (At | undefined)[];

const UNTOLD: Origins = [undefined];
const DEEPEST = 12;

/** The methods of an array that hand each item to a function, and those that give some of its items. */
const VISITS_ITEMS = /^(map|flatMap|forEach|filter|find|some|every)$/;
const KEEPS_ITEMS = /^(filter|slice|toSorted|toReversed)$/;

export const ANY_TEXT = "[^]*";

export function patternOfText(text: string): string {
  return text.replace(/[^\w\u0080-\uffff]/g, "\\$&");
}

export class KeyPatterns {
  readonly #resolve: Resolve;

  constructor(resolve: Resolve) {
    this.#resolve = resolve;
  }

  /** The members of these objects and arrays that have this name, or with no name, all of them. */
  #members(holders: Origins, name: string | undefined, depth: number): Origins {
    return holders.flatMap((holder) => {
      if (!holder) return UNTOLD;
      const { module, node } = holder;
      const of = (inner: Node): Origins => this.#origins({ module, node: inner }, depth + 1);
      const spread = (inner: Node): Origins => this.#members(of(inner), name, depth + 1);
      if (node.type === "ArrayExpression" && /^\d*$/.test(name ?? "")) {
        return node.elements.flatMap((each) =>
          !each ? [] : each.type === "SpreadElement" ? spread(each.argument) : of(each),
        );
      }
      if (node.type !== "ObjectExpression") return UNTOLD;
      return node.properties.flatMap((each) => {
        if (each.type === "SpreadElement") return spread(each.argument);
        return name === undefined || (nameOf(each) ?? name) === name ? of(each.value) : [];
      });
    });
  }

  /** What a name or a pattern is given where it is declared. */
  #given(at: At, depth: number): Origins {
    const [{ module, node }, code, parent] = [at, codeOf(at), parentOf(at)];
    const of = (inner: Node): Origins => this.#origins({ module, node: inner }, depth + 1);
    const itemsOf = (list: Node): Origins => this.#members(of(list), undefined, depth);
    const outer = code.parentOf(parent)!;
    if (parent.type === "Property") {
      return this.#members(this.#given({ module, node: outer }, depth), nameOf(parent), depth);
    }
    if (parent.type === "ArrayPattern") {
      return this.#members(this.#given({ module, node: parent }, depth), undefined, depth);
    }
    if (parent.type === "VariableDeclarator") {
      const loop = code.parentOf(outer)!;
      if (!parent.init) return loop.type === "ForOfStatement" ? itemsOf(loop.right) : UNTOLD;
      const held = unwrapped(parent.init, code);
      const isOpen =
        node.type === "Identifier" &&
        /^(Object|Array)Expression$/.test(held.type) &&
        !isFrozen(parent.init, code) &&
        mayChange(node, held, code);
      return isOpen ? UNTOLD : of(parent.init);
    }
    const callee = outer.type === "CallExpression" ? unwrapped(outer.callee, code) : undefined;
    const isItem =
      isFunction(parent) && parametersOf(parent)[0] === node && callee?.type === "MemberExpression";
    return isItem && VISITS_ITEMS.test(nameOf(callee) ?? "") ? itemsOf(callee.object) : UNTOLD;
  }

  #named(at: At<Identifier>, depth: number): Origins {
    const variable = codeOf(at).variableOf(at.node);
    const [definition] = variable?.defs ?? [];
    if (!definition) return at.node.name === "undefined" ? [] : UNTOLD;
    if (definition.type === "ImportBinding") {
      return this.#origins(importedAs(at, this.#resolve), depth + 1);
    }
    const isConstant = definition.type === "Variable" && definition.parent.kind === "const";
    if (!isConstant && (definition.type !== "Parameter" || isReassigned(variable!))) return UNTOLD;
    return this.#given({ module: at.module, node: definition.name }, depth);
  }

  #origins(at: At | undefined, depth: number): Origins {
    if (!at || depth > DEEPEST) return UNTOLD;
    const [{ module }, node] = [at, unwrapped(at.node, codeOf(at))];
    const of = (inner: Node): Origins => this.#origins({ module, node: inner }, depth + 1);
    switch (node.type) {
      case "Identifier":
        return this.#named({ module, node }, depth);
      case "ConditionalExpression":
        return [...of(node.consequent), ...of(node.alternate)];
      case "LogicalExpression":
        return [...(node.operator === "&&" ? [] : of(node.left)), ...of(node.right)];
      case "MemberExpression":
        return this.#members(of(node.object), nameOf(node), depth);
      case "CallExpression": {
        const { callee } = node;
        const keepsItems =
          callee.type === "MemberExpression" && KEEPS_ITEMS.test(nameOf(callee) ?? "");
        return keepsItems ? of(callee.object) : UNTOLD;
      }
      default:
        return [{ module, node }];
    }
  }

  #patternOf(origin: At | undefined, depth: number): string {
    if (!origin) return ANY_TEXT;
    const { module, node } = origin;
    const part = (inner: Node): string => {
      const choices = this.of({ module, node: inner }, depth + 1);
      return choices.includes(ANY_TEXT) ? ANY_TEXT : `(?:${choices.join("|")})`;
    };
    if (node.type === "Literal") return patternOfText(String(node.value));
    if (node.type === "BinaryExpression" && node.operator === "+") {
      const sides = [part(node.left), part(node.right)];
      // Two numbers are added, and not joined.
      return sides.every((side) => !/[a-z_]|\\\./i.test(side)) ? ANY_TEXT : sides.join("");
    }
    if (node.type !== "TemplateLiteral") return ANY_TEXT;
    const texts = node.quasis.map(({ value }) => patternOfText(value.cooked!));
    return texts.reduce((all, text, index) => all + part(node.expressions[index - 1]!) + text);
  }

  /** A pattern for each thing that the expression may be. */
  of(at: At, depth: number = 0): string[] {
    return this.#origins(at, depth).map((origin) => this.#patternOf(origin, depth));
  }
}
