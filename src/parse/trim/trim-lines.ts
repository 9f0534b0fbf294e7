// The option `trimBlocks`: a line that is only there for the template's sake leaves no trace.
import { takenBy } from "../blocks";
import { branchOf, type Block, type Node, type PlaceholderNode, type TextNode } from "../nodes";
import { evenOut } from "./even-branches";
import {
  blanksFrom,
  cutEnd,
  cutStart,
  endsLine,
  firstBreak,
  isAllBlanks,
  lastStart,
  startsLine,
} from "./line-edges";

/** A block with only blanks before it and after it. */
interface LoneBlock {
  readonly node: PlaceholderNode;
  readonly before: readonly TextNode[];
  readonly after: readonly TextNode[];
}

/** What the present line has held so far. */
interface Line {
  /** The texts that end in its blanks. */
  readonly blanks: TextNode[];
  hasSyntax: boolean;
  hasContent: boolean;
}

function newLine(): Line {
  return { blanks: [], hasSyntax: false, hasContent: false };
}

/** Whether nothing but the syntax of blocks follows a branch's `[` on its line. */
function opensLines(nodes: readonly Node[]): boolean {
  const inner = nodes[0]?.type === "placeholder" ? nodes[0].block?.branches[0] : undefined;
  return inner ? opensLines(inner.nodes) : endsLine(nodes);
}

/** Walks a template in source order, and drops each line that holds only blanks, comments, `let`s and block syntax. */
class LineTrimmer {
  readonly #loneBlocks: LoneBlock[] = [];
  /** The texts whose first line is gone. */
  readonly #trimmed = new Set<TextNode>();
  #line = newLine();

  /** Gives whether the line went. */
  #endLine(): boolean {
    const { blanks, hasSyntax, hasContent } = this.#line;
    const goes = hasSyntax && !hasContent;
    if (goes) blanks.forEach(cutEnd);
    this.#line = newLine();
    return goes;
  }

  #text(node: TextNode): void {
    this.#line.hasSyntax ||= !!node.isComment;
    const end = firstBreak(node);
    if (end) {
      this.#line.hasContent ||= !isAllBlanks(node.text.slice(0, end));
      if (this.#endLine()) {
        cutStart(node);
        this.#trimmed.add(node);
      }
    }
    if (!node.isQuoted && isAllBlanks(node.text.slice(lastStart(node)))) {
      this.#line.blanks.push(node);
    } else this.#line.hasContent = true;
  }

  /** Each branch is walked as if it were the only one, since no other is written beside it. */
  #block(block: Block): void {
    const each = branchOf(block, "each");
    const isList = takenBy(block) === "list";
    if (isList && block.argument === undefined && !block.args && each && opensLines(each.nodes)) {
      block.argument = "";
      block.quoted = true;
    }
    // With no `each`, a list writes its items itself.
    const hasContent = this.#line.hasContent || (isList && !each);
    let joined: Line | undefined;
    const branches = block.branches.filter(({ nodes }) => nodes.length);
    for (const [index, branch] of branches.entries()) {
      const isLed = branch === each && block.lead !== undefined;
      this.#line = {
        blanks: joined ? [] : this.#line.blanks,
        hasSyntax: true,
        hasContent: hasContent && !isLed,
      };
      const next = branches[index + 1];
      const ownsIndent = startsLine(branch.nodes) && (isList || (next && endsLine(next.nodes)));
      this.#sequence(branch.nodes, false);
      if (ownsIndent) this.#line.blanks.splice(0).forEach(cutEnd);
      if (joined) for (const text of this.#line.blanks) joined.blanks.push(text);
      joined ??= this.#line;
      joined.hasContent ||= this.#line.hasContent;
    }
    this.#line = joined ?? this.#line;
    this.#line.hasSyntax = true;
    this.#line.hasContent ||= isList && !each;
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
      else if (node.block) this.#block(node.block);
      else if (node.name) this.#line.hasSyntax = true;
      else this.#line.hasContent = true;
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
  new LineTrimmer().trim(nodes);
  if (mark) mark.text = `\ufeff${mark.text}`;
}
