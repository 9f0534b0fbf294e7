// A message as the checks see it.
import { attempt, type FormatWithError } from "../base/errors";
import { withinNesting } from "../base/limits";
import { usesOf } from "../formats/item-reads";
import type { Node } from "../parse/nodes";
import { parseTemplate } from "../parse/parse";
import { closedTagNames, isAngled, VOID_TAGS } from "../parse/tag-shape";
import { isTagNode, markTags, type TagNode } from "../parse/tags";
import type { Surroundings, Use } from "../parse/uses";
import type { Settings } from "../render/types";

export interface Parsed {
  readonly source: string;
  readonly rules: Settings;
  readonly nodes: readonly Node[];
  /** Its placeholders, without tags. */
  readonly uses: readonly Use[];
  readonly tags: readonly TagNode[];
}

/** The message's own nodes, and those of each branch. */
export function sequencesIn({ nodes, uses }: Parsed): (readonly Node[])[] {
  return [
    nodes,
    ...uses.flatMap(({ node }) => node.block?.branches ?? []).map((each) => each.nodes),
  ];
}

/**
 * With no functions to name them, tags are the names that some text closes. Outside angle brackets,
 * one that has attributes may be plain HTML, which is not judged.
 */
export function tagNamesIn(rules: Settings, ...sources: string[]): Set<string> {
  const text = sources.join("\n");
  const names = closedTagNames(text);
  if (isAngled(rules) && text.includes("<br>")) names.add("br");
  for (const [, name = "", rest = ""] of text.matchAll(
    /<([\p{L}\p{N}_.-]+)\s+([^\s<>/][^\s<>=]{0,99}\s{0,9}=?)/gu,
  )) {
    if (!isAngled(rules)) names.delete(name);
    else if (VOID_TAGS.includes(name) && rest.endsWith("=")) names.add(name);
  }
  return names;
}

export function parseMessage(
  source: string,
  rules: Settings,
  tagNames: ReadonlySet<string>,
): Parsed | FormatWithError {
  return attempt(() => {
    const plain = parseTemplate(source, rules);
    const nodes = tagNames.size
      ? withinNesting(() => markTags(plain, source, rules, (name) => tagNames.has(name)))
      : plain;
    const all = usesOf(nodes, rules);
    return {
      source,
      rules,
      nodes,
      uses: all.filter(({ node }) => !isTagNode(node)),
      tags: all.flatMap(({ node }) => (isTagNode(node) && !node.tag.attribute ? node : [])),
    };
  });
}

/** The same message, where an include has passed it these names. */
export function withNames(parsed: Parsed, outside: Surroundings): Parsed {
  const uses = usesOf(parsed.nodes, parsed.rules, outside);
  return { ...parsed, uses: uses.filter(({ node }) => !isTagNode(node)) };
}
