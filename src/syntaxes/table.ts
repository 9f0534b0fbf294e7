// ICU and i18next, put together.
import { expectWord } from "../base/expect";
import type { MessageSyntax, Settings, Syntax } from "../render/types";
import { i18nextBindings } from "./i18next/bind";
import { findByI18nextKey, spellingsOf, splitPluralKey } from "./i18next/keys";
import { parseI18next } from "./i18next/parse";
import { icuBindings } from "./icu/bind";
import { parseIcu, type Disguise, type PlainMarks } from "./icu/parse";
import { applyIntlSteps } from "./intl-steps";

/** `icu` or `i18next` as it is at run time. */
export interface SyntaxOption extends MessageSyntax {
  readonly settings: Pick<Settings, "syntax" | "open" | "close">;
}

export function createIcu(plain: PlainMarks, disguise?: Disguise): SyntaxOption {
  const syntax: Syntax = {
    name: "icu",
    parse: (source, rules) => parseIcu(source, rules, plain, disguise),
    bindings: icuBindings,
    applySteps: applyIntlSteps,
  };
  return { name: "icu", settings: { open: "{", close: "}", syntax } };
}

export const icuSyntax: SyntaxOption = /* @__PURE__ */ createIcu("");

/** ICU as Flutter has it. */
export const arbSyntax: SyntaxOption = /* @__PURE__ */ createIcu("'");

export const i18nextSyntax: SyntaxOption = {
  name: "i18next",
  settings: {
    open: "{{",
    close: "}}",
    syntax: {
      name: "i18next",
      parse: parseI18next,
      bindings: i18nextBindings,
      applySteps: applyIntlSteps,
      keys: { find: findByI18nextKey, spellingsOf, splitPlural: splitPluralKey },
    },
  },
};

/** For the callers that also take a syntax by its name. */
export function syntaxNamed(given: MessageSyntax | string | undefined): MessageSyntax | undefined {
  if (typeof given !== "string") return given;
  return { icu: icuSyntax, i18next: i18nextSyntax }[
    expectWord(given, "syntax", ["icu", "i18next"])
  ];
}
