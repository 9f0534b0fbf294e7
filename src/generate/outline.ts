// A message's outline: just what it needs from the data, in the default delimiters, for the compiler to read.
import { remember } from "../base/cache";
import { deepestInclude } from "../base/limits";
import { IncludeGraph } from "../check/includes/graph";
import { chainOf } from "../formats/chain";
import { keepsItems, keysReadBy } from "../formats/item-reads";
import { isCall } from "../formats/step";
import { takenBy } from "../parse/blocks";
import {
  branchOf,
  includedKey,
  passedBy,
  type Branch,
  type Node,
  type PlaceholderNode,
} from "../parse/nodes";
import { isAngled } from "../parse/tag-shape";
import { isTagNode, markTags } from "../parse/tags";
import type { Settings } from "../render/types";
import { printFormat, printKey, printLabels, printSubject, printThen } from "./outline-parts";

interface Outliner {
  readonly source: string;
  readonly settings: Settings;
  /** Whether it is for `checkValues`, and so also has the formats, labels and conditions. */
  readonly forValues: boolean;
  /** The outline of a message that is included. */
  readonly outlineOf: (key: string) => string[];
}

function printBody({ nodes }: Branch, outliner: Outliner): string {
  return outline(nodes, outliner, false).join(" ");
}

/** Each branch under its own condition, which may guard what it reads. */
function printGuards(node: PlaceholderNode, outliner: Outliner): string {
  const thens = node.block!.branches.filter(({ label }) => label === "then");
  const otherwise = branchOf(node.block, "else");
  const printed = (thens.length ? thens : [undefined]).map(
    (branch) =>
      `${printThen(node, branch, outliner.settings)}[${branch ? printBody(branch, outliner) : ""}]`,
  );
  return `<${printed.join(" else ")}${otherwise ? ` else[${printBody(otherwise, outliner)}]` : ""}>`;
}

/** Which branch needs a path makes no difference to the compiler, so they are merged. Which form it has does. */
function printIf(node: PlaceholderNode, outliner: Outliner): string {
  const { source, settings } = outliner;
  const { block, format, start, end, inputs = [] } = node;
  const then = `then[${outline(
    block!.branches.flatMap(({ nodes }) => nodes),
    outliner,
    false,
  ).join(" ")}]`;
  const isShort = !source
    .slice(start + settings.open.length, end)
    .trimStart()
    .startsWith(format!);
  if (isShort) return `<${printSubject(node, outliner.settings) ?? '""'}:if ${then}>`;
  const tested = [node, ...inputs].flatMap((each) => printSubject(each, outliner.settings) ?? []);
  return `<if ${tested.join(" or ") || "1"} ${then}>`;
}

/** Between angle brackets, a tag with attributes is outlined as a bare one, and the placeholders in them. */
function printTag(node: PlaceholderNode, outliner: Outliner): string[] | undefined {
  const { source, settings } = outliner;
  const pieces = isAngled(settings) ? markTags([node], source, settings, () => true) : [];
  const name = pieces.find(isTagNode)?.tag.name;
  const inside = pieces.filter((each) => !isTagNode(each));
  return name ? [`<${printKey(`${name}/`, 0)}>`, ...outline(inside, outliner, false)] : undefined;
}

/** A name for a path is outlined as one. Any other stands for nothing in the data. */
function printName(node: PlaceholderNode, outliner: Outliner): string[] {
  const subject = keepsItems(node, outliner.settings) && printSubject(node, outliner.settings);
  const { name, ...unnamed } = node;
  const own = outliner.forValues && printSubject(node, outliner.settings);
  if (own) {
    const format = printFormat(node, chainOf(node, outliner.settings), outliner.settings);
    return [`<let ${name} = ${own.replace(/^\d+/, "[$&]")}${format}>`];
  }
  const uses = node.format ? printPlaceholder(unnamed, outliner, false) : [];
  return [
    ...uses,
    `<let ${name} = ${subject && subject !== "." ? subject.replace(/^\d+/, "[$&]") : "0"}>`,
  ];
}

/** The names of an include's arguments hold only inside it, so they are put in a branch. */
function printInclude(node: PlaceholderNode, included: string[], outliner: Outliner): string[] {
  const passed = passedBy(node);
  const paths = passed.map((each) => printSubject(each, outliner.settings));
  const names = passed.map(({ name }) => `<let ${name} = 0>`);
  const tested = paths.filter(Boolean).join(" or ") || "1";
  return passed.length ? [`<if ${tested} then[${[...names, ...included].join(" ")}]>`] : included;
}

