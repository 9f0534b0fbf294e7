import { quote } from "./errors";

// Keeps the search quick whatever the template and the data hold.
const LONGEST_NAME = 64;

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (from[i] === to[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[to.length]!;
}

/** `; did you mean "x"?` for the closest of `names`, or nothing where none is close. */
export function suggest(wanted: string, names: readonly string[]): string {
  let hint = "";
  let best = wanted.length > LONGEST_NAME ? 0 : wanted.length / 2 + 1;
  for (const name of names.slice(0, 2000)) {
    if (name === wanted || Math.abs(name.length - wanted.length) >= best) continue;
    const distance = editDistance(wanted.toLowerCase(), name.toLowerCase());
    if (distance < best) {
      best = distance;
      hint = `; did you mean ${quote(name)}?`;
    }
  }
  return hint;
}
