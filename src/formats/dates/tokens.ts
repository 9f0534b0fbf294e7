// Reads a custom date pattern, such as `dddd, d MMMM yyyy`, into tokens.
import { BoundedCache, obtain } from "../../base/cache";
import { invalidFormat } from "../context";

export interface DateToken {
  /** The specifier; empty for literal text. */
  readonly letter: string;
  readonly count: number;
  readonly text: string;
  /** A month name that stands beside a day of the month. */
  readonly genitive: boolean;
}

const PIECES =
  /%[^%]|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[ ,.-]+|\\.|d+|M+|y+|h+|H+|m+|s+|f+|F+|t+|z+|g+|./gs;
const FRACTION_DIGITS = 7;

function readTokens(pattern: string): DateToken[] {
  // .NET looks for the nearest run of `d` on each side, even inside quotes.
  const dayRuns = [...pattern.matchAll(/d+/g)];
  let nextRun = 0;
  const isDayOfMonth = (run: number): boolean => (dayRuns[run]?.[0].length ?? 3) < 3;

  return Array.from(pattern.matchAll(PIECES), ({ 0: written, index }): DateToken => {
    const piece = written.length > 1 && written[0] === "%" ? written[1]! : written;
    const first = piece[0]!;
    const count = piece.length;
    if (count === 1 && `%'"\\`.includes(first)) invalidFormat(pattern, `has a stray ${first}`);
    if ("fF".includes(first) && count > FRACTION_DIGITS) {
      invalidFormat(pattern, "has over 7 fraction digits");
    }
    while (nextRun < dayRuns.length && dayRuns[nextRun]!.index < index) nextRun++;
    return {
      letter: "dMyhHmsfFtzgK:/".includes(first) ? first : "",
      count,
      text: (`'"`.includes(first) ? piece.slice(1, -1) : piece).replace(/\\(.)/gs, "$1"),
      genitive: isDayOfMonth(nextRun - 1) || isDayOfMonth(nextRun),
    };
  });
}

const analysed = /* @__PURE__ */ new BoundedCache<string, DateToken[]>(1000);

export function dateTokens(pattern: string): readonly DateToken[] {
  return obtain(analysed, pattern, readTokens);
}
