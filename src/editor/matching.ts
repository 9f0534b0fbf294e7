// Which items go with the word at the cursor, and how much of it they replace.
import type { Delimiters } from "../parse/path-slips";
import { isSlipFor } from "../suggest";
import type { CompletionItem } from "./offers";

function toBare(text: string): string {
  return text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/gu, "");
}

/** Lower is better. Undefined for a label that does not begin with what is typed, nor has a name that does. */
function rankOf(label: string, typed: string): number | undefined {
  // One types a name without the brackets and quotes that it needs.
  const plain = label.replace(/^(\.?)\["(.*?)"\]/, "$1$2").replace(/\["(.*?)"\]/g, ".$1");
  // Each list has one, so they are offered only on the way to it.
  if (label.endsWith(".length") && !typed.slice(1).includes(".")) return undefined;
  if (label === typed) return 0;
  if (plain.startsWith(typed) || label.startsWith(typed)) return 1;
  const [lower, start] = [toBare(plain), toBare(typed)];
  return lower.startsWith(start) ? 2 : lower.includes(`.${start}`) ? 3 : undefined;
}

export function bestFirst(items: readonly CompletionItem[], typed: string): CompletionItem[] {
  return items
    .flatMap((item) => {
      const rank = rankOf(item.label, typed);
      return rank === undefined ? [] : { item, rank };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

const GOES_ON = /^(\s*[:|()[]|,\s*-?\d|\s+(and|or|then|over|under|from|upto|is|has)\b.*\[)/;

/**
 * What follows the cursor stays, unless it is plainly the rest of the typed word. It may be the word
 * that the author is typing in front of, or their prose after a placeholder that is not closed yet.
 */
export function endOfWord(
  text: string,
  from: number,
  offset: number,
  items: readonly CompletionItem[],
  { close }: Delimiters,
): number {
  if (from === offset) return offset;
  const labels = items.map(({ label }) => label);
  const ahead = text.slice(offset, offset + 200);
  const isPath = items.some(({ kind }) => kind === "field");
  const [rest = ""] =
    (isPath ? /^[\p{L}\p{N}_.@-]*/u : /^[\p{L}\p{N}_]*/u).exec(ahead.split(close)[0]!) ?? [];
  const word = text.slice(from, offset) + rest;
  const isMistyped =
    !!rest &&
    word.length < 100 &&
    !labels.includes(rest) &&
    labels.some((label) => isSlipFor(word, label));
  // A name may have spaces in it.
  const lengths = labels.flatMap((label) =>
    text.startsWith(label, from) && label.length >= word.length ? from + label.length - offset : [],
  );
  const length = Math.max(isMistyped ? rest.length : 0, ...lengths);
  const after = ahead.slice(length);
  return after.trimStart().startsWith(close) || GOES_ON.test(after) ? offset + length : offset;
}
