// What the checks need to know of each syntax.
import { syntaxNameOf, type SyntaxName } from "../parse/states/cursor";
import type { Settings } from "../render/types";

interface Traits {
  /** Whether an author can guard a value in it, as `or` and `if` do. */
  readonly hasGuards: boolean;
  /** Whether the guesses and fixes in `slips/` and `fixes/` are in its spelling. */
  readonly hasFixes: boolean;
  /** Whether the label `null` is text to its parser, and yet takes null. */
  readonly quotesNull: boolean;
}

const TRAITS: Readonly<Record<SyntaxName, Traits>> = {
  own: { hasGuards: true, hasFixes: true, quotesNull: false },
  icu: { hasGuards: false, hasFixes: false, quotesNull: true },
  i18next: { hasGuards: false, hasFixes: false, quotesNull: false },
};

export function traitsOf(rules: Settings): Traits {
  return TRAITS[syntaxNameOf(rules)];
}
