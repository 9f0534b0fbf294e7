// Finds a comment that ends sooner than its author meant, and code that is taken for a comment.
import type { Span } from "../../parse/nodes";
import { diagnose } from "../diagnostic";
import type { Parsed } from "../parsed";
import { closesWithBrace, leavesBraceOpen, textsIn } from "../prose";
import type { Rule } from "../rule";

function commentsIn({ source, nodes, rules }: Parsed): (Span & { inside: string })[] {
  return textsIn(nodes).flatMap(({ start, end, isComment }) =>
    isComment
      ? { start, end, inside: source.slice(start + rules.open.length, end - rules.close.length) }
      : [],
  );
}

/** In CSS or JSON that is commented out, one of their braces may end the comment. */
export function commentsCutShort(parsed: Parsed): Span[] {
  return closesWithBrace(parsed.rules)
    ? commentsIn(parsed).filter(({ inside }) => leavesBraceOpen(inside))
    : [];
}

export const comments: Rule = {
  syntax: "own",
  *template(check) {
    const { open, close, onMissing } = check.rules;
    // Under `keep` the text around may be code, where `{// note` starts a block and no comment of ours.
    const mayBeCode = onMissing === "keep" && open.endsWith("{");
    for (const { start: offset, end, inside } of mayBeCode ? commentsIn(check) : []) {
      const [, ...laterLines] = inside.trim().split(/[\r\n]/);
      if (laterLines.every((line) => /^(\/\/|$)/.test(line.trim()))) continue;
      yield diagnose("code-as-comment", { open, close, offset, end });
    }
    for (const { end } of commentsCutShort(check)) {
      yield diagnose("comment-cut-short", { close, offset: end - close.length });
    }
  },
};
