// The blanks at the ends of a template's lines.
import type { Node, TextNode } from "../nodes";

// A word processor leaves no-break spaces.
export function isAllBlanks(text: string): boolean {
  return /^[ \t\u00a0]*(\r?\n)?$/.test(text);
}

/** The length of a text's first line, with its break; 0 where it has no break. */
export function firstBreak({ text, isQuoted }: TextNode): number {
  return isQuoted ? 0 : text.indexOf("\n") + 1;
}

/** Where a text's last line starts. */
export function lastStart({ text }: TextNode): number {
  return text.lastIndexOf("\n") + 1;
}

export function cutEnd(node: TextNode): string {
  const end = node.text.slice(lastStart(node));
  node.text = node.text.slice(0, lastStart(node));
  return end;
}

export function cutStart(node: TextNode): string {
  const start = node.text.slice(0, firstBreak(node) || undefined);
  node.text = node.text.slice(start.length);
  return start;
}

/** The texts from `index` to the line's start (step -1) or end (step 1); undefined if they hold more than blanks. */
export function blanksFrom(
  nodes: readonly Node[],
  index: number,
  step: 1 | -1,
  isOutermost: boolean,
): TextNode[] | undefined {
  const texts: TextNode[] = [];
  for (let at = index, node = nodes[at]; node; node = nodes[(at += step)]) {
    if (node.type !== "text" && node.name) continue;
    if (node.type !== "text" || node.isQuoted) return undefined;
    const { text } = node;
    const end = firstBreak(node);
    if (!isAllBlanks(step > 0 ? text.slice(0, end || undefined) : text.slice(lastStart(node)))) {
      return undefined;
    }
    texts.push(node);
    if (end) return texts;
  }
  return isOutermost ? texts : undefined;
}

/** Whether a branch's `[` ends its line. */
export function endsLine(nodes: readonly Node[]): boolean {
  return !!blanksFrom(nodes, 0, 1, false);
}

/** Whether a branch's `]` starts its line. */
export function startsLine(nodes: readonly Node[]): boolean {
  return !!blanksFrom(nodes, nodes.length - 1, -1, false);
}
