// The declaration file that `loadCatalogue<Messages>` takes.
import { originalKeys, syntaxOf, type CatalogueState } from "../catalogue/state";
import { attempt, FormatWithError } from "../errors";
import { splitChain } from "../formats/chain";
import type { Settings } from "../options/settings";
import { readKey } from "../resolve/step";
import { includedKey, type Key, type Node, type PlaceholderNode } from "../syntax/nodes";
import { parseTemplate } from "../syntax/parse";

function printKey(key: Key, index: number): string {
  if (typeof key === "number") return index ? `[${key}]` : `${key}`;
  return /^[\p{L}\p{N}_$#-]+$/u.test(key) ? (index ? "." : "") + key : `[${JSON.stringify(key)}]`;
}

function printPlaceholder(node: PlaceholderNode, settings: Settings): string {
  const { scope, keys, block } = node;
  // What stands under an `if`, or may be a named item, is not sure to be needed.
  if (block?.kind === "if" || includedKey(node) !== undefined) return "";
  const isGlobal = scope === "root" && readKey(settings.globals, keys[0]!) !== undefined;
  const needsData = scope !== "literal" && !isGlobal;
  const subject = needsData ? (scope === "current" ? "." : "") + keys.map(printKey).join("") : '""';
  if (!block) {
    const { hasDefault } = splitChain(node.format ?? "", settings);
    return needsData && !hasDefault && subject !== "." ? `<${subject}>` : "";
  }
  const branches = block.branches.flatMap(({ label, quoted, nodes, args }) => {
    const body = args ? "" : outline(nodes, settings);
    const isKeyword = !quoted && ["null", "other", "each", "empty"].includes(label);
    return body || isKeyword ? [` ${isKeyword ? label : "case"}[${body}]`] : [];
  });
  return `<${subject}:${block.kind}${branches.join("")}>`;
}

/** Just what a message needs from the data, in the default delimiters, for the compiler to read. */
function outline(nodes: readonly Node[], settings: Settings): string {
  const pieces = nodes.map((node) =>
    node.type === "text" ? "" : printPlaceholder(node, settings),
  );
  return [...new Set(pieces)].filter(Boolean).join(" ");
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

/** The file's text, and the keys whose data goes unchecked because their messages do not parse. */
export function declareMessages(state: CatalogueState): { text: string; unchecked: string[] } {
  const unchecked: string[] = [];
  const members = Array.from(originalKeys(state), ([key, translation]) => {
    const source = translation.messages.texts.get(key)!;
    const nodes = attempt(() => parseTemplate(source, syntaxOf(state, translation, key)));
    if (nodes instanceof FormatWithError) unchecked.push(key);
    const type =
      nodes instanceof FormatWithError ? "string" : JSON.stringify(outline(nodes, state.settings));
    return `${docComment(source, "  ")}  ${JSON.stringify(key)}: ${type};\n`;
  });
  const head =
    "// Written by `format-with types`. Each type outlines the data that its message needs.\n\n";
  return { text: `${head}export interface Messages {\n${members.join("")}}\n`, unchecked };
}
