// A block whose keyword is misspelt, as in `plurl one[…]`.
import { quote } from "../errors";
import { suggest } from "../suggest";
import { BLOCKS, isBlockKind } from "./blocks";

/** The word, unless it starts a date pattern or the brackets follow a number pattern. */
export function wordBeforeBranches(format: string): string | undefined {
  return /^\s*(?!yy|MM|dd|HH|hh|[dMhH]\b)(\p{L}+)[\s([]\s*[^\s[0#][^[]*\[/u.exec(
    format.slice(0, 200),
  )?.[1];
}

export function notAKeyword(word: string): string {
  if (isBlockKind(word)) return `${word} starts a block, which comes straight after the colon`;
  const keywords = Object.keys(BLOCKS);
  const hint = suggest(word, keywords) || `; use ${keywords.join(", ")}`;
  return `${quote(word)} cannot start a block${hint}`;
}
