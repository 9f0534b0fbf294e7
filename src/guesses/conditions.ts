// Other languages' ways to write a condition, each with ours.
import { quote } from "../base/errors";
import type { Reason } from "../base/facts";
import { suggest } from "../base/suggest";
import type { Delimiters } from "../parse/scanner";
import { TESTS } from "../parse/states/block-heads";
import { RESERVED } from "../parse/states/condition";
import type { Clash } from "../render/blocks/clash";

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

export function curlyQuotes(lead: string = "These quotes are curly;"): Reason {
  return { text: `${lead} write straight ones, as in "text"`, about: { id: "curly-quotes" } };
}

/** The error for `text`, which starts where `expected` should stand. */
export function describeStranger(text: string, expected: string): string | Reason {
  const keywords = [...RESERVED, ...TESTS];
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

export function describeClash(
  { path, tests, isNegated }: Clash,
  { open, close }: Delimiters,
): string {
  const either = tests
    .map(
      ({ word, operand }) =>
        `${path} ${word}${typeof operand === "string" ? ` ${JSON.stringify(operand)}` : ""}`,
    )
    .map((test) => test.slice(0, 100))
    .join(" or ");
  return isNegated
    ? `One of these tests always holds; for neither, write ${open}if not (${either}) then[…]${close}`
    : `These tests cannot both hold; for either, write ${open}if ${either} then[…]${close}`;
}
