// What was meant by a word that is no format.
import { quote } from "../base/errors";
import type { Reason } from "../base/facts";
import { suggesting } from "../base/suggest";
import type { FormatRules } from "../formats/context";
import { FORMATTERS, rowWithUnit } from "../formats/formatters/table";
import { searchedPart, type Pattern } from "../formats/pattern";
import { IS_SHELL_DEFAULT } from "../formats/slips";
import { BLOCKS, isBlockKind } from "../parse/blocks";
import { wordBeforeBranches } from "../parse/slips/keywords";
import { notAKeyword } from "./syntax-words";

/** Other libraries' names for what one of our formats does. */
const AS_PATTERN = new Map([
  ["long", "date(long)"],
  ["short", "date(short)"],
  ["join", 'list(", ")'],
]);

export function whyUnknown({ text, word = "" }: Pattern, { formatterNames }: FormatRules): Reason {
  if (wordBeforeBranches(text) && !isBlockKind(word)) return notAKeyword(word);
  const names = [...formatterNames, ...Object.keys(FORMATTERS), ...Object.keys(BLOCKS)];
  if (
    rowWithUnit(word) &&
    /[^\s,(] +(minute|hour|day|week|month|year)s?\) *(\||$)/.test(searchedPart(text))
  ) {
    return { text: `Malformed use of ${word}; after a placeholder, put a comma before the unit` };
  }
  if (names.includes(word)) {
    const use = isBlockKind(word)
      ? BLOCKS[word].takes === "truth"
        ? "write if then[…] else[…], or if(over 5) then[…]"
        : "a block comes straight after the colon, so name any steps' result with let first"
      : "close its quotes and parentheses, and put | before the next step";
    return { text: `Malformed use of ${word}; ${use}` };
  }
  const unknown = `Unknown format ${quote(word)}`;
  const pattern = AS_PATTERN.get(word);
  return pattern ? { text: `${unknown}; write ${pattern}` } : suggesting(unknown, word, names);
}

export function describeShellDefault(format: string): string {
  const text = format.slice(1, 60).replace(/^(["'])(.*)\1$/, "$2");
  return `${IS_SHELL_DEFAULT}; write default(${JSON.stringify(text)})`;
}
