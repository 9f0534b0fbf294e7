// A message as one JavaScript function.
import type { ForeignNode } from "../dialects/nodes";
import { DATE_MEMBERS } from "../formats/dates/feature";
import { isUsersFormatter } from "../formats/formatters";
import { numberFormatOf } from "../formats/numbers/format-number";
import { patternOf } from "../formats/pattern";
import type { Settings } from "../options/settings";
import type { Syntax } from "../syntax/cursor";
import {
  branchOf,
  includedKey,
  isCounted,
  placeholdersIn,
  type Block,
  type Branch,
  type Key,
  type Node,
  type PlaceholderNode,
  type TextNode,
} from "../syntax/nodes";
import { parseTemplate } from "../syntax/parse";
import { isTagNode, type TagNode } from "../syntax/tags";
import { toDecimal, toNumeral } from "../values/decimal";
import { PIECE } from "./helpers/call";
import { kitFor } from "./kit";
import { literal, type ModuleWriter } from "./module-writer";
import { readCode } from "./read-code";

export interface Source {
  readonly key: string;
  /** The tag of its plural rules. */
  readonly language: string;
  readonly text: string;
  readonly nodes: readonly Node[];
  readonly syntax: Syntax;
}

export interface Target {
  readonly writer: ModuleWriter;
  readonly settings: Settings;
}

/** The value that `<.>` stands for. */
interface Current {
  readonly variable: string;
  readonly isCount: boolean;
}

const DOT_NET_MEMBERS: readonly Key[] = /* @__PURE__ */ ["Length", "Count"].concat(DATE_MEMBERS);

