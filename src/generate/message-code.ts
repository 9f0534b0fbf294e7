// A message as one JavaScript function.
import { shellDefaultIn } from "../formats/slips";
import { BLOCKS, pluralTypeOf } from "../parse/blocks";
import {
  branchOf,
  hasConditions,
  includedKey,
  placeholdersIn,
  readsClock,
  type Block,
  type BlockKind,
  type Branch,
  type Node,
  type PlaceholderNode,
  type TextNode,
} from "../parse/nodes";
import { hasConditionAsPath } from "../parse/slips/conditions";
import { isAngled } from "../parse/tag-shape";
import { isTagNode, type TagNode } from "../parse/tags";
import type { AddedTags, Settings } from "../render/types";
import { toDecimal, toNumeral } from "../values/decimal";
import { formatCode } from "./format-code";
import { PIECE } from "./helpers/call";
import { literal, type ModuleWriter, type Target } from "./module-writer";
import { readCode } from "./read-code";
import { syntaxCodeOf, type SyntaxCode } from "./syntax-code";

export interface Source {
  readonly key: string;
  /** The tag of its plural rules. */
  readonly language: string;
  readonly text: string;
  readonly nodes: readonly Node[];
  readonly rules: Settings;
  readonly addedTags?: AddedTags | undefined;
}

/** The value that `<.>` stands for. */
interface Current {
  readonly variable: string;
  readonly isCount: boolean;
}

/** The method of `FunctionWriter` that writes each kind of block out. One with none is left to the engine. */
const BLOCK_METHODS: Readonly<Record<BlockKind, "plural" | "select" | "if" | undefined>> = {
  plural: "plural",
  ordinal: "plural",
  select: "select",
  list: undefined,
  if: "if",
};

/** Whether straight code can write these nodes. The rest are left to the engine's loop. */
export function isSimple(
  nodes: readonly Node[],
  rules: Settings,
  isInBlock: boolean = false,
): boolean {
  return nodes.every((node: PlaceholderNode | TextNode) => {
    if (node.type === "text") return !node.text.includes(PIECE) && !node.asPath;
    if (isTagNode(node)) return true;
    const { block, scope, keys, steps, path } = node;
    const isOddPath =
      scope === "literal" ||
      (scope === "current" && !isInBlock) ||
      /^0\d+$/.test(path) ||
      readsClock(node, rules);
    const needsEngine =
      node.alignment || node.inputs || node.name || node.line || steps?.[0]?.kind === "named";
    if (isOddPath || needsEngine || keys.length > 8 || includedKey(node) !== undefined) {
      return false;
    }
    if (!block) return !shellDefaultIn(node.format ?? "", rules);
    const { kind, args, argument, offset, branches } = block;
    const hasHead = args || argument || (offset && !syntaxCodeOf(rules).choosesAsIcu);
    const hasOddLabels = hasConditions(block) || branches.some(({ labels }) => labels);
    if (!BLOCK_METHODS[kind] || hasHead || hasOddLabels || hasConditionAsPath(node)) return false;
    return branches.every(({ nodes: inner, label }) =>
      isSimple(inner, rules, isInBlock || BLOCKS[kind].subjectOf(label) !== "outer"),
    );
  });
}

/** `isPlainInteger`, written out for the fast paths. */
function plainIntegerTest(value: string): string {
  return `typeof ${value} === "number" && ${value} >>> 0 === ${value}`;
}

class FunctionWriter {
  readonly variables: string[] = [];
  readonly #writer: ModuleWriter;
  readonly #target: Target;
  readonly #source: Source;
  readonly #syntax: SyntaxCode;
  readonly #escape: string | undefined;

  constructor(source: Source, target: Target) {
    const { writer, settings } = (this.#target = target);
    this.#writer = writer;
    this.#source = source;
    this.#syntax = syntaxCodeOf(source.rules);
    this.#escape =
      settings.escape && writer.lazy("escape", writer.call("escaping", literal(settings.escape)));
  }

  #variable(): string {
    return this.variables[this.variables.push(`v${this.variables.length}`) - 1]!;
  }

