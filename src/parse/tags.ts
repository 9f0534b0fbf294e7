// `<name>`, `</name>` and `<name/>` in a template's own text.
import { createBudget } from "../limits";
import type { ParseRules } from "./cursor";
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
  // A page has thousands, and a spread of another node takes ten times as long.
  return Object.assign(newPlaceholder(start), {
    scope: "literal",
    path: written,
    end: start + written.length,
    tag: { name: name!, kind },
  } as const);
}

function splitText(node: TextNode, source: string, isTag: (name: string) => boolean): Node[] {
  const { text, start, end } = node;
  const pieces: Node[] = [];
  const written = source.slice(start, end);
  let done = 0;
  let searched = 0;
  for (const match of text.matchAll(TAG)) {
    if (!isTag(match[2]!)) continue;
    const at = written.indexOf(match[0], searched);
    if (at < 0) continue;
    pieces.push(
      { type: "text", text: text.slice(done, match.index), start, end },
      toTagNode(match, start + at),
    );
    done = match.index + match[0].length;
    searched = at + match[0].length;
  }
  pieces.push({ type: "text", text: text.slice(done), start, end });
  return pieces;
}

// As much as a placeholder far into a template.
const STEPS_PER_TAG = 6;

/**
 * The same tree, with a node for each tag whose name `isTag` accepts. Between angle brackets a tag
 * has parsed as a placeholder, and text that looks like one was escaped on purpose.
 */
export function markTags(
  nodes: readonly Node[],
  source: string,
  rules: Pick<ParseRules, "open" | "close" | "limits">,
  isTag: (name: string) => boolean,
): Node[] {
  const isAngled = rules.open === "<" && rules.close === ">";
  const spend = createBudget(rules.limits);
  function isCharged(name: string): boolean {
    if (!isTag(name)) return false;
    spend(STEPS_PER_TAG);
    return true;
  }
  function mark(node: Node): Node | Node[] {
    if (node.type === "text") {
      return isAngled || node.isQuoted || node.isComment
        ? node
        : splitText(node, source, isCharged);
    }
    if (node.block) {
      const branches = node.block.branches.map((branch) => ({
        ...branch,
        nodes: branch.nodes.flatMap(mark),
      }));
      return { ...node, block: { ...node.block, branches } };
    }
    const written = isAngled && !node.format ? source.slice(node.start, node.end) : "";
    const [match] = written ? written.matchAll(TAG) : [];
    return match?.[0] === written && isTag(match[2]!) ? toTagNode(match, node.start) : node;
  }
  return nodes.flatMap(mark);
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
