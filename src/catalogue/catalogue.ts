// The catalogue and translators that users hold.
import { BoundedCache } from "../cache";
import { CatalogueError } from "../errors";
import { toHeader, type LocaleRequest } from "../locale/matching";
import { tagNames, type Tags } from "../render/assemble";
import { renderParts, renderText } from "../render/compiled";
import { tidyParts, type Part } from "../render/run";
import { richFeatureOf } from "../render/template";
import type { Catalogue, Translator } from "../typing/catalogue";
import { toFallbackChain, type FallbackChain } from "./fallback";
import { describeDuplicate, type Duplicate } from "./message-table";
import { addMessages, type CatalogueState } from "./state";
import { hasMessage, translate, withIncludes } from "./translate";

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
  t.rich = (key: string, data?: unknown, tags: Tags = {}): unknown[] => {
    const { toParts, assemble } = richFeatureOf(state.settings);
    // A fault in `tags` is the caller's, and no reason to try another locale.
    tagNames(tags);
    const parts = translate(state, currentChain(), key, data, (...given) =>
      toParts(...given, tags),
    );
    return assemble(typeof parts === "string" ? [{ type: "text", text: parts }] : parts, tags);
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
        () =>
          chains.get(header) ??
          chains.keep(header, withIncludes(state, toFallbackChain(state, header))),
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
