// The keys that each module reads from what `useMessages` gives. Wherever the messages go out of sight, that is a doubt.
import type {
  CallExpression,
  Function as FunctionNode,
  Identifier,
  MemberExpression,
  Node,
  Property,
} from "estree";
import { remember } from "../base/cache";
import { innerOf, nameOf, textOf } from "../lint/code";
import {
  calledName,
  codeOf,
  functionAt,
  isFunction,
  parametersOf,
  parentOf,
  topLevelName,
  type At,
  type Resolve,
} from "./definitions";
import { ANY_TEXT, KeyPatterns, patternOfText } from "./key-patterns";
import { ALL, type Module } from "./module";
import type { Doubt, Project } from "./project";

/** The way from a value to the messages: a call, or a dot and the name of a member. It is empty for the messages themselves. */
type Way = readonly string[];

const CALL = "()";
const LONGEST_WAY = 6;

export interface Spelt {
  readonly patterns: Set<string>;
  readonly doubts: Doubt[];
}

const BUILT_KEY =
  "this key may be any; give it a fixed start, as in m[`errors.${code}`], or take it from a table that is written `as const`";
const HANDED_ON =
  "the messages are handed to code that cannot be followed; pass single messages, as in m.title";

/** These only look at a value, or name it in a type. */
const ONLY_LOOKS = /^(TS|(Expression|If)Statement$|UnaryExpression$|JSXClosingElement$)/;

/** As much of JSX as is read here, since ESTree's types lack it. */
interface JsxNode {
  readonly type: string;
  readonly name: Node & { readonly name?: string };
}

function isHookCall(node: Node): node is CallExpression {
  if (node.type !== "CallExpression") return false;
  return /^use(Memo|Callback|(Layout|Insertion)?Effect|ImperativeHandle)$/.test(calledName(node));
}

class Follower {
  readonly spelt = new Map<Module, Spelt>();
  readonly #project: Project;
  readonly #clients: ReadonlySet<Module>;
  readonly #resolve: Resolve;
  readonly #patterns: KeyPatterns;
  readonly #seen = new Map<object, Set<string>>();

  constructor(project: Project, clients: ReadonlySet<Module>) {
    this.#project = project;
    this.#clients = clients;
    this.#resolve = (from, request) => project.resolve(from, request);
    this.#patterns = new KeyPatterns(this.#resolve);
  }

  #isNew(place: object, way: Way): boolean {
    const ways = remember(this.#seen, place, () => new Set<string>());
    return ways.size < ways.add(way.join("\0")).size;
  }

