// Other languages' ways to write a condition, each with ours.
import { quote } from "../../base/errors";
import type { Reason } from "../../base/facts";
import { suggest } from "../../base/suggest";
import { curlyQuotes } from "./notations";

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(!==?|<>|≠|(ne|isnt|isn't)\b)/, "is not"],
  [/^(>=|=>|≥|(gte|at least)\b)/, "from"],
  [/^(<=|=<|≤|(lte|at most|up to)\b)/, "upto"],
  [/^(=+|(eq|equals)\b)/, "is"],
  [/^(>|(gt|above|greater|more)\b)/, "over"],
  [/^(<|(lt|below|less)\b)/, "under"],
  [/^&+/, "and"],
  [/^\|+/, "or"],
  [/^!/, "not"],
  [/^(contains|includes)\b/, "has"],
  [/^in\b/, "list has item"],
];

/** Another language's operator that `text` starts with, and ours for it. */
export function operatorAt(text: string): [theirs: string, ours: string] | undefined {
  const [shape, ours] = SPELLINGS.find(([each]) => each.test(text)) ?? [];
  return shape && [shape.exec(text)![0], ours!];
}

/** The error for `text`, which starts where `expected` should stand. */
export function describeStranger(
  text: string,
  expected: string,
  keywords: readonly string[],
): string | Reason {
  if (/^[“”„‘’‚«»]./s.test(text)) return curlyQuotes();
  if (/^&(quot|#\d+|amp|gt|lt|nbsp);/.test(text)) {
    return "An HTML editor has encoded this character; write it as it is";
  }
  const [theirs, ours] = operatorAt(text) ?? [];
  if (ours) return `A condition has no ${theirs}; write ${quote(ours)}`;
  const word = /^\p{L}*/u.exec(text)![0];
  const near = suggest(word, keywords);
  const asName = '; put text in quotes, and write a name with spaces as ["Order date"]';
  const hint = word && !keywords.includes(word) && asName + near;
  return `Expected ${expected}${hint || ""}`;
}

/** What is a value elsewhere would be a missing path here, and its test would fail in silence. */
export function describeValueWord(path: string, isSubject: boolean): string | undefined {
  if (/^\p{Sc}\d/u.test(path) && !isSubject) {
    return `${quote(path)} would be read as a field; write the number alone`;
  }
  const words = isSubject
    ? /^(true|false)$/
    : /^(true|false|null|nil|undefined|none|empty|blank)$/i;
  return words.test(path)
    ? `${quote(path)} would be read as a field; write if a, or if not a, to test for a value, and put text in quotes`
    : undefined;
}
