// The catalogue and translators that users hold.
import { BoundedCache } from "../cache";
import { CatalogueError } from "../errors";
import { toHeader, type LocaleRequest } from "../locale/matching";
import { tidyParts, type Part } from "../render/run";
import { renderParts, renderText } from "../render/template";
import type { Catalogue, Translator } from "../typing/catalogue";
import { toFallbackChain, type FallbackChain } from "./fallback";
import { describeDuplicate, type Duplicate } from "./message-table";
import { addMessages, type CatalogueState } from "./state";
import { hasMessage, translate } from "./translate";

function createTranslator(state: CatalogueState, findChain: () => FallbackChain): Translator {
  let chain = findChain();
  let locales = state.translations.size;
  // A locale added later may serve this reader better.
  function currentChain(): FallbackChain {
    if (locales !== state.translations.size) {
      chain = findChain();
      locales = state.translations.size;
    }
    return chain;
  }
  const t = (key: string, data?: unknown): string =>
    translate(state, currentChain(), key, data, renderText);
  t.toParts = (key: string, data?: unknown): Part[] => {
    const parts = translate(state, currentChain(), key, data, renderParts);
    return typeof parts === "string" ? tidyParts([{ type: "text", text: parts }]) : parts;
  };
  t.has = (key: string): boolean => hasMessage(state, currentChain(), key);
  return Object.defineProperty(t, "locale", {
    get: () => currentChain().locale,
    enumerable: true,
  }) as unknown as Translator;
}

function reportDuplicates(
  state: CatalogueState,
  locale: string,
  duplicates: readonly Duplicate[],
): void {
  for (const duplicate of duplicates) {
    const { file, line } = duplicate.origin ?? {};
    const details = { file, line, locale, key: duplicate.key };
    state.report(new CatalogueError("duplicate-key", describeDuplicate(duplicate), details));
  }
}

export function openCatalogue(state: CatalogueState): Catalogue {
  const chains = new BoundedCache<string, FallbackChain>(500);
  for (const [tag, { messages }] of state.translations) {
    reportDuplicates(state, tag, messages.duplicates);
  }
  return {
    translator(request?: LocaleRequest): Translator {
      const header = toHeader(request);
      return createTranslator(
        state,
        () => chains.get(header) ?? chains.keep(header, toFallbackChain(state, header)),
      );
    },
    add(locale: string, messages: object): void {
      const duplicates = addMessages(state, locale, messages);
      chains.clear();
      reportDuplicates(state, locale, duplicates);
    },
    get locales(): string[] {
      return [...state.translations.keys()];
    },
  };
}
