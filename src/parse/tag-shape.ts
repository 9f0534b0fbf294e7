// How a tag is spelt.
import type { Delimiters } from "./scanner";

/** Stands for a placeholder in text that is searched for tags. */
export const HOLE = "\uffff";

/** Its groups are the slash that closes, the name, the attributes, and the slash that ends. The bounds keep a search linear. */
export const TAG =
  /<(\/?)([\p{L}\p{N}_.-]+)((?:\s{1,99}[^\s"'<>/=\uffff]{1,99}(?: ?= ?(?:"[^"]{0,2000}"|'[^']{0,2000}'|(?:[^\s"'<>/]|\/(?!>)){1,2000}))?){0,20})\s{0,99}(\/?)>/gu;

/** Within a tag's attributes. Its groups are the name, and the value with any quotes. */
export const ATTRIBUTE = /([^\s=]+)(?: ?= ?("[^"]*"|'[^']*'|\S+))?/g;

/** HTML's tags that hold nothing, and may stand in a sentence. These need no slash. */
export const VOID_TAGS: readonly string[] = ["br", "hr", "img", "wbr", "input"];

/** Whether a placeholder looks like a tag. */
export function isAngled({ open, close }: Delimiters): boolean {
  return open === "<" && close === ">";
}

export function closedTagNames(text: string): Set<string> {
  if (!text.includes("/")) return new Set();
  return new Set(
    Array.from(
      text.matchAll(/<\/([\p{L}\p{N}_.-]+) *>|<([\p{L}\p{N}_.-]+) *\/>/gu),
      ([, closed, empty]) => closed ?? empty!,
    ),
  );
}