/** Whether straight code can write these nodes. The rest are left to the engine's loop. */
export function isSimple(
  nodes: readonly Node[],
  syntax: Syntax,
  isInBlock: boolean = false,
): boolean {
  return nodes.every((node: ForeignNode | TextNode) => {
    if (node.type === "text") return !node.text.includes(PIECE);
    if (isTagNode(node)) return true;
    const { block, scope, keys, steps, path } = node;
    const isOddPath =
      scope === "literal" ||
      (scope === "current" && !isInBlock) ||
      /^0\d+$/.test(path) ||
      keys.some((key) => DOT_NET_MEMBERS.includes(key));
    if (
      isOddPath ||
      keys.length > 8 ||
      node.alignment ||
      node.inputs ||
      includedKey(node) !== undefined ||
      steps?.[0]?.kind === "named"
    ) {
      return false;
    }
    if (!block) return true;
    if (
      block.kind === "list" ||
      block.args ||
      block.argument ||
      (block.offset && !syntax.dialect)
    ) {
      return false;
    }
    return block.branches.every((branch) =>
      isSimple(branch.nodes, syntax, isInBlock || block.kind !== "if"),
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
  readonly #settings: Settings;
  readonly #source: Source;
  readonly #escape: string | undefined;

  constructor(source: Source, { writer, settings }: Target) {
    this.#writer = writer;
    this.#settings = settings;
    this.#source = source;
    this.#escape =
      settings.escape && writer.share("escape", writer.call("escaping", literal(settings.escape)));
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

  #placeholder(node: ForeignNode, current: Current | undefined): string {
    if (isTagNode(node)) return this.#tag(node);
    const value = this.#variable();
    const read = readCode(
      node,
      node.scope === "root" ? "data" : current!.variable,
      value,
      this.#writer,
    );
    return `(${value} = ${read},\n      ${this.#use(node, value, current)})`;
  }

  #use(node: ForeignNode, value: string, current: Current | undefined): string {
    if (isCounted(node.block)) {
      return this.#source.syntax.dialect ? this.#icuPlural(node, value) : this.#plural(node, value);
    }
    if (node.block) {
      return node.block.kind === "if"
        ? this.#if(node.block, value, current)
        : this.#select(node, value);
    }
    if (node.format) {
      return `${this.#format(node)}(${["call", value, "data", literal(node.path), this.#escape].filter(Boolean).join(", ")})`;
    }
    return node.path === "." && current?.isCount ? this.#count(value) : this.#plain(node, value);
  }

  /** Between angle brackets, a tag that the call has no function for is a placeholder. */
  #tag({ tag, path }: TagNode): string {
    const { syntax } = this.#source;
    const plain =
      syntax.open === "<" && syntax.close === ">"
        ? parseTemplate(path, syntax)
        : [{ type: "text", text: path, start: 0, end: 0 } as const];
    return `(${this.#writer.call("markTag", "call", literal(tag.name), literal(tag.kind))} ?? ${this.sequence(plain, undefined)})`;
  }

  #plain({ path }: PlaceholderNode, value: string): string {
    const dialect = this.#source.syntax.dialect?.name;
    const print = dialect && this.#writer.use(dialect === "icu" ? "printAsIcu" : "printAsI18next");
    const slow = this.#writer.call("writePlain", "call", value, literal(path), this.#escape, print);
    const text = this.#escape ? `${this.#escape}(${value}, ${value})` : value;
    const number = this.#escape ? slow : `${plainIntegerTest(value)} ? "" + ${value} : ${slow}`;
    return `typeof ${value} === "string" && !options?.tags ? ${text} : ${number}`;
  }

  /** No locale groups three digits. */
  #count(value: string): string {
    if (this.#source.syntax.dialect) {
      return this.#writer.call("writeIcuCount", "call", value, this.#escape);
    }
    const slow = this.#writer.call("writeGrouped", "call", value, this.#escape);
    return this.#escape
      ? slow
      : `${plainIntegerTest(value)} && ${value} < 1000 ? "" + ${value} : ${slow}`;
  }

  #format(node: ForeignNode): string {
    const writer = this.#writer;
    const text = node.format!;
    const [step] = node.steps ?? [];
    if (step) {
      const write = writer.use(step.kind === "date" ? "writeIntlDate" : "writeIntlNumber");
      return writer.share("format", writer.call("intlFormat", write, literal(step.options)));
    }
    // With no precision, all but C are also formats of dates, durations or GUIDs.
    if (/^(C|[CFNPcfnp]\d\d?)$/.test(text) && !isUsersFormatter(text, this.#settings)) {
      return writer.share(
        "format",
        writer.call(
          "fixedFormat",
          literal(text),
          literal(numberFormatOf(patternOf(text)).standard),
        ),
      );
    }
    const kit = kitFor([[node, this.#source.text]], this.#settings, writer);
    return writer.share(
      "format",
      writer.call("chainFormat", literal(text), `{ ${kit.join(", ")} }`),
    );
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

  #forms(block: Block, label: string, count: string): { exact: string; choice: string } {
    const { limits } = this.#settings;
    const nameOf = (written: string): string =>
      written[0] === "=" ? toNumeral(toDecimal(written.slice(1), limits)) : written;
    const codeOf = ({ nodes }: Branch): string =>
      this.sequence(nodes, { variable: count, isCount: true });
    const named = block.branches.filter((branch) => branch.label !== "other");
    const cases = named.map((branch) => [nameOf(branch.label), codeOf(branch)] as const);
    const exact = named.flatMap((branch) => (branch.label[0] === "=" ? nameOf(branch.label) : []));
    return {
      exact: literal(exact),
      choice: this.#choose(label, [...cases, [null, '""']], codeOf(branchOf(block, "other")!)),
    };
  }

  #plural({ block, path }: PlaceholderNode, value: string): string {
    const label = this.#variable();
    const { exact, choice } = this.#forms(block!, label, value);
    const type = block!.kind === "ordinal" ? "ordinal" : "cardinal";
    const labels = this.#writer.share(
      "labels",
      this.#writer.call("pluralLabels", literal(type), exact),
      this.#source.language,
    );
    return `${label} = ${labels}(call, ${value}, ${literal(path)}),\n      ${choice}`;
  }

  #icuPlural({ block, path }: PlaceholderNode, value: string): string {
    const writer = this.#writer;
    const label = this.#variable();
    const { exact, choice } = this.#forms(block!, label, value);
    const offset = `${block!.offset ?? 0}`;
    const type = literal(block!.kind === "ordinal" ? "ordinal" : "cardinal");
    return [
      `${value} = ${writer.call("icuNumber", "call", value, literal(path))}`,
      `${label} = ${writer.call("icuLabel", "call", value, offset, type, writer.share("exact", exact))}`,
      `${value} -= ${offset}`,
      choice,
    ].join(",\n      ");
  }

  #select({ block, path }: PlaceholderNode, value: string): string {
    const label = this.#variable();
    const codeOf = ({ nodes }: Branch): string =>
      this.sequence(nodes, { variable: value, isCount: false });
    const [other, ifNull] = [branchOf(block, "other")!, branchOf(block, "null")];
    const named = block!.branches.filter((branch) => branch !== other && branch !== ifNull);
    const present = ifNull
      ? `${value} ?? null`
      : this.#writer.call("required", value, literal(path));
    // With only `null` and `other`, any value will do, even one with no text.
    const text = named.length
      ? `typeof ${value} === "string" ? ${value} : ${this.#writer.call("selectLabel", "call", value)}`
      : '""';
    const cases = [
      ...named.map((branch) => [branch.label, codeOf(branch)] as const),
      ...(ifNull ? [[null, codeOf(ifNull)] as const] : []),
    ];
    return `${value} = ${present}, ${label} = ${value} === null ? null : ${text},\n      ${this.#choose(label, cases, codeOf(other))}`;
  }

  #if(block: Block, value: string, current: Current | undefined): string {
    const [then, otherwise] = ["then", "else"].map((label) =>
      this.sequence(branchOf(block, label)?.nodes ?? [], current),
    );
    return `${this.#writer.call("isTruthy", value)} ? ${then} : ${otherwise}`;
  }
}

/** Declares the function, and gives its name. `nodes` have their tags marked, and `usual` names the call that has no options. */
export function messageCode(source: Source, usual: string, target: Target): string {
  const { writer } = target;
  const body = new FunctionWriter(source, target);
  const text = body.sequence(source.nodes, undefined);
  const hasTags = placeholdersIn(source.nodes).some(isTagNode);
  const name = writer.newName("message");
  const finish = (result: string): string =>
    `options ? ${writer.call(hasTags ? "finishTagged" : "finish", "call", result)} : ${result}`;
  const start = `function ${name}(data, options) {\n  const call = options ? ${writer.call("withCallOptions", usual, "options")} : ${usual};`;
  writer.lines.push(
    body.variables.length
      ? `${start}
  let text, ${body.variables.join(", ")};
  try {
    text = ${text};
  } catch (error) {
    ${writer.call("failIn", literal(source.key), "error")};
  }
  return ${finish("text")};
}`
      : `${start}\n  const text = ${text};\n  return ${finish("text")};\n}`,
  );
  return name;
}
