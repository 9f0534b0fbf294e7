// For each syntax, the helpers that its generated code calls.
import { syntaxNameOf, type ParseRules, type SyntaxName } from "../parse/states/cursor";
import type { HelperName } from "./module-writer";

export interface SyntaxCode {
  /** Its `Bindings`, for a message that is left to the engine. */
  readonly bindings?: HelperName;
  /** Prints the values that it prints in its own way. */
  readonly print?: HelperName;
  /** Whether its plurals and selects choose as `Intl` and intl-messageformat do, and not as ours. */
  readonly choosesAsIcu?: true;
  /** Whether a placeholder with no format prints any value, so that its type is not narrowed. */
  readonly printsAnything?: true;
}

const SYNTAX_CODE: Readonly<Record<SyntaxName, SyntaxCode>> = {
  own: {},
  icu: { bindings: "icuBindings", print: "printAsIcu", choosesAsIcu: true },
  i18next: { bindings: "i18nextBindings", print: "printAsI18next", printsAnything: true },
};

export function syntaxCodeOf(rules: ParseRules): SyntaxCode {
  return SYNTAX_CODE[syntaxNameOf(rules)];
}
