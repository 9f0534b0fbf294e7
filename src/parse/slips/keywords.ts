// A block whose keyword is misspelt, as in `plurl one[…]`.
import { quote } from "../../base/errors";
import type { Reason } from "../../base/facts";
import { suggesting } from "../../base/suggest";
import { BLOCKS, isBlockKind } from "../blocks";

/** The word, unless it starts a date pattern or the brackets follow a number pattern. */
export function wordBeforeBranches(format: string): string | undefined {
  return /^\s*(?!yy|MM|dd|HH|hh|[dMhH]\b)(\p{L}+)[\s([]\s*[^\s[0#][^[]*\[/u.exec(
    format.slice(0, 200),
  )?.[1];
}

export function notAKeyword(word: string): Reason {
  if (isBlockKind(word)) {
    return { text: `${word} starts a block, which comes straight after the colon` };
  }
  const keywords = Object.keys(BLOCKS);
  const text = `${quote(word)} cannot start a block`;
  return suggesting(text, word, keywords, `; use ${keywords.join(", ")}`);
}
