import { quote } from "./errors";
import type { Reason } from "./facts";

// These keep the search quick whatever the template and the data hold.
const LONGEST_NAME = 64;
const MOST_NAMES = 2000;
const MOST_COMPARISONS = 2e5;

/** The edits that turn one text into the other, or `enough` where there are that many. `work` counts the comparisons. */
function editDistance(from: string, to: string, enough: number, work: { left: number }): number {
  const row = [0];
  for (let j = 1; j <= to.length; j++) row.push(j);
  for (let i = 0; i < from.length; i++) {
    let diagonal = row[0]!;
    let least = (row[0] = i + 1);
    for (let j = 0; j < to.length; j++) {
      const distance = Math.min(
        row[j]! + 1,
        row[j + 1]! + 1,
        diagonal + (from[i] === to[j] ? 0 : 1),
      );
      diagonal = row[j + 1]!;
      least = Math.min(least, (row[j + 1] = distance));
    }
    work.left -= to.length;
    if (least >= enough) return enough;
  }
  return row[to.length]!;
}

/** Undefined where none is close. */
export function closestTo(wanted: string, names: readonly string[]): string | undefined {
  let closest: string | undefined;
  let best = wanted.length > LONGEST_NAME ? 0 : wanted.length / 2 + 1;
  const work = { left: MOST_COMPARISONS };
  for (const name of names.slice(0, MOST_NAMES)) {
    if (work.left < 0) break;
    if (name === wanted || Math.abs(name.length - wanted.length) >= best) continue;
    const distance = editDistance(wanted.toLowerCase(), name.toLowerCase(), best, work);
    if (distance < best) {
      best = distance;
      closest = name;
    }
  }
  return closest;
}

export function didYouMean(name: string): string {
  return `; did you mean ${quote(name)}?`;
}

/** Names the closest of `names`, or nothing where none is close. */
export function suggest(wanted: string, names: readonly string[]): string {
  const closest = closestTo(wanted, names);
  return closest === undefined ? "" : didYouMean(closest);
}

/** `text`, and then the closest of `names`, or else `otherwise`. */
export function suggesting(
  text: string,
  wrong: string,
  names: readonly string[],
  otherwise: string = "",
): Reason {
  const right = closestTo(wrong, names);
  if (right === undefined) return { text: text + otherwise };
  return { text: text + didYouMean(right), about: { id: "misspelt", wrong, right } };
}

/** A digit or a capital tells names apart, so `vat10` is no slip for `vat20`, nor `taxDate` for `taxRate`. */
function hasSameParts(typed: string, meant: string): boolean {
  const telling = /\p{Ll}\p{Lu}/u.test(typed) ? /\d|(?<=\p{Ll})\p{Lu}/gu : /\d/g;
  return typed.match(telling)?.join() === meant.match(telling)?.join();
}

/** Whether it is surely that word mistyped: one edit, or two letters swapped. `unpaid` is no slip for `paid`, nor `none` for `one`. */
export function isSlipFor(typed: string, meant: string): boolean {
  const [from, to] = [typed.toLowerCase(), meant.toLowerCase()];
  if (from !== to && (from.endsWith(to) || !hasSameParts(typed, meant))) return false;
  const distance = editDistance(from, to, 3, { left: MOST_COMPARISONS });
  const sorted = (text: string): string => [...text].sort().join("");
  // Nobody mistypes the first letter of a short word: `date` is not `rate`.
  const isOtherWord = from.length < 6 && from.length === to.length && from[0] !== to[0];
  return (distance < 2 && !isOtherWord) || (distance === 2 && sorted(from) === sorted(to));
}

/** For a message: "a, b or c". */
export function anyOf(words: readonly string[]): string {
  return `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
}
