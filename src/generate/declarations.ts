// The declaration file that `loadCatalogue<Messages>` and `createCatalogue<Messages>` take.
import { attempt, FormatWithError } from "../base/errors";
import { deepestInclude } from "../base/limits";
import { KeyForms, messageKeys } from "../catalogue/key-forms";
import { originalKeys, parseRulesOf, type CatalogueState } from "../catalogue/state";
import { IncludeGraph } from "../check/includes/graph";
import { chainOf } from "../formats/chain";
import { keepsItems, keysReadBy } from "../formats/item-reads";
import { isCall } from "../formats/step";
import { takenBy } from "../parse/blocks";
import { includedKey, passedBy, type Key, type Node, type PlaceholderNode } from "../parse/nodes";
import { parseTemplate } from "../parse/parse";
import { isAngled } from "../parse/tag-shape";
import { isTagNode, markTags } from "../parse/tags";
import type { Settings } from "../render/types";
import { isGlobal } from "../resolve/resolve";
import { literal } from "./module-writer";

/** How the file starts, by which a later run knows that it may replace it. */
export const DECLARATIONS_HEADER = "// Written by `format-with types`";

function printKey(key: Key, index: number): string {
  if (typeof key === "number") return index ? `[${key}]` : `${key}`;
  return /^[\p{L}\p{N}_$#-]+$/u.test(key) ? (index ? "." : "") + key : `[${JSON.stringify(key)}]`;
}

interface Outliner {
  readonly source: string;
  readonly settings: Settings;
  /** The outline of a message that is included. */
  readonly outlineOf: (key: string) => string[];
}

/** Undefined for a path that the data need not have. */
function printSubject(
  { scope, keys }: PlaceholderNode,
  { settings }: Outliner,
): string | undefined {
  const needsData = scope === "current" || (scope === "root" && !isGlobal(keys[0]!, settings));
  return needsData ? (scope === "current" ? "." : "") + keys.map(printKey).join("") : undefined;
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
  if (isShort) return `<${printSubject(node, outliner) ?? '""'}:if ${then}>`;
  const tested = [node, ...inputs].flatMap((each) => printSubject(each, outliner) ?? []);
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
  const subject = keepsItems(node, outliner.settings) && printSubject(node, outliner);
  const { name, ...unnamed } = node;
  const uses = node.format ? printPlaceholder(unnamed, outliner, false) : [];
  return [
    ...uses,
    `<let ${name} = ${subject && subject !== "." ? subject.replace(/^\d+/, "[$&]") : "0"}>`,
  ];
}

/** The names of an include's arguments hold only inside it, so they are put in a branch. */
function printInclude(node: PlaceholderNode, included: string[], outliner: Outliner): string[] {
  const passed = passedBy(node);
  const paths = passed.map((each) => printSubject(each, outliner));
  const names = passed.map(({ name }) => `<let ${name} = 0>`);
  const tested = paths.filter(Boolean).join(" or ") || "1";
  return passed.length ? [`<if ${tested} then[${[...names, ...included].join(" ")}]>`] : included;
}

function printPlaceholder(node: PlaceholderNode, outliner: Outliner, isTop: boolean): string[] {
  const { block, inputs = [], nesting } = node;
  const { settings } = outliner;
  const included = includedKey(node);
  if (included !== undefined) {
    return printInclude(node, isTop && !nesting ? outliner.outlineOf(included) : [], outliner);
  }
  if (node.name) return printName(node, outliner);
  const withAttributes = node.path.includes("=") && printTag(node, outliner);
  if (withAttributes) return withAttributes;
  if (takenBy(block) === "truth") return [printIf(node, outliner)];
  const subject = printSubject(node, outliner);
  const given = outline(inputs, outliner, false);
  if (!block) {
    const isOptional = chainOf(node, settings).hasDefault;
    const reader = chainOf(node, settings)
      .steps.filter(isCall)
      .find((call) => keysReadBy(call).length);
    const format = reader ? `:${reader.name}(${keysReadBy(reader).map(printKey).join("")})` : "";
    return subject && !isOptional && subject !== "." ? [`<${subject}${format}>`, ...given] : given;
  }
  const branches = block.branches.flatMap((branch) => {
    const { nodes, args } = branch;
    const { label, quoted } = branch.labels?.find(({ label: each }) => each === "null") ?? branch;
    const names = label === "each" && args ? `(${args.map(({ word }) => word).join(", ")})` : "";
    const body = args && !names ? "" : outline(nodes, outliner, false).join(" ");
    const isKeyword = !quoted && ["null", "other", "each", "empty"].includes(label);
    return body || isKeyword ? [` ${isKeyword ? label : "case"}${names}[${body}]`] : [];
  });
  return [`<${subject ?? '""'}:${block.kind}${branches.join("")}>`, ...given];
}

/** Just what a message needs from the data, in the default delimiters, for the compiler to read. */
function outline(nodes: readonly Node[], outliner: Outliner, isTop: boolean): string[] {
  return [
    ...new Set(
      nodes.flatMap((node) =>
        node.type === "text" ? [] : printPlaceholder(node, outliner, isTop),
      ),
    ),
  ];
}

/** A fenced block, so that the editor shows the text as it is. */
export function docComment(text: string, indent: string = ""): string {
  const fence = "`".repeat(
    (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3),
  );
  const safe = text
    .replace(/(\*|<(?=\/script))(?=\/)/gi, "$&\\")
    .replace(/(?<=^|\s)@/g, "\\@")
    .replace(/\p{Cs}/gu, "\ufffd");
  const lines = [`${fence}text`, ...safe.split(/\r\n|[\r\n\u2028\u2029]/), fence];
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"]
    .map((line) => `${indent}${line}\n`)
    .join("");
}

/** The other names by which i18next calls a key: with a colon after its group, or without the default group. */
function otherNames(key: string, prefix: string = ""): string[] {
  const group = prefix.slice(0, -1).replaceAll(".", "/");
  return [
    ...(group ? [`${group}:${key.slice(prefix.length)}`] : []),
    ...(key.startsWith("translation.") ? [key.slice(key.indexOf(".") + 1)] : []),
  ];
}

/** The file's text, and the keys whose data goes unchecked because their messages do not parse. */
export function declareMessages(state: CatalogueState): { text: string; unchecked: string[] } {
  const originals = originalKeys(state);
  const forms = new KeyForms(originals.keys(), state.settings);
  const { settings } = state;
  const trees = new Map<string, readonly Node[] | undefined>();
  for (const [key, translation] of originals) {
    const nodes = attempt(() =>
      parseTemplate(translation.messages.texts.get(key)!, parseRulesOf(translation, key)),
    );
    trees.set(key, nodes instanceof FormatWithError ? undefined : nodes);
  }
  const graph = new IncludeGraph((key) =>
    (trees.get(key) ?? []).flatMap((node) => {
      const included = node.type === "placeholder" ? includedKey(node) : undefined;
      return included === undefined ? [] : { key: included, isSure: true };
    }),
  );
  const outlines = new Map<string, string[] | undefined>();

  /** A chain that no render follows to its end adds nothing. */
  function outlineOfIncluded(key: string): string[] {
    const { depth, towardsCircle } = graph.reachOf(key);
    const isRefused = towardsCircle !== undefined || depth > deepestInclude(settings.limits);
    return isRefused ? [] : (outlineOf(key) ?? []);
  }

  function outlineOf(key: string): string[] | undefined {
    const nodes = trees.get(key);
    if (nodes && !outlines.has(key)) {
      const source = originals.get(key)!.messages.texts.get(key)!;
      outlines.set(key, outline(nodes, { source, settings, outlineOf: outlineOfIncluded }, true));
    }
    return outlines.get(key);
  }

  const members = new Map<string, string>();
  for (const key of messageKeys(state)) {
    const form = originals.has(key)
      ? key
      : (forms.formsOf(key).find((each) => each.endsWith("_other")) ?? forms.formsOf(key)[0]!);
    const { texts, origins } = originals.get(form)!.messages;
    const pieces = outlineOf(form);
    const type = pieces
      ? JSON.stringify([...(form === key ? [] : ["<count:plural other[]>"]), ...pieces].join(" "))
      : "string";
    const names = forms.formsOf(key).length
      ? otherNames(key, origins.get(form)?.prefix).filter((name) => !originals.has(name))
      : [];
    for (const name of [key, ...names]) {
      members.set(name, `${docComment(texts.get(form)!, "  ")}  ${literal(name)}: ${type};\n`);
    }
  }
  const head = `${DECLARATIONS_HEADER}. Each type outlines the data that its message needs.\n\n`;
  return {
    text: `${head}export interface Messages {\n${[...members.values()].join("")}}\n`,
    unchecked: [...originals.keys()].filter((key) => !trees.get(key)),
  };
}
