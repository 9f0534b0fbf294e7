// Which items go with the word at the cursor, and how much of it they replace.
import { normalize } from "../base/normalize";
import { isSlipFor } from "../base/suggest";
import type { Delimiters } from "../parse/scanner";
import type { CompletionItem } from "./offers";

function toBare(text: string): string {
  return normalize(text.toLowerCase(), "NFD").replace(/[\u0300-\u036f]/gu, "");
}

/** Lower is better. Undefined for a label that does not begin with what is typed, nor has a name that does. */
function rankOf(label: string, typed: string): number | undefined {
  // One types a name without the brackets and quotes that it needs.
  const plain = label
    .replace(/^(\.?)\["(.*?)"\]/, "$1$2")
    .replace(/\["(.*?)"\]/g, ".$1")
    .replace(/^"/, "");
  // Each list has one, so they are offered only on the way to it.
  if (label.endsWith(".length") && !typed.slice(1).includes(".")) return undefined;
  if (label === typed) return 0;
  // The format `c` is meant as `C`, and not as the start of `currency`.
  if (typed.length === 1 && label === typed.toUpperCase()) return 0.5;
  if (plain.startsWith(typed) || label.startsWith(typed)) return 1;
  const [lower, start] = [toBare(plain), toBare(typed)];
  return lower.startsWith(start) ? 2 : lower.includes(`.${start}`) ? 3 : undefined;
}

function bestFirst(items: readonly CompletionItem[], typed: string): CompletionItem[] {
  return items
    .flatMap((item) => {
      const rank = rankOf(item.label, typed);
      return rank === undefined ? [] : { item, rank };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

export interface Completion {
  from: number;
  to: number;
  items: CompletionItem[];
}

const GOES_ON = /^(\s*[:|()[]|,\s*-?\d|\s+(and|or|then|over|under|from|upto|is|has)\b.*\[)/;

// Any two shorter words are one slip apart.
const SHORTEST_MISTYPED = 4;
const LONGEST_WORD = 200;

/** The item that the cursor stands within, and how much of it is after the cursor. */
function itemAround(
  typed: string,
  ahead: string,
  items: readonly CompletionItem[],
  close: string,
): [item: CompletionItem, length: number] | undefined {
  const isPath = items.some(({ kind }) => kind === "field");
  const [rest = ""] =
    (isPath ? /^[\p{L}\p{N}_.@-]*/u : /^[\p{L}\p{N}_]*/u).exec(ahead.split(close)[0]!) ?? [];
  const word = typed + rest;
  // A name may have spaces in it.
  const [whole] = items
    .filter(({ label }) => label.length >= word.length && (typed + ahead).startsWith(label))
    .sort((a, b) => b.label.length - a.label.length);
  const after = ahead.slice(whole ? whole.label.length - typed.length : rest.length);
  const isInside = after.trimStart().startsWith(close) || GOES_ON.test(after);
  if (whole && (isInside || whole.label === word)) {
    return [whole, whole.label.length - typed.length];
  }
  const mayBeMistyped =
    isInside &&
    rest &&
    word.length >= SHORTEST_MISTYPED &&
    items.every(({ label }) => label !== rest);
  const meant = mayBeMistyped && items.find(({ label }) => isSlipFor(word, label));
  return meant ? [meant, rest.length] : undefined;
}

/**
 * What follows the cursor stays, unless it is plainly the rest of the typed word. It may be the word
 * that the author is typing in front of, or their prose after a placeholder that is not closed yet.
 */
export function toCompletion(
  text: string,
  from: number,
  offset: number,
  offered: readonly CompletionItem[],
  { close }: Delimiters,
): Completion {
  const [typed, ahead] = [text.slice(from, offset), text.slice(offset, offset + LONGEST_WORD)];
  const items = bestFirst(offered, typed);
  // A value in quotes takes the place of the closing quote too.
  const [quoted] = (typed[0] === '"' && /^[^\s"[\]]*"/.exec(ahead)) || [];
  if (quoted) return { from, to: offset + quoted.length, items };
  const around = typed && typed.length < LONGEST_WORD && itemAround(typed, ahead, offered, close);
  // No item would fit before the 3 of `N3`.
  if (!around) return { from, to: offset, items: typed && /^\d/.test(ahead) ? [] : items };
  const [own, length] = around;
  return { from, to: offset + length, items: [own, ...items.filter((item) => item !== own)] };
}
