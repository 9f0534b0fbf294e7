// The edits that turn a file's calls into calls of generated functions.
import type { CallExpression, Identifier, Node } from "estree";
import { SourceMap, type MagicString } from "magic-string";
import { positionFinder } from "../base/position";
import { callCode } from "../generate/call-code";
import { literal, ModuleWriter } from "../generate/module-writer";
import { innerOf, nameOf } from "../lint/code";
import type { CompiledCall } from "./plan-call";
import type { Scripts } from "./scripts";
import type { SourceFile } from "./source-file";

function startOf({ range }: Node): number {
  return range![0];
}

function endOf({ range }: Node): number {
  return range![1];
}

/** Where a call's next argument starts, or else its closing parenthesis. */
function argumentStart(node: CallExpression, index: number): number {
  const next = node.arguments[index];
  return next ? startOf(next) : endOf(node) - 1;
}

/** A name that the file does not have, for all that is added to it to start with. */
function freePrefix(text: string): string {
  let prefix = "_fw_";
  while (text.includes(prefix)) prefix += "_";
  return prefix;
}

export class Rewriter {
  readonly #file: SourceFile;
  readonly #edits: MagicString;
  readonly #writer: ModuleWriter;
  /** The callees that have been compiled. */
  readonly #compiled = new Set<Node>();
  readonly #formatters = new Set<CallExpression>();
  /** For each of the writer's lines, where its call starts. */
  readonly #origins: number[] = [];

  constructor(file: SourceFile, edits: MagicString) {
    this.#file = file;
    this.#edits = edits;
    this.#writer = new ModuleWriter(freePrefix(edits.original));
  }

  /** A function for a template that the call chooses. It takes that text first. */
  #chooser({ sources }: CompiledCall): string {
    const writer = this.#writer;
    const cases = sources.map(
      (each) => `text === ${literal(each.text)} ? ${callCode(each, writer)} : `,
    );
    const name = writer.newName("chooser");
    writer.lines.push(
      `function ${name}(holder, text, data, options) {\n  return (${cases.join("")}undefined)(holder, data, options);\n}`,
    );
    return name;
  }

  /** The arguments stay where they are, so each is evaluated once and in order. A template that is a constant is dropped. */
  rewriteCall(plan: CompiledCall): void {
    const { call, sources, madeBy } = plan;
    const { node, template, isMethod } = call;
    const edits = this.#edits;
    const isChosen = sources.length > 1;
    const name = isChosen ? this.#chooser(plan) : callCode(sources[0]!, this.#writer);
    while (this.#origins.length < this.#writer.lines.length) this.#origins.push(startOf(node));
    // A keyword may touch a string, as in minified code.
    const head = `${/[\w$]/.test(edits.original.charAt(startOf(node) - 1)) ? " " : ""}${name}(`;
    const holder = isMethod ? this.#writer.call("method") : "undefined";
    const rest = argumentStart(node, isMethod || isChosen ? 0 : 1);
    if (isMethod && isChosen) {
      edits.prependRight(startOf(node), `${head}${holder}, `);
      edits.update(endOf(template), rest, ", ");
    } else if (madeBy) {
      edits.prependRight(startOf(node), head);
      edits.update(endOf(node.callee), rest, ", ");
      this.#formatters.add(madeBy);
    } else edits.update(startOf(node), rest, `${head}${holder}, `);
    this.#compiled.add(node.callee);
  }

  /** Whether all that happens to this value, which is a formatter or its `formatWith`, is a call that has been compiled. */
  #isOnlyCalled(node: Node): boolean {
    const { code, isShared } = this.#file;
    const parent = code.parentOf(node)!;
    const isNamed = (name: Node): boolean =>
      name.type === "Identifier" &&
      !isShared(name) &&
      code
        .variableOf(name)!
        .references.every(
          ({ init, identifier }) => !!init || this.#isOnlyCalled(identifier as Identifier),
        );
    if (this.#compiled.has(node)) return true;
    if (innerOf(parent, code) === node) return this.#isOnlyCalled(parent);
    if (parent.type === "MemberExpression") {
      return nameOf(parent) === "formatWith" && this.#isOnlyCalled(parent);
    }
    if (parent.type !== "VariableDeclarator") return false;
    if (parent.id.type !== "ObjectPattern") return isNamed(parent.id);
    return parent.id.properties.every(
      (each) => each.type === "Property" && nameOf(each) === "formatWith" && isNamed(each.value),
    );
  }

  /** A compiled call finds its formatter's options on it. A formatter that has no other use is not made, and so brings no engine. */
  #rewriteFormatter(node: CallExpression): void {
    const head = `${this.#writer.use("bindFormatter")}(`;
    if (this.#isOnlyCalled(node)) {
      this.#edits.update(startOf(node), argumentStart(node, 0), `${head}undefined, `);
    } else {
      this.#edits.appendRight(startOf(node), head);
      this.#edits.update(endOf(node.callee), argumentStart(node, 0), ", ");
    }
  }

  /** Adds the functions after the file's own code, whose lines and directives stay as they are. */
  finish(
    { start, end, ownTag }: Scripts,
    helpersFile: string,
    path: string,
  ): { code: string; map: SourceMap } {
    for (const node of this.#formatters) this.#rewriteFormatter(node);
    const [edits, { helpers, lines, prefix }] = [this.#edits, this.#writer];
    const names = [...helpers].sort().map((name) => `${name} as ${prefix}${name}`);
    const functions = lines.join("\n");
    const imports = `import { ${names.join(", ")} } from ${literal(helpersFile)};`;
    // In a circle of imports, another module may call before this one has run, so the helpers load first.
    const importsAt = ownTag ? undefined : (start ?? this.#file.importsAt);
    if (importsAt !== undefined) edits.appendLeft(importsAt, imports);
    const added = `\n;${importsAt === undefined ? imports : ""}\n${functions}\n`;
    const code = edits
      .appendLeft(end, ownTag ? `\n${ownTag}${added}</script>\n` : added)
      .toString();
    const map = edits.generateDecodedMap({ source: path, includeContent: true, hires: "boundary" });
    // A minifier may put a function in place of its call, so the function maps to that call too.
    const positionOf = positionFinder(edits.original);
    let at = code.slice(0, code.lastIndexOf(functions)).split("\n").length - 1;
    for (const [index, text] of lines.entries()) {
      const { line, column } = positionOf(this.#origins[index]!);
      for (const end = at + text.split("\n").length; at < end; at++) {
        map.mappings[at] = [[0, 0, line - 1, column - 1]];
      }
    }
    return { code, map: new SourceMap(map) };
  }
}
