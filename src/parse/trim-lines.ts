// The option `trimBlocks`: a line that is only there for the template's sake leaves no trace.
import { evenOut } from "./even-branches";
import {
  blanksFrom,
  cutEnd,
  cutStart,
  endsLine,
  firstBreak,
  isBlank,
  lastStart,
} from "./line-edges";
import { branchOf, type Block, type Node, type PlaceholderNode, type TextNode } from "./nodes";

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

export function trimLines(nodes: Node[], source: string): void {
  // A byte order mark is no content of the first line, and stays.
  const first = nodes[0];
  const mark = first?.type === "text" && source.startsWith("\ufeff") ? first : undefined;
  if (mark) mark.text = mark.text.slice(1);
  evenOut(nodes, source.includes("\r\n") ? "\r\n" : "\n", true);
  new LineTrimmer(source).trim(nodes);
  if (mark) mark.text = `\ufeff${mark.text}`;
}
