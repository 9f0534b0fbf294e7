// A message as the checks see it.
import { attempt, type FormatWithError } from "../errors";
import { withinNesting } from "../limits";
import type { Syntax } from "../syntax/cursor";
import type { Node } from "../syntax/nodes";
import { parseTemplate } from "../syntax/parse";
import { isTagNode, markTags, type TagNode } from "../syntax/tags";
import { usesIn, type Use } from "../syntax/uses";

export interface Parsed {
  readonly source: string;
  readonly syntax: Syntax;
  readonly nodes: readonly Node[];
  /** Its placeholders, without tags. */
  readonly uses: readonly Use[];
  readonly tags: readonly TagNode[];
}

export function closedTagNames(text: string): Set<string> {
  return new Set(
    Array.from(
      text.matchAll(/<\/([\p{L}\p{N}_.-]+) *>|<([\p{L}\p{N}_.-]+) *\/>/gu),
      ([, closed, empty]) => closed ?? empty!,
    ),
  );
}

/**
 * With no functions to name them, tags are the names that some text closes. One that has
 * attributes is plain HTML, which `rich` leaves alone.
 */
export function tagNamesIn(...sources: string[]): Set<string> {
  const text = sources.join("\n");
  if (!text.includes("/")) return new Set();
  const names = closedTagNames(text);
  for (const [, name] of text.matchAll(/<([\p{L}\p{N}_.-]+)\s+[\w:-]+\s*=/gu)) names.delete(name!);
  return names;
}

export function parseMessage(
  source: string,
  syntax: Syntax,
  tagNames: ReadonlySet<string>,
): Parsed | FormatWithError {
  return attempt(() => {
    const plain = parseTemplate(source, syntax);
    const nodes = tagNames.size
      ? withinNesting(() => markTags(plain, source, syntax, (name) => tagNames.has(name)))
      : plain;
    const all = usesIn(nodes, syntax.limits);
    return {
      source,
      syntax,
      nodes,
      uses: all.filter(({ node }) => !isTagNode(node)),
      tags: all.map(({ node }) => node).filter(isTagNode),
    };
  });
}
