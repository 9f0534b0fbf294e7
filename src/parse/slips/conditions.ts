// Conditions that parse, and whose test would fail in silence.
import { takenBy } from "../blocks";
import type { PlaceholderNode } from "../nodes";

const CONDITION =
  /\s(and|or)\s|^not\s|&&|\|\||^!|[=!]=|\s[<>=]|\s(is|is not|over|under|from|upto|has)\s+["'“\d-]/i;

/** Whether a condition stands where a path should, before `:if`. */
export function hasConditionAsPath({ path, block, scope }: PlaceholderNode): boolean {
  const isTested = takenBy(block) === "truth" && scope !== "literal";
  return isTested && CONDITION.test(path.slice(0, 200).replace(/\[.*?\]/g, ""));
}

/** What is a value elsewhere would be a missing path here, and its test would fail in silence. */
export function isValueWord(path: string, isSubject: boolean): boolean {
  const words = isSubject
    ? /^(true|false)$/
    : /^\p{Sc}\d|^(true|false|null|nil|undefined|none|empty|blank)$/iu;
  return words.test(path);
}
