// `<name>`, `</name>` and `<name/>` in a template's own text.
import type { Syntax } from "./cursor";
import { newPlaceholder, type Node, type PlaceholderNode, type TextNode } from "./nodes";

export interface Tag {
  readonly name: string;
  readonly kind: "open" | "close" | "empty";
}

/** Quoted text that also marks a tag. */
export interface TagNode extends PlaceholderNode {
  readonly tag: Tag;
}

export function isTagNode(node: Node): node is TagNode {
  return "tag" in node;
}

const TAG = /<(\/?)([\p{L}\p{N}_.-]+) *(\/?)>/gu;

function toTagNode([written, closes, name, isEmpty]: RegExpMatchArray, start: number): TagNode {
  const kind = closes ? "close" : isEmpty ? "empty" : "open";
  return {
    ...newPlaceholder(start),
    scope: "literal",
    path: written,
    end: start + written.length,
    tag: { name: name!, kind },
  };
}

function splitText(node: TextNode, source: string, isTag: (name: string) => boolean): Node[] {
  const pieces: Node[] = [];
  const written = source.slice(node.start, node.end);
  let done = 0;
  let searched = 0;
  for (const match of node.text.matchAll(TAG)) {
    const at = isTag(match[2]!) ? written.indexOf(match[0], searched) : -1;
    if (at < 0) continue;
    pieces.push(
      { ...node, text: node.text.slice(done, match.index) },
      toTagNode(match, node.start + at),
    );
    done = match.index + match[0].length;
    searched = at + match[0].length;
  }
  return [...pieces, { ...node, text: node.text.slice(done) }];
}

/**
 * The same tree, with a node for each tag whose name `isTag` accepts. Between angle brackets a tag
 * has parsed as a placeholder, and text that looks like one was escaped on purpose.
 */
export function markTags(
  nodes: readonly Node[],
  source: string,
  syntax: Syntax,
  isTag: (name: string) => boolean,
): Node[] {
  const isAngled = syntax.open === "<" && syntax.close === ">";
  return nodes.flatMap((node): Node | Node[] => {
    if (node.type === "text") {
      return isAngled || node.isQuoted ? node : splitText(node, source, isTag);
    }
    if (node.block) {
      const branches = node.block.branches.map((branch) => ({
        ...branch,
        nodes: markTags(branch.nodes, source, syntax, isTag),
      }));
      return { ...node, block: { ...node.block, branches } };
    }
    const written = isAngled && !node.format ? source.slice(node.start, node.end) : "";
    const [match] = written.matchAll(TAG);
    return match?.[0] === written && isTag(match[2]!) ? toTagNode(match, node.start) : node;
  });
}

/** The first tag that is not closed, or not opened, within its own branch. */
export function findUnbalanced(nodes: readonly Node[]): TagNode | undefined {
  const open: TagNode[] = [];
  for (const node of nodes) {
    if (isTagNode(node)) {
      if (node.tag.kind === "open") open.push(node);
      if (node.tag.kind !== "close") continue;
      const opener = open.pop();
      if (opener?.tag.name === node.tag.name) continue;
      return open.some(({ tag }) => tag.name === node.tag.name) ? opener : node;
    }
    for (const branch of (node.type === "placeholder" && node.block?.branches) || []) {
      const inner = findUnbalanced(branch.nodes);
      if (inner) return inner;
    }
  }
  return open.pop();
}

export function describeUnbalanced({ tag: { name, kind } }: TagNode): string {
  return kind === "open"
    ? `<${name}> is not closed: end it with </${name}> in the same branch, or write <${name}/>`
    : `</${name}> closes nothing: open it with <${name}> in the same branch`;
}
