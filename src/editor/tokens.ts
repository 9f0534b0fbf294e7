// The parser's pieces, cut into tokens.
import type { Span } from "../parse/nodes";
import type { Cursor, ParseRules } from "../parse/states/cursor";
import { readPieces, type Piece } from "./pieces";
import { wordsOf, type TokenKind } from "./words";

export type { TokenKind } from "./words";

export interface Token extends Span {
  kind: TokenKind;
}

class TokenList {
  readonly tokens: Token[] = [];
  /** Each is laid over the tokens at the end, since an error may be found long after its place. */
  readonly errorSpans: Span[] = [];

  add = (kind: TokenKind, start: number, end: number): void => {
    if (end <= start) return;
    const last = this.tokens.at(-1);
    if (kind === "text" && last?.kind === kind) last.end = end;
    else this.tokens.push({ kind, start, end });
  };

  /** Forgets all from `offset` on. */
  cutAt(offset: number): void {
    const { tokens } = this;
    while (tokens.length && tokens.at(-1)!.start >= offset) tokens.pop();
    const last = tokens.at(-1);
    if (last) last.end = Math.min(last.end, offset);
  }
}

function withErrors(tokens: Token[], errorSpans: readonly Span[]): Token[] {
  if (!errorSpans.length) return tokens;
  const pending = [...errorSpans].sort((a, b) => b.start - a.start);
  // While one types, the first error is often near the end.
  const first = pending.at(-1)!.start;
  let sound = tokens.length;
  while (sound && tokens[sound - 1]!.end > first) sound--;
  const result = tokens.slice(0, sound);
  let done = result.at(-1)?.end ?? 0;
  for (const { kind, end } of tokens.slice(sound)) {
    while (done < end) {
      const errorSpan = pending.at(-1);
      const isInError = !!errorSpan && errorSpan.start <= done;
      const until = isInError ? pending.pop()!.end : Math.min(errorSpan?.start ?? end, end);
      if (until > done) result.push({ kind: isInError ? "error" : kind, start: done, end: until });
      done = Math.max(done, until);
    }
  }
  return result;
}

export function toTokens(source: string, rules: ParseRules): Token[] {
  const list = new TokenList();
  readPieces(source, rules, (piece: Piece, cursor: Cursor) => {
    list.cutAt(piece.start);
    if (piece.errorSpan) list.errorSpans.push(piece.errorSpan);
    wordsOf(piece, cursor, list.add);
  });
  return withErrors(list.tokens, list.errorSpans);
}
