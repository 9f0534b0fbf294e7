// `<name>`, `<name key="value">`, `</name>` and `<name/>` in a template's own text.
import { createBudget } from "../base/limits";
import { newPlaceholder, type Node, type PlaceholderNode, type TextNode } from "./nodes";
import type { ParseRules } from "./states/cursor";
import { ATTRIBUTE, HOLE, isAngled, TAG, VOID_TAGS } from "./tag-shape";

export interface Tag {
  readonly name: string;
  /** The marks of a tag's attributes come before its own, and each is followed by its value. */
  readonly kind: "open" | "close" | "empty" | "attribute";
  readonly attribute?: string | undefined;
}

/** Quoted text that also marks a tag. */
export interface TagNode extends PlaceholderNode {
  readonly tag: Tag;
}

export function isTagNode(node: Node): node is TagNode {
  return "tag" in node;
}

/** A stretch of text that gives way to a mark. */
interface Cut {
  readonly at: number;
  readonly written: string;
  readonly tag: Tag;
}

function cutsOf(match: RegExpExecArray, isClosed: (name: string) => boolean): Cut[] {
  const { 0: whole, 1: closes, 2: name = "", 3: attributes = "", 4: slash, index } = match;
  const cuts: Cut[] = [];
  let done = 0;
  for (const found of attributes.matchAll(ATTRIBUTE)) {
    const { 0: written, 1: attribute = "", 2: value = "" } = found;
    const quotes = +/^["']/.test(value);
    const end = 1 + name.length + found.index + written.length;
    const valueStart = end - value.length + quotes;
    const tag = { name, kind: "attribute", attribute } as const;
    cuts.push({ at: index + done, written: whole.slice(done, valueStart), tag });
    done = end - quotes;
  }
  const isEmpty = slash || (VOID_TAGS.includes(name) && !isClosed(name));
  const kind = closes ? "close" : isEmpty ? "empty" : "open";
  cuts.push({ at: index + done, written: whole.slice(done), tag: { name, kind } });
  return cuts;
}

function toTagNode({ written, tag }: Cut, start: number): TagNode {
  // A page has thousands, and a spread of another node takes ten times as long.
  return Object.assign(newPlaceholder(start), {
    scope: "literal",
    path: written,
    end: start + written.length,
    tag,
  } as const);
}

function isOpenText(node: Node): node is TextNode {
  return node.type === "text" && !node.isQuoted && !node.isComment;
}

/** Siblings as one text, since a tag runs on past the placeholders in its attributes. */
function flatten(nodes: readonly Node[]): string {
  return nodes.map((node) => (isOpenText(node) ? node.text : HOLE)).join("");
}

/** `cuts` are places in the flattened nodes, in order. */
function applyCuts(nodes: readonly Node[], cuts: readonly Cut[], source: string): Node[] {
  let next = 0;
  let offset = 0;
  let done = 0;
  return nodes.flatMap((node): Node | Node[] => {
    const from = offset;
    offset += isOpenText(node) ? node.text.length : 1;
    if (!isOpenText(node)) return node;
    const { text, start, end } = node;
    const written = source.slice(start, end);
    const textTo = (to: number): TextNode => {
      const piece = text.slice(Math.max(done - from, 0), to - from);
      return { type: "text", text: piece, start, end };
    };
    const pieces: Node[] = [];
    let searched = 0;
    for (let cut = cuts[next]; cut && cut.at < offset; cut = cuts[++next]) {
      const at = written.indexOf(cut.written, searched);
      // What escapes have put together is no tag.
      if (at < 0 && cut.written[0] === "<" && cut.tag.kind !== "attribute") continue;
      pieces.push(textTo(cut.at), toTagNode(cut, start + Math.max(at, 0)));
      done = cut.at + cut.written.length;
      if (at >= 0) searched = at + cut.written.length;
    }
    pieces.push(textTo(offset));
    return pieces;
  });
}

// As much as a placeholder far into a template.
const STEPS_PER_MARK = 6;

/**
 * The same tree, with marks for each tag whose name `isTag` accepts. Between angle brackets a tag
 * has parsed as a placeholder, and text that looks like one was escaped on purpose.
 */
export function markTags(
  nodes: readonly Node[],
  source: string,
  rules: Pick<ParseRules, "open" | "close" | "limits">,
  isTag: (name: string) => boolean,
): Node[] {
  const spend = createBudget(rules.limits);
  const closed = VOID_TAGS.filter((name) => new RegExp(`</${name} *>`).test(source));

  function cutsIn(text: string): Cut[] {
    const cuts: Cut[] = [];
    for (const match of text.matchAll(TAG)) {
      // Words between angle brackets are prose, or a path, unless one has a value.
      const isSound = !match[3] || (!match[1] && match[3].includes("="));
      if (!isSound || !isTag(match[2]!)) continue;
      const own = cutsOf(match, (name) => closed.includes(name));
      spend(STEPS_PER_MARK * (isAngled(rules) ? own.length - 1 : own.length));
      cuts.push(...own);
    }
    return cuts;
  }

  function markPlaceholder(node: Node): Node | Node[] {
    if (node.type === "text" || node.block || node.scope !== "root") return node;
    const { start, end } = node;
    const pieces = node.markup ?? [{ type: "text", text: source.slice(start, end), start, end }];
    const text = flatten(pieces);
    const cuts = cutsIn(text);
    const last = cuts.at(-1);
    if (!last || cuts[0]!.at || last.at + last.written.length < text.length) return node;
    return applyCuts(pieces, cuts, source).filter((each) => each.type !== "text" || each.text);
  }

  function markBranches(node: Node): Node {
    if (node.type === "text" || !node.block) return node;
    const branches = node.block.branches.map((each) => ({ ...each, nodes: mark(each.nodes) }));
    return { ...node, block: { ...node.block, branches } };
  }

  function mark(siblings: readonly Node[]): Node[] {
    const inner = siblings.map(markBranches);
    return isAngled(rules)
      ? inner.flatMap(markPlaceholder)
      : applyCuts(inner, cutsIn(flatten(inner)), source);
  }
  return mark(nodes);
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
