// ICU and i18next, put together.
import { parseI18next } from "../dialects/i18next";
import { spellingsOf, splitPluralKey } from "../dialects/i18next-keys";
import { parseIcu } from "../dialects/icu";
import { findByI18nextKey } from "../formats/foreign/i18next-formats";
import { expectWord } from "../options/expect";
import type { MessageSyntax } from "../options/options";
import type { Settings } from "../options/settings";
import type { Adapter } from "../render/field";
import { adaptI18next } from "../render/foreign/i18next-writers";
import { adaptIcu } from "../render/foreign/icu-writers";
import { applyForeignSteps } from "../render/foreign/steps";
import type { Dialect } from "../syntax/cursor";

/** A syntax whose keys name a message's forms, as i18next's do. */
export interface KeyedDialect extends Dialect, Adapter {
  readonly applySteps: typeof applyForeignSteps;
  readonly findByKey?: typeof findByI18nextKey;
  readonly spellingsOf?: typeof spellingsOf;
  readonly splitPluralKey?: typeof splitPluralKey;
}

export interface InstallableSyntax extends MessageSyntax {
  readonly settings: Partial<Settings> & { readonly dialect: KeyedDialect };
}

function createIcu(apostrophesQuote: boolean): InstallableSyntax {
  const dialect: KeyedDialect = {
    name: "icu",
    parse: (source, syntax) => parseIcu(source, syntax, apostrophesQuote),
    adapt: adaptIcu,
    applySteps: applyForeignSteps,
  };
  return { name: "icu", settings: { open: "{", close: "}", dialect } };
}

export const icuSyntax: InstallableSyntax = /* @__PURE__ */ createIcu(true);

/** ICU as Flutter has it. */
export const arbSyntax: InstallableSyntax = /* @__PURE__ */ createIcu(false);

export const i18nextSyntax: InstallableSyntax = {
  name: "i18next",
  settings: {
    open: "{{",
    close: "}}",
    dialect: {
      name: "i18next",
      parse: parseI18next,
      adapt: adaptI18next,
      applySteps: applyForeignSteps,
      findByKey: findByI18nextKey,
      spellingsOf,
      splitPluralKey,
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
