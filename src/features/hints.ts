// What error messages add to their cause and remedy: the likely slip.
import { LIMIT_NAMES } from "../limits";
import { FEATURE_OPTIONS } from "../options/options";
import type { Hints } from "../options/settings";
import { setters } from "../options/to-settings";
import { describeMissing } from "../resolve/missing-value";
import { suggest } from "../suggest";
import { HTML_ADVICE } from "../syntax/cursor";
import { includedKey } from "../syntax/nodes";
import { refuseIcu, refuseJson, refuseUnfinished } from "../syntax/slips";

export const hints: Hints = {
  closest: suggest,
  closestOption: (name) =>
    suggest(name, [
      ...Object.keys({ ...setters, ...FEATURE_OPTIONS }),
      "syntax",
      ...LIMIT_NAMES.map((each) => `limits.${each}`),
    ]),
  refuseJson,
  refuseIcu,
  refuseUnfinished,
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
