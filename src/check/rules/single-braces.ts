// Under `{{ }}`, finds text between single braces that would be a placeholder with double ones.
import { attempt, FormatWithError } from "../../base/errors";
import { withinNesting } from "../../base/limits";
import { formatterRow } from "../../formats/formatters/table";
import { usesOf } from "../../formats/item-reads";
import {
  includedKey,
  type Node,
  type PlaceholderNode,
  type Span,
  type TextNode,
} from "../../parse/nodes";
import { parseTemplate } from "../../parse/parse";
import type { Use } from "../../parse/uses";
import { isAllowed } from "../../render/fields";
import type { Settings } from "../../render/types";
import { hasOwn } from "../../resolve/kinds";
import { diagnose, type Diagnostic } from "../diagnostic";
import type { Parsed } from "../parsed";
import { hasDoubleBraces, matchesInProse } from "../prose";
import type { Rule } from "../rule";

/** A rule of CSS mostly has a semicolon, JSON starts with a quote, and a script assigns to its braces. */
const IN_BRACES = /(?<![{$])\{([^{};\r\n"'][^{};\r\n]{0,200})\}\}?(?! ?=)/g;

// Each look-alike is parsed, so their number is bounded.
const MOST_TRIED = 1000;

/** Whether what follows a colon starts as a format does, and as no value in CSS. */
function isOurFormat(format: string): boolean {
  const [word] = /^\w*/.exec(format)!;
  return (
    !!formatterRow(word) ||
    /^[hH]+:mm/.test(format) ||
    /^([A-Z]\d*|[dtg]|dd+|MM+|yyyy|HH)$/.test(word)
  );
}

/** The tree, with each such text as its placeholder. `found` gets those. */
function withLookAlikes(
  nodes: readonly Node[],
  parsed: Parsed,
  found: Map<PlaceholderNode, string>,
  work: { left: number },
): Node[] {
  const { source, rules } = parsed;
  // The pieces of a text between its tags share its span.
  let done = -1;

  function lookAlikesIn({ start, end, isQuoted, isComment }: TextNode): Node[] {
    if (isQuoted || isComment || start === done) return [];
    done = start;
    return [...source.slice(start, end).matchAll(IN_BRACES)].flatMap((match) => {
      const doubled = `{{${match[1]}}}`;
      const read = work.left-- > 0 ? attempt(() => parseTemplate(doubled, rules)) : [];
      const [node] = read instanceof FormatWithError ? [] : read;
      if (node?.type !== "placeholder" || (node.format && !isOurFormat(node.format))) return [];
      const at = start + match.index;
      const placed = { ...node, start: at, end: at + match[0].length };
      found.set(placed, doubled);
      return placed;
    });
  }

  return nodes.flatMap((node) => {
    if (node.type === "text") return lookAlikesIn(node);
    if (!node.block) return node.name ? node : [];
    const branches = node.block.branches.map((branch) => ({
      ...branch,
      nodes: withLookAlikes(branch.nodes, parsed, found, work),
    }));
    return { ...node, block: { ...node.block, branches } };
  });
}

function namesSomething(use: Use, settings: Settings): boolean {
  const { node, isNamed, around } = use;
  const key = includedKey(node);
  if (key !== undefined) return hasOwn(settings.templates ?? {}, key);
  const isOwnValue = node.scope === "current" && around.current?.length !== 0;
  if (!isNamed && !isOwnValue && (!settings.fields || node.scope !== "root")) return false;
  return isAllowed(use, { ...settings, ignoreCase: true });
}

function oneBrace({ source }: Parsed, { start: offset, end }: Span, meant: string): Diagnostic {
  // A mark before it may be the other brace, which a fix would leave behind.
  const isPlain = !/(\{ |(?<![\w)])\[)$/.test(source.slice(Math.max(offset - 2, 0), offset));
  const suggestion = isPlain ? meant : undefined;
  return diagnose("single-brace", { placeholder: meant, offset, end, suggestion });
}

/** Finds the look-alikes that name a field, an item or an include. */
function* withKnownNames(parsed: Parsed): Generator<Diagnostic> {
  const { nodes, rules } = parsed;
  const found = new Map<PlaceholderNode, string>();
  const uses = attempt(() => {
    const tree = withinNesting(() => withLookAlikes(nodes, parsed, found, { left: MOST_TRIED }));
    return found.size ? usesOf(tree, rules) : [];
  });
  for (const use of uses instanceof FormatWithError ? [] : uses) {
    const doubled = found.get(use.node);
    if (doubled && namesSomething(use, rules)) yield oneBrace(parsed, use.node, doubled);
  }
}

/** Whatever they name, these end with two braces, or go on into an argument. CSS has no comment of slashes, and none of our formats. */
const TELLING_SHAPES = [
  /(?<![{$\w])\{ *(?:\/\/[^{}\n]{0,200}|[\p{L}_][\p{L}\p{N}_.]{0,60}(?::(\w{1,20})[^{}\n]{0,60})? *)\}\}/gu,
  /(?<![{$\w])\{[\p{L}_][\p{L}\p{N}_.]{0,60}:(\w{1,20})\($/gu,
];

export const singleBraces: Rule = {
  syntax: "own",
  *template(check) {
    if (!hasDoubleBraces(check.rules)) return;
    const named = [...withKnownNames(check)];
    const reported = new Set(named.map(({ offset }) => offset));
    yield* named;
    for (const [match, offset] of matchesInProse(check, ...TELLING_SHAPES)) {
      const [written, format] = match;
      if (reported.has(offset) || (format && !isOurFormat(format))) continue;
      yield oneBrace(check, { start: offset, end: offset + written.length }, `{${written}`);
    }
  },
};
