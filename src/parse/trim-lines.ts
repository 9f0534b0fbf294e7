// The option `trimBlocks`: a line that is only there for the template's sake leaves no trace.
import { branchOf, type Block, type Node, type PlaceholderNode, type TextNode } from "./nodes";

function isBlank(text: string): boolean {
  return /^[ \t]*(\r?\n)?$/.test(text);
}

/** The length of a text's first line, with its break; 0 where it has no break. */
function firstBreak({ text, isQuoted }: TextNode): number {
  return isQuoted ? 0 : text.indexOf("\n") + 1;
}

/** Where a text's last line starts. */
function lastStart({ text }: TextNode): number {
  return text.lastIndexOf("\n") + 1;
}

function cutEnd(node: TextNode): string {
  const end = node.text.slice(lastStart(node));
  node.text = node.text.slice(0, lastStart(node));
  return end;
}

function cutStart(node: TextNode): string {
  const start = node.text.slice(0, firstBreak(node) || undefined);
  node.text = node.text.slice(start.length);
  return start;
}

/** The texts from `index` to the line's start (step -1) or end (step 1); undefined if they hold more than blanks. */
function blanksFrom(
  nodes: readonly Node[],
  index: number,
  step: 1 | -1,
  isOutermost: boolean,
): TextNode[] | undefined {
  const texts: TextNode[] = [];
  for (let node = nodes[index]; node; node = nodes[index + step * texts.length]) {
    if (node.type !== "text" || node.isQuoted) return undefined;
    const { text } = node;
    const end = firstBreak(node);
    if (!isBlank(step > 0 ? text.slice(0, end || undefined) : text.slice(lastStart(node))))
      return undefined;
    texts.push(node);
    if (end) return texts;
  }
  return isOutermost ? texts : undefined;
}

function endsLine(nodes: readonly Node[]): boolean {
  return !!blanksFrom(nodes, 0, 1, false);
}

/** A block with only blanks before it and after it. */
interface LoneBlock {
  readonly node: PlaceholderNode;
  readonly before: readonly TextNode[];
  readonly after: readonly TextNode[];
}

/** Walks a template in source order, and drops each line that holds only blanks, comments and block syntax. */
class LineTrimmer {
  readonly #source: string;
  readonly #loneBlocks: LoneBlock[] = [];
  /** The texts whose first line is gone. */
  readonly #trimmed = new Set<TextNode>();
  /** The texts that end in blanks of the present line. */
  #blanks: TextNode[] = [];
  #hasSyntax = false;
  #hasContent = false;

  constructor(source: string) {
    this.#source = source;
  }

  /** Gives whether the line went. */
  #endLine(): boolean {
    const goes = this.#hasSyntax && !this.#hasContent;
    if (goes) this.#blanks.forEach(cutEnd);
    this.#blanks = [];
    this.#hasSyntax = this.#hasContent = false;
    return goes;
  }

  #text(node: TextNode): void {
    this.#hasSyntax ||= !!node.isComment;
    const end = firstBreak(node);
    if (end) {
      this.#hasContent ||= !isBlank(node.text.slice(0, end));
      if (this.#endLine()) {
        cutStart(node);
        this.#trimmed.add(node);
      }
    }
    if (!node.isQuoted && isBlank(node.text.slice(lastStart(node)))) this.#blanks.push(node);
    else this.#hasContent = true;
  }

  #block(block: Block, start: number): void {
    const each = branchOf(block, "each");
    if (
      block.kind === "list" &&
      block.argument === undefined &&
      !block.args &&
      each &&
      endsLine(each.nodes)
    ) {
      block.argument = "";
      block.quoted = true;
    }
    // With no `each`, a list writes its items itself.
    this.#hasContent ||= block.kind === "list" && !each;
    let done = start;
    for (const { nodes, end } of block.branches) {
      this.#hasSyntax = true;
      // A label may stand on a line of its own, after a break that is no text.
      if (endsLine(nodes) && this.#source.slice(done, nodes[0]!.start).includes("\n")) {
        this.#endLine();
        this.#hasSyntax = true;
      }
      this.#sequence(nodes, false);
      done = end;
    }
    this.#hasSyntax = true;
  }

  #sequence(nodes: readonly Node[], isOutermost: boolean): void {
    // Found first, since the walk takes away the breaks that tell.
    for (const [index, node] of nodes.entries()) {
      if (node.type === "text" || !node.block) continue;
      const before = blanksFrom(nodes, index - 1, -1, isOutermost);
      const after = before && blanksFrom(nodes, index + 1, 1, isOutermost);
      if (after) this.#loneBlocks.push({ node, before, after });
    }
    for (const node of nodes) {
      if (node.type === "text") this.#text(node);
      else if (node.block) this.#block(node.block, node.start);
      else this.#hasContent = true;
    }
  }

  trim(nodes: readonly Node[]): void {
    this.#sequence(nodes, true);
    this.#endLine();
    for (const { node, before, after } of this.#loneBlocks) {
      const line = {
        before: before.map(cutEnd).reverse().join(""),
        after: this.#trimmed.has(after.at(-1)!) ? "" : after.map(cutStart).join(""),
      };
      if (line.before || line.after) node.line = line;
    }
  }
}

export function trimLines(nodes: readonly Node[], source: string): void {
  new LineTrimmer(source).trim(nodes);
}
