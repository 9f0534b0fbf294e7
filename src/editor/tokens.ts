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
  /** Each is laid over the tokens at the end, since a fault may be found long after its place. */
  readonly faults: Span[] = [];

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

function withFaults(tokens: Token[], faults: readonly Span[]): Token[] {
  if (!faults.length) return tokens;
  const pending = [...faults].sort((a, b) => b.start - a.start);
  // While one types, the first fault is often near the end.
  const first = pending.at(-1)!.start;
  let sound = tokens.length;
  while (sound && tokens[sound - 1]!.end > first) sound--;
  const result = tokens.slice(0, sound);
  let done = result.at(-1)?.end ?? 0;
  for (const { kind, end } of tokens.slice(sound)) {
    while (done < end) {
      const fault = pending.at(-1);
      const isFaulty = !!fault && fault.start <= done;
      const until = isFaulty ? pending.pop()!.end : Math.min(fault?.start ?? end, end);
      if (until > done) result.push({ kind: isFaulty ? "error" : kind, start: done, end: until });
      done = Math.max(done, until);
    }
  }
  return result;
}

export function toTokens(source: string, rules: ParseRules): Token[] {
  const list = new TokenList();
  readPieces(source, rules, (piece: Piece, cursor: Cursor) => {
    list.cutAt(piece.start);
    if (piece.fault) list.faults.push(piece.fault);
    wordsOf(piece, cursor, list.add);
  });
  return withFaults(list.tokens, list.faults);
}
