// A file, parsed and with its names resolved, for the readers that the ESLint rules use.
import type { Scope } from "eslint";
import { analyze } from "eslint-scope";
import type { CallExpression, Identifier, Node, Program } from "estree";
import { parseSync, visitorKeys } from "oxc-parser";
import { onlyReads } from "../lint/calls";
import { innerOf, textOf, unwrapped, type Code } from "../lint/code";
import type { Scripts } from "./scripts";

/** A reason to fail the build, at an offset of the file. */
export interface Fault {
  readonly message: string;
  readonly offset: number;
}

export interface SourceFile {
  readonly program: Program;
  readonly code: Code;
  /** What the module itself declares and imports, by name. */
  readonly topLevel: ReadonlyMap<string, Scope.Variable>;
  /** In source order. */
  readonly calls: readonly CallExpression[];
  readonly isCommonJs: boolean;
  /** Whether code that is not at hand can reach this variable: another file, or a component's markup. */
  readonly isShared: (name: Identifier) => boolean;
  /** Whether each constant of this name says that it is not to change. */
  readonly isFrozen: (name: string) => boolean;
  /** Where its first import starts. */
  readonly importsAt: number | undefined;
}

function parentsIn(program: Node, calls: CallExpression[]): Map<Node, Node> {
  const parents = new Map<Node, Node>();
  for (const waiting = [program]; waiting.length;) {
    const node = waiting.pop()!;
    if (node.type === "CallExpression") calls.push(node);
    const children = (visitorKeys[node.type] ?? []).flatMap(
      (key) => (Reflect.get(node, key) as Node | (Node | null)[] | null) ?? [],
    );
    for (const child of children.reverse()) {
      if (!child) continue;
      parents.set(child, node);
      waiting.push(child);
    }
  }
  return parents;
}

function variablesIn(program: Program): Map<object, Scope.Variable> {
  const options = {
    ecmaVersion: 2026,
    sourceType: "module",
    ignoreEval: true,
    jsx: true,
    childVisitorKeys: visitorKeys,
    fallback: "iteration",
  } as const;
  const variables = new Map<object, Scope.Variable>();
  for (const variable of analyze(program, options).scopes.flatMap((scope) => scope.variables)) {
    // A namespace of TypeScript's has no scope here, so its names may clash with those outside it.
    const known =
      variable.defs.length > 1
        ? { ...variable, defs: variable.defs.filter(({ type }) => type !== "Variable") }
        : variable;
    const names = [
      ...variable.identifiers,
      ...variable.references.map(({ identifier }) => identifier),
    ];
    for (const name of names) variables.set(name, known);
  }
  return variables;
}

/** `as const` says that nothing in an object is to change. `Object.freeze` says nothing of the objects inside. */
export function isFrozen(value: Node, code: Code): boolean {
  let [node, hasFreeze] = [value, false];
  for (let inner; (inner = innerOf(node, code)); node = inner) {
    if (/\bas\s+const$/.test(textOf(node, code))) return true;
    hasFreeze ||= node.type === "CallExpression";
  }
  const isOpen = (member: Node): boolean =>
    member.type === "Property" &&
    unwrapped(member.value, code).type === "ObjectExpression" &&
    !isFrozen(member.value, code);
  return hasFreeze && !(node.type === "ObjectExpression" && node.properties.some(isOpen));
}

/** `written` is the same file before TypeScript compiled it, which drops `as const`. */
export function readSourceFile(
  file: string,
  { text, markup, language }: Scripts,
  written?: SourceFile,
): SourceFile | Fault {
  const parsed = parseSync(file, text, {
    lang: language,
    sourceType: "unambiguous",
    astType: "ts",
    range: true,
    preserveParens: true,
  });
  const [error] = parsed.errors;
  if (error) {
    return {
      message: `The file does not parse: ${error.message}`,
      offset: error.labels[0]?.start ?? 0,
    };
  }
  // Oxc writes the tree of ESTree, with TypeScript's nodes among them, under types of its own.
  const program = parsed.program as unknown as Program;
  const calls: CallExpression[] = [];
  const parents = parentsIn(program, calls);
  const variables = variablesIn(program);

  function isExported(node: Node): boolean {
    const parent = parents.get(node);
    const isPart = /^(Variable|Property$|ObjectPattern$)/.test(parent?.type ?? "");
    return !!parent && (parent.type.startsWith("Export") || (isPart && isExported(parent)));
  }
  function isShared(name: Identifier): boolean {
    const { identifiers = [], references = [] } = variables.get(name) ?? {};
    const isInMarkup = markup.split(/[^\p{ID_Continue}$]+/u).includes(name.name);
    const uses = references.map(({ identifier }) => parents.get(identifier as Identifier)!.type);
    return (
      isInMarkup || identifiers.some(isExported) || uses.some((type) => type.startsWith("Export"))
    );
  }
  const isKept = (name: Identifier): boolean => {
    const declarator = parents.get(name)!;
    const value = declarator.type === "VariableDeclarator" ? declarator.init : undefined;
    return !!value && isFrozen(value, code);
  };
  const code: Code = {
    text,
    variableOf: (node) => variables.get(node),
    parentOf: (node) => parents.get(node),
    onlyReads: (call) => onlyReads(call, code, new Map()),
    mayChangeElsewhere: (name) => isShared(name) && !isKept(name) && !written?.isFrozen(name.name),
  };
  const usesRequire = /\.cjs$/.test(file) || /\brequire\(|\bexports\b/.test(text);
  const isFrozenNamed = (name: string): boolean => {
    const declared = [...new Set(variables.values())].filter((each) => each.name === name);
    return declared.length > 0 && declared.every(({ identifiers }) => identifiers.every(isKept));
  };
  const importsAt = program.body.find((each) => "source" in each && each.source)?.range![0];
  return {
    program,
    code,
    get topLevel() {
      const own = [...variables.values()].filter(({ scope }) => scope.type === "module");
      return new Map(own.map((each) => [each.name, each]));
    },
    calls,
    isShared,
    isFrozen: isFrozenNamed,
    importsAt,
    isCommonJs: !parsed.module.hasModuleSyntax && usesRequire,
  };
}
