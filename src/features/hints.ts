// What error messages add to their cause and remedy: the likely slip.
import type { Hints } from "../options/settings";
import { describeMissing } from "../resolve/missing-value";
import { suggest } from "../suggest";
import { HTML_ADVICE, type Cursor } from "../syntax/cursor";
import { notAKeyword, wordBeforeBranches } from "../syntax/keyword-slip";
import { includedKey } from "../syntax/nodes";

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
    if (word && word !== "if") return notAKeyword(word);
    return /\w\(([^)]*,)? *$/.test(format.slice(-200))
      ? "A placeholder as an argument is a path alone; put other text in quotes"
      : undefined;
  },
  missing(node, { scope, settings, source }) {
    // The data's other keys may be secret.
    if (settings.fields) return "";
    const key = includedKey(node);
    if (key !== undefined) {
      return `, and no message or template to include${suggest(key, Object.keys(settings.templates ?? {}))}`;
    }
    const isMarkup = settings.open === "<" && source.includes("</");
    return describeMissing(node, scope) + (isMarkup ? HTML_ADVICE : "");
  },
};