  sequence(nodes: readonly Node[], current: Current | undefined): string {
    const pieces = nodes.flatMap((node) =>
      node.type === "text"
        ? node.text
          ? literal(node.text)
          : []
        : this.#placeholder(node, current),
    );
    return pieces.join(" + ") || '""';
  }

  #placeholder(node: PlaceholderNode, current: Current | undefined): string {
    if (isTagNode(node)) return this.#tag(node);
    const value = this.#variable();
    const holder = node.scope === "root" ? "data" : current!.variable;
    const read = readCode(node, holder, value, this.#writer);
    return `(${value} = ${read},\n      ${this.#use(node, value, current)})`;
  }

  #use(node: PlaceholderNode, value: string, current: Current | undefined): string {
    if (node.block) return this[BLOCK_METHODS[node.block.kind]!](node, value, current);
    if (node.format) {
      const code = formatCode(node, this.#target);
      return `${this.#writer.lazy("format", code)}(${["call", value, "data", literal(node.path), this.#escape].filter(Boolean).join(", ")})`;
    }
    return node.path === "." && current?.isCount ? this.#count(value) : this.#plain(node, value);
  }

  #tag({ tag: { name, kind, attribute }, path }: TagNode): string {
    const writer = this.#writer;
    const tag = [name, kind, ...(attribute ? [attribute] : [])].map(literal);
    const mark = writer.call("markTag", "call", ...tag);
    if (!isAngled(this.#source.rules)) return `(${mark} ?? ${literal(path)})`;
    const asPath = /^<[^=]*>$/.test(path) ? path.slice(1, -1).trim() : name;
    return `(${mark} ?? ${writer.call("writeTagAsValue", "call", "data", literal(asPath), this.#escape)})`;
  }

  #plain({ path }: PlaceholderNode, value: string): string {
    const print = this.#syntax.print && this.#writer.use(this.#syntax.print);
    const slow = this.#writer.call("writePlain", "call", value, literal(path), this.#escape, print);
    const text = this.#escape ? `${this.#escape}(${value}, ${value})` : value;
    const number = this.#escape ? slow : `${plainIntegerTest(value)} ? "" + ${value} : ${slow}`;
    return `typeof ${value} === "string" && !options?.tags ? ${text} : ${number}`;
  }

