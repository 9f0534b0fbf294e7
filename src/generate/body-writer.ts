// Nodes as one JavaScript expression, for a message or for a call.
import { chainOf, requireSound } from "../formats/chain";
import { inputsOf } from "../formats/step";
import type { BlockKind, Node, PlaceholderNode } from "../parse/nodes";
import { isAngled } from "../parse/tag-shape";
import { isTagNode, type TagNode } from "../parse/tags";
import type { Settings } from "../render/types";
import type { BlockCode, Body, Place } from "./blocks/body";
import { ifCode } from "./blocks/if";
import { listCode } from "./blocks/list";
import { pluralCode } from "./blocks/plural";
import { selectCode } from "./blocks/select";
import { formatCode, isRefused } from "./format-code";
import { literal, type ModuleWriter, type Target } from "./module-writer";
import { readCode, readNamedCode } from "./read-code";
import { syntaxCodeOf, type SyntaxCode } from "./syntax-code";

const BLOCK_CODE: Readonly<Record<BlockKind, BlockCode>> = {
  plural: pluralCode,
  ordinal: pluralCode,
  select: selectCode,
  list: listCode,
  if: ifCode,
};

/** `isPlainInteger`, written out for the fast paths. */
function plainIntegerTest(value: string): string {
  return `typeof ${value} === "number" && ${value} >>> 0 === ${value}`;
}

/** The expression reads `call` and `data`, and for a message also `options`. */
export class BodyWriter implements Body {
  readonly variables: string[] = [];
  readonly writer: ModuleWriter;
  readonly settings: Settings;
  readonly syntax: SyntaxCode;
  readonly #target: Target;

  /** `rules` are those that the nodes were parsed under. */
  constructor(
    target: Target,
    readonly rules: Settings,
    readonly language: string,
  ) {
    this.#target = target;
    this.writer = target.writer;
    this.settings = target.settings;
    this.syntax = syntaxCodeOf(rules);
  }

  variable(): string {
    return this.variables[this.variables.push(`v${this.variables.length}`) - 1]!;
  }

  sequence(nodes: readonly Node[], place: Place = { names: new Map() }): string {
    // The writer is offered a text at each end and between any two values, so that a shape has room for one there.
    const pieces: string[] = [];
    let text = "";
    for (const node of nodes) {
      if (node.type === "text") text += node.text;
      else {
        pieces.push(this.writer.varying(text));
        pieces.push(isTagNode(node) ? this.#tag(node) : this.#placeholder(node, place));
        text = "";
      }
    }
    pieces.push(this.writer.varying(text));
    return pieces.filter((piece) => piece !== '""').join(" + ") || '""';
  }

  read(node: PlaceholderNode, variable: string, { current, names }: Place): string {
    const { scope, keys, path } = node;
    if (scope === "literal") return this.writer.varying(path);
    const named = scope === "root" && names.get(keys[0]!);
    if (named) return readNamedCode(node, named, this.writer);
    return readCode(node, scope === "root" ? "data" : current!.variable, variable, this.writer);
  }

  notNull(value: string, path: string): string {
    return this.settings.strict ? this.writer.call("notNull", value, literal(path)) : value;
  }

  /** The `Finish` of a value, where it needs one. */
  #finish(alignment: number): string | undefined {
    const { writer, settings } = this;
    const name = settings.escape && literal(settings.escape);
    let code = name && writer.call("escaping", name);
    if (settings.isolate) code = writer.call("isolating", name, code);
    if (alignment) code = writer.call("aligning", `${alignment}`, code);
    return code && writer.lazy("finish", code);
  }

  #placeholder(node: PlaceholderNode, place: Place): string {
    const { block, alignment, line } = node;
    const value = this.variable();
    const read = this.read(node, value, place);
    const use = block
      ? BLOCK_CODE[block.kind](node, value, place, this)
      : this.#value(node, value, place);
    let code = `(${value} = ${read},\n      ${use})`;
    if (block && alignment) code = this.writer.call("alignBlock", "call", code, `${alignment}`);
    return line
      ? this.writer.call("onLine", "call", code, literal(line.before), literal(line.after))
      : code;
  }

  #value(node: PlaceholderNode, value: string, place: Place): string {
    const { path, format, scope, keys, alignment } = node;
    if (format) return this.#formatted(node, value, place);
    if (scope === "current" && !keys.length && place.current!.isCount) {
      return this.#count(value, alignment);
    }
    const check = this.settings.strict ? `${this.notNull(value, path)}, ` : "";
    return check + this.plain(node, value);
  }

  #formatted(node: PlaceholderNode, value: string, place: Place): string {
    const { writer, settings } = this;
    const chain = chainOf(node, settings);
    const takesNull =
      chain.hasDefault || chain.keepsKinds || isRefused(() => requireSound(chain, settings));
    const inputs = inputsOf(chain).map(([input]) =>
      writer.call(
        "argumentText",
        "call",
        this.read(input, this.variable(), place),
        literal(input.path),
      ),
    );
    const finish = this.#finish(node.alignment);
    const rest = inputs.length
      ? [finish ?? "undefined", `[${inputs.join(", ")}]`]
      : finish
        ? [finish]
        : [];
    const given = [
      "call",
      takesNull ? value : this.notNull(value, node.path),
      "data",
      literal(node.path),
      ...rest,
    ];
    return `${writer.lazy("format", formatCode(node, this.#target))}(${given.join(", ")})`;
  }

  #tag({ tag: { name, kind, attribute }, path }: TagNode): string {
    const { writer } = this;
    const tag = [name, kind, ...(attribute ? [attribute] : [])].map(literal);
    const mark = writer.call("markTag", "call", ...tag);
    if (!isAngled(this.rules)) return `(${mark} ?? ${literal(path)})`;
    const asPath = /^<[^=]*>$/.test(path) ? path.slice(1, -1).trim() : name;
    return `(${mark} ?? ${writer.call("writeTagAsValue", "call", "data", literal(asPath), this.#finish(0))})`;
  }

  plain({ path, alignment }: Pick<PlaceholderNode, "path" | "alignment">, value: string): string {
    const { isCall } = this.#target;
    const finish = this.#finish(alignment);
    const print = this.syntax.print && this.writer.use(this.syntax.print);
    const slow = this.writer.call(
      isCall ? "writeText" : "writePlain",
      "call",
      value,
      literal(path),
      finish,
      print,
    );
    if (!this.writer.inlines) return slow;
    const text = finish ? `${finish}(call, ${value}, ${value})` : value;
    const number = finish ? slow : `${plainIntegerTest(value)} ? "" + ${value} : ${slow}`;
    return `typeof ${value} === "string"${isCall ? "" : " && !options?.tags"} ? ${text} : ${number}`;
  }

  /** No locale groups three digits. */
  #count(value: string, alignment: number): string {
    const finish = this.#finish(alignment);
    if (this.syntax.choosesAsIcu) return this.writer.call("writeIcuCount", "call", value, finish);
    const slow = this.writer.call("writeGrouped", "call", value, finish);
    return finish || !this.writer.inlines
      ? slow
      : `${plainIntegerTest(value)} && ${value} < 1000 ? "" + ${value} : ${slow}`;
  }
}
