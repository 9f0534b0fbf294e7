// The text between a message's placeholders, for the rules that look there.
import type { Node, TextNode } from "../parse/nodes";
import type { Delimiters } from "../parse/scanner";
import type { Parsed } from "./parsed";

/** The text nodes of the message and of each branch, in source order. */
export function textsIn(nodes: readonly Node[]): TextNode[] {
  return nodes.flatMap((node) =>
    node.type === "text" ? node : textsIn(node.block?.branches.flatMap((each) => each.nodes) ?? []),
  );
}

/** The text that is written as it stands: neither quoted, nor a comment. */
export function proseIn({ nodes }: Parsed): TextNode[] {
  return textsIn(nodes).filter(({ isQuoted, isComment }) => !isQuoted && !isComment);
}

/** Each match of these shapes in the prose, with its offset in the message. */
export function* matchesInProse(
  parsed: Parsed,
  ...shapes: RegExp[]
): Generator<[RegExpExecArray, offset: number, shape: number]> {
  // The pieces of a text between its tags share its span.
  for (const [start, end] of new Map(proseIn(parsed).map(({ start, end }) => [start, end]))) {
    for (const [index, shape] of shapes.entries()) {
      for (const match of parsed.source.slice(start, end).matchAll(shape)) {
        yield [match, start + match.index, index];
      }
    }
  }
}

export function hasDoubleBraces({ open, close }: Delimiters): boolean {
  return open === "{{" && close.startsWith("}");
}

/** Whether a brace in CSS or JSON may be taken for the closer, which starts with one. */
export function closesWithBrace({ open, close }: Delimiters): boolean {
  return close.startsWith("}") && open !== "{";
}

export function leavesBraceOpen(text: string): boolean {
  return text.split("{").length > text.split("}").length;
}