  /** No locale groups three digits. */
  #count(value: string): string {
    if (this.#syntax.choosesAsIcu) {
      return this.#writer.call("writeIcuCount", "call", value, this.#escape);
    }
    const slow = this.#writer.call("writeGrouped", "call", value, this.#escape);
    return this.#escape
      ? slow
      : `${plainIntegerTest(value)} && ${value} < 1000 ? "" + ${value} : ${slow}`;
  }

  /** The branch whose label `label` holds, or else `other`. */
  #choose(
    label: string,
    cases: readonly (readonly [string | null, string])[],
    other: string,
  ): string {
    return (
      cases.map(([each, code]) => `${label} === ${literal(each)} ? ${code}\n      : `).join("") +
      other
    );
  }

  #forms(block: Block, label: string, count: string): { exact: string[]; choice: string } {
    const { limits } = this.#target.settings;
    const nameOf = (written: string): string =>
      written[0] === "=" ? toNumeral(toDecimal(written.slice(1), limits)) : written;
    const codeOf = ({ nodes }: Branch): string =>
      this.sequence(nodes, { variable: count, isCount: true });
    const named = block.branches.filter((branch) => branch.label !== "other");
    const cases = named.map((branch) => [nameOf(branch.label), codeOf(branch)] as const);
    const exact = named.flatMap((branch) => (branch.label[0] === "=" ? nameOf(branch.label) : []));
    return {
      exact,
      choice: this.#choose(label, [...cases, [null, '""']], codeOf(branchOf(block, "other")!)),
    };
  }

  plural({ block, path }: PlaceholderNode, value: string): string {
    const writer = this.#writer;
    const label = this.#variable();
    const { exact, choice } = this.#forms(block!, label, value);
    const type = literal(pluralTypeOf(block!));
    if (this.#syntax.choosesAsIcu) {
      const [offset, numerals] = [`${block!.offset ?? 0}`, writer.share("exact", literal(exact))];
      return [
        `${value} = ${writer.call("icuNumber", "call", value, literal(path))}`,
        `${label} = ${writer.call("icuLabel", "call", value, offset, type, numerals)}`,
        `${value} -= ${offset}`,
        choice,
      ].join(",\n      ");
    }
    const exactOf = exact.length ? writer.call("exactLabels", literal(exact)) : undefined;
    const labelsOf = writer.call("pluralLabels", type, exactOf);
    const labels = writer.lazy("labels", labelsOf, this.#source.language);
    return `${label} = ${labels}(call, ${value}, ${literal(path)}),\n      ${choice}`;
  }

  select({ block, path }: PlaceholderNode, value: string): string {
    const label = this.#variable();
    const codeOf = ({ nodes }: Branch): string =>
      this.sequence(nodes, { variable: value, isCount: false });
    const [other, ifNull] = [branchOf(block, "other")!, branchOf(block, "null")];
    const named = block!.branches.filter((branch) => branch !== other && branch !== ifNull);
    const present = this.#syntax.choosesAsIcu
      ? this.#writer.call("icuChoice", value, "data", literal(path))
      : ifNull
        ? `${value} ?? null`
        : this.#writer.call("required", value, literal(path));
    // With only `null` and `other`, any value will do, even one with no text.
    const text = named.length
      ? `typeof ${value} === "string" ? ${value} : ${this.#writer.call("selectLabel", "call", value)}`
      : `(${this.#writer.call("refusePromise", value)}, "")`;
    const cases = [
      ...named.map((branch) => [branch.label, codeOf(branch)] as const),
      ...(ifNull ? [[null, codeOf(ifNull)] as const] : []),
    ];
    return `${value} = ${present}, ${label} = ${value} === null ? null : ${text},\n      ${this.#choose(label, cases, codeOf(other))}`;
  }

  if({ block }: PlaceholderNode, value: string, current: Current | undefined): string {
    const [then, otherwise] = ["then", "else"].map((label) =>
      this.sequence(branchOf(block, label)?.nodes ?? [], current),
    );
    return `${this.#writer.call("isTruthy", value)} ? ${then} : ${otherwise}`;
  }
}

/**
 * Declares the function, and gives its name. `nodes` have their tags marked, and `usual` names the
 * call that has no options. `prelude` is a statement to run first.
 */
export function messageCode(
  source: Source,
  usual: string,
  target: Target,
  prelude: string = "",
): string {
  const { writer } = target;
  const body = new FunctionWriter(source, target);
  const text = body.sequence(source.nodes, undefined);
  const placeholders = placeholdersIn(source.nodes);
  const name = writer.newName("message");
  const { addedTags } = source;
  if (!placeholders.length && !addedTags) {
    const result = writer.call("constant", usual, "options", text);
    writer.lines.push(`function ${name}(data, options) {${prelude}\n  return ${result};\n}`);
    return name;
  }
  const finish = placeholders.some(isTagNode) ? "finishTagged" : "finish";
  const guard = addedTags
    ? `\n    ${writer.call("requireAddedTags", literal(addedTags), "call.tags")};`
    : "";
  writer.lines.push(`function ${name}(data, options) {${prelude}
  const call = options ? ${writer.call("withCallOptions", usual, "options")} : ${usual};
  let ${["text", ...body.variables].join(", ")};
  try {${guard}
    text = ${text};
  } catch (error) {
    ${writer.call("failIn", literal(source.key), "error")};
  }
  return options ? ${writer.call(finish, "call", "text")} : text;
}`);
  return name;
}