function printPlaceholder(node: PlaceholderNode, outliner: Outliner, isTop: boolean): string[] {
  const { block, inputs = [], nesting } = node;
  const { settings, forValues } = outliner;
  const included = includedKey(node);
  if (included !== undefined) {
    return printInclude(node, isTop && !nesting ? outliner.outlineOf(included) : [], outliner);
  }
  if (isTagNode(node)) return [];
  if (node.name) return printName(node, outliner);
  const withAttributes = node.path.includes("=") && printTag(node, outliner);
  if (withAttributes) return withAttributes;
  if (takenBy(block) === "truth") return [(forValues ? printGuards : printIf)(node, outliner)];
  const subject = printSubject(node, outliner.settings);
  const given = outline(inputs, outliner, false);
  if (!block && forValues && !nesting) {
    const format = printFormat(node, chainOf(node, settings), settings);
    return subject || given.length ? [`<${subject ?? '""'}${format}>`] : [];
  }
  if (!block) {
    const isOptional = chainOf(node, settings).hasDefault;
    const reader = chainOf(node, settings)
      .steps.filter(isCall)
      .find((call) => keysReadBy(call).length);
    const format = reader ? `:${reader.name}(${keysReadBy(reader).map(printKey).join("")})` : "";
    return subject && !isOptional && subject !== "." ? [`<${subject}${format}>`, ...given] : given;
  }
  const branches = block.branches.flatMap((branch) => {
    if (forValues && takenBy(block) === "text") {
      return ` ${printLabels(branch, settings)}[${printBody(branch, outliner)}]`;
    }
    const { args } = branch;
    const { label, quoted } = branch.labels?.find(({ label: each }) => each === "null") ?? branch;
    const names = label === "each" && args ? `(${args.map(({ word }) => word).join(", ")})` : "";
    const body = args && !names ? "" : printBody(branch, outliner);
    const isKeyword = !quoted && ["null", "other", "each", "empty"].includes(label);
    return body || isKeyword ? [` ${isKeyword ? label : "case"}${names}[${body}]`] : [];
  });
  return [`<${subject ?? '""'}:${block.kind}${branches.join("")}>`, ...given];
}

function outline(nodes: readonly Node[], outliner: Outliner, isTop: boolean): string[] {
  return [
    ...new Set(
      nodes.flatMap((node) =>
        node.type === "text" ? [] : printPlaceholder(node, outliner, isTop),
      ),
    ),
  ];
}

export interface Outlined {
  readonly source: string;
  readonly nodes: readonly Node[];
}

/** The outlines of a catalogue's messages, each with those that it surely includes. */
export class Outlines {
  readonly #treeOf: (key: string) => Outlined | undefined;
  readonly #settings: Settings;
  readonly #graph: IncludeGraph;
  readonly #known = new Map<string, string[] | undefined>();

  /** `treeOf` gives undefined for a message that is absent, or does not parse. */
  constructor(treeOf: (key: string) => Outlined | undefined, settings: Settings) {
    const trees = new Map<string, Outlined | undefined>();
    this.#treeOf = (key) => remember(trees, key, () => treeOf(key));
    this.#settings = settings;
    this.#graph = new IncludeGraph((key) =>
      (this.#treeOf(key)?.nodes ?? []).flatMap((node) => {
        const included = node.type === "placeholder" ? includedKey(node) : undefined;
        return included === undefined ? [] : { key: included, isSure: true };
      }),
    );
  }

  /** `hasCount` is for a message that i18next chooses by its data's `count`. */
  of(key: string, forValues: boolean, hasCount: boolean = false): string | undefined {
    const pieces = this.#piecesOf(key, forValues);
    return pieces && [...(hasCount ? ["<count:plural other[]>"] : []), ...pieces].join(" ");
  }

  #piecesOf(key: string, forValues: boolean): string[] | undefined {
    const tree = this.#treeOf(key);
    const settings = this.#settings;
    // A chain that no render follows to its end adds nothing.
    const outlineOf = (included: string): string[] => {
      const { depth, towardsCircle } = this.#graph.reachOf(included);
      const isRefused = towardsCircle !== undefined || depth > deepestInclude(settings.limits);
      return isRefused ? [] : (this.#piecesOf(included, forValues) ?? []);
    };
    return remember(
      this.#known,
      `${+forValues}${key}`,
      () =>
        tree && outline(tree.nodes, { source: tree.source, settings, forValues, outlineOf }, true),
    );
  }
}
