// What error messages add to their cause and remedy: the likely slip.
import type { Hints } from "../options/settings";
import { describeMissing } from "../resolve/missing-value";
import { suggest } from "../suggest";
import { HTML_ADVICE, type Cursor } from "../syntax/cursor";
import { notAKeyword, wordBeforeBranches } from "../syntax/keyword-slip";

/** Our spelling of an ICU argument type. */
function respellIcu(word: string, { open, close, node }: Cursor): string {
  const counted = ` one[…] other[${open}.${close} …]`;
  const ours: Record<string, string> = {
    plural: word + counted,
    selectordinal: `ordinal${counted}`,
    select: `${word} a[…] other[…]`,
    number: "N0",
    date: "d",
    time: "t",
  };
  return `; write ${open}${node.path.slice(0, 60)}:${ours[word]}${close}`;
}

export const hints: Hints = {
  closest: suggest,
  icu: respellIcu,
  keyword(format) {
    const word = wordBeforeBranches(format);
    return word && notAKeyword(word);
  },
  missing(node, { scope, settings, source }) {
    const isMarkup = settings.open === "<" && source.includes("</");
    return describeMissing(node, scope) + (isMarkup ? HTML_ADVICE : "");
  },
};