  #speltIn(module: Module): Spelt {
    return remember(this.spelt, module, () => ({ patterns: new Set(), doubts: [] }));
  }

  #doubt({ module, node }: { module: Module; node?: Node }, reason: string = HANDED_ON): void {
    this.#speltIn(module).doubts.push({ module, offset: node?.range![0] ?? 0, reason });
  }

  #readsKey(at: At): void {
    for (const pattern of this.#patterns.of(at)) {
      if (pattern.replaceAll(ANY_TEXT, "")) this.#speltIn(at.module).patterns.add(pattern);
      else if (pattern) this.#doubt(at, BUILT_KEY);
    }
  }

  /** A member is read from the value. Gives the way from that member to the messages, where there is one. */
  #member({ module, node }: At<MemberExpression | Property>, way: Way): Way | undefined {
    const name = nameOf(node);
    if (way[0] === CALL) this.#doubt({ module, node });
    else if (way.length) {
      return name === undefined || way[0] === `.${name}` ? way.slice(1) : undefined;
    } else if (name !== undefined) this.#speltIn(module).patterns.add(patternOfText(name));
    else this.#readsKey({ module, node: node.type === "Property" ? node.key : node.property });
    return undefined;
  }

  /** The export `name` of this module leads to the messages. */
  exported(module: Module, name: string, way: Way): void {
    if (!this.#isNew(module, [name, ...way])) return;
    const inside = [`.${name}`, ...way];
    for (const other of this.#project.modules) {
      const isFrom = ({ request }: { request: string }): boolean =>
        this.#resolve(other, request) === module;
      for (const each of other.reexports.filter(isFrom)) {
        if (each.name === name || !each.as) this.exported(other, each.as ?? name, way);
        else if (each.name === ALL) this.exported(other, each.as, inside);
      }
      if (!this.#clients.has(other)) continue;
      for (const { name: imported, local } of other.imports.filter(isFrom)) {
        if (!local || (imported !== name && imported !== ALL)) continue;
        const at = topLevelName(other, local);
        // The body of MDX, and a file that does not parse, may use the name unseen.
        if (other.isMdx || !other.source) this.#doubt({ module: other });
        else if (at) this.#bindName(at, imported === ALL ? inside : way);
      }
      if (this.#project.importedWhole(other).includes(module)) this.#doubt({ module: other });
    }
  }

  #bindName(at: At<Identifier>, way: Way): void {
    const { module } = at;
    const variable = codeOf(at).variableOf(at.node);
    if (!variable) return this.#doubt(at);
    if (!this.#isNew(variable, way)) return;
    for (const reference of variable.references) {
      if (reference.isRead()) {
        this.#follow({ module, node: reference.identifier as Identifier }, way);
      }
    }
    for (const [name, local] of variable.scope.type === "module" ? module.ownExports : []) {
      if (local === variable.name) this.exported(module, name, way);
    }
  }

  /** A value that leads to the messages is given to this name or pattern. */
  #bind({ module, node }: At, way: Way): void {
    if (node.type === "Identifier") return this.#bindName({ module, node }, way);
    if (node.type === "AssignmentPattern") return this.#bind({ module, node: node.left }, way);
    if (node.type !== "ObjectPattern") return this.#doubt({ module, node });
    let isTaken = false;
    for (const each of node.properties) {
      if (each.type === "RestElement") {
        if (!isTaken) this.#bind({ module, node: each.argument }, way);
        continue;
      }
      const rest = this.#member({ module, node: each }, way);
      if (rest) this.#bind({ module, node: each.value }, rest);
      isTaken ||= !!rest && nameOf(each) !== undefined;
    }
  }

  /** The value is the argument at this position of what `callee` stands for. */
  #pass(at: At, callee: Node, position: number, way: Way): void {
    const found = functionAt({ module: at.module, node: callee }, this.#resolve);
    const params = found ? parametersOf(found.node).slice(0, position + 1) : [];
    const isUnseen = !found || /\barguments\b/.test(textOf(found.node, codeOf(found)));
    if (isUnseen || params.some(({ type }) => type === "RestElement")) return this.#doubt(at);
    if (params[position]) this.#bind({ module: found.module, node: params[position] }, way);
  }

  #returned(at: At, way: Way): void {
    let node = parentOf(at);
    while (!isFunction(node)) node = parentOf({ ...at, node });
    const { async, generator, type }: FunctionNode = node;
    if (async || generator) return this.#doubt(at);
    const id = "id" in node && node.id;
    if (id) this.#bindName({ ...at, node: id }, [CALL, ...way]);
    if (type !== "FunctionDeclaration" || !id) this.#follow({ ...at, node }, [CALL, ...way]);
  }

  /** The value stands in JSX: as an attribute, or spread among them. */
  #inElement(at: At, way: Way): void {
    const up = (node: Node): Node & JsxNode => parentOf({ ...at, node }) as Node & JsxNode;
    const holder = up(at.node);
    const isSpread = `${holder.type}` === "JSXSpreadAttribute";
    const attribute = isSpread ? holder : up(holder);
    if (!isSpread && `${attribute.type}` !== "JSXAttribute") return this.#doubt(at);
    this.#pass(at, up(attribute).name, 0, isSpread ? way : [`.${attribute.name.name}`, ...way]);
  }

  /** The value is a member of an object, or is spread into one. A method could reach it through `this`. */
  #inObject(at: At, way: Way | undefined): void {
    const node = parentOf({ ...at, node: parentOf(at) });
    const hasMethod =
      node.type !== "ObjectExpression" ||
      node.properties.some(
        (each) => each.type === "Property" && each.value.type === "FunctionExpression",
      );
    if (hasMethod || !way) this.#doubt(at);
    else this.#follow({ ...at, node }, way);
  }

  /** This expression leads to the messages. */
  #follow(at: At, way: Way): void {
    const [{ module, node }, parent] = [at, parentOf(at)];
    const goOn = (rest: Way | undefined): void =>
      rest && this.#follow({ module, node: parent }, rest);
    if (way.length > LONGEST_WAY) return this.#doubt(at);
    if (innerOf(parent, codeOf(at)) === node) return goOn(way);
    switch (parent.type) {
      case "MemberExpression":
        return parent.object === node
          ? goOn(this.#member({ module, node: parent }, way))
          : undefined;
      case "CallExpression": {
        if (parent.callee === node) return way[0] === CALL ? goOn(way.slice(1)) : undefined;
        const position = parent.arguments.findIndex(
          (each) => each === node || each.type === "SpreadElement",
        );
        return parent.arguments[position] === node
          ? this.#pass(at, parent.callee, position, way)
          : this.#doubt(at);
      }
      case "VariableDeclarator":
        return this.#bind({ module, node: parent.id }, way);
      case "AssignmentPattern":
        return this.#bind({ module, node: parent.left }, way);
      case "ConditionalExpression":
        return parent.test === node ? undefined : goOn(way);
      case "LogicalExpression":
        return goOn(way);
      case "BinaryExpression":
        // A key that is only asked for must be there too.
        return parent.operator === "in" && !way.length
          ? this.#readsKey({ module, node: parent.left })
          : undefined;
      case "Property": {
        const name = nameOf(parent);
        return this.#inObject(at, name === undefined ? undefined : [`.${name}`, ...way]);
      }
      case "SpreadElement":
        return this.#inObject(at, way);
      case "ArrayExpression": {
        const call = parentOf({ module, node: parent });
        return isHookCall(call) && call.arguments.at(-1) === parent ? undefined : this.#doubt(at);
      }
      case "ReturnStatement":
      case "ArrowFunctionExpression":
        return this.#returned(at, way);
      case "ExportDefaultDeclaration":
        return this.exported(module, "default", way);
      case "ExportSpecifier":
        return undefined;
      default:
        if (/^JSX(ExpressionContainer|SpreadAttribute)$/.test(parent.type)) {
          return this.#inElement(at, way);
        }
        return ONLY_LOOKS.test(parent.type) ? undefined : this.#doubt(at);
    }
  }
}

/** `entry` is the generated `next.mjs`, and `clients` are all the modules that run in a browser. */
export function findSpelt(
  project: Project,
  entry: Module,
  clients: ReadonlySet<Module>,
): Map<Module, Spelt> {
  const follower = new Follower(project, clients);
  follower.exported(entry, "useMessages", [CALL]);
  return follower.spelt;
}
