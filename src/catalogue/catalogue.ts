// The catalogue and translators that users hold.
import { BoundedCache, obtain } from "../base/cache";
import { CatalogueError, invalidOption } from "../base/errors";
import { expectObject } from "../base/expect";
import { toHeader, type LocaleRequest } from "../locale/request";
import { PARSING_OPTIONS, type TranslatorOptions } from "../options/options";
import { requireAddedTags } from "../render/added-tags";
import { tagNames } from "../render/assemble";
import { tidyParts, type Part } from "../render/parts";
import { renderParts, renderText } from "../render/program";
import { richRowOf } from "../render/template";
import type { Tags } from "../render/types";
import { isObject } from "../resolve/kinds";
import type { Properties } from "../resolve/step";
import type { Catalogue, Translator } from "../typing/catalogue";
import { toFallbackChain, toReader, type FallbackChain, type Reader } from "./fallback";
import { toKey, translateCall, translateOrGroup } from "./i18next-call";
import { describeDuplicate, type Duplicate } from "./message-table";
import { addMessages, type CatalogueState } from "./state";
import { hasMessage, translate, withIncludes, type Render } from "./translate";

/** None for what `keys.map(t)` and `tags.map(catalogue.translator)` pass in this place. */
function toOptionList(given: unknown): TranslatorOptions[] {
  const isFromMap = typeof given === "number" || (isObject(given) && Symbol.iterator in given);
  if (given === undefined || given === null || isFromMap) return [];
  const fixed = [...PARSING_OPTIONS, "use"].find(
    (name) => (expectObject(given, "options") as Properties)[name] !== undefined,
  );
  return fixed
    ? invalidOption(fixed, "given to the catalogue, which parses the messages")
    : [given];
}

type ChainFinder = (options: readonly TranslatorOptions[]) => FallbackChain;

function createTranslator(
  state: CatalogueState,
  findChain: ChainFinder,
  own: readonly TranslatorOptions[],
): Translator {
  let chain = findChain(own);
  let locales = state.translations.size;

  function chainFor(options?: unknown): FallbackChain {
    const more = options === undefined ? undefined : toOptionList(options);
    if (more?.length) return findChain([...own, ...more]);
    // A locale added later may serve this reader better.
    if (locales !== state.translations.size) {
      chain = findChain(own);
      locales = state.translations.size;
    }
    return chain;
  }

  const takesOptions = !!state.settings.syntax?.keys;
  const say = takesOptions ? translateCall : translate;
  const asParts = (result: Part[] | string): Part[] =>
    typeof result === "string" ? tidyParts([{ type: "text", text: result }]) : result;
  const t = (key: string, data?: unknown, options?: unknown): string | object =>
    takesOptions
      ? translateOrGroup(chainFor(options), key, data)
      : translate(chainFor(options), key, data, renderText);
  t.toParts = (key: string, data?: unknown, options?: unknown): Part[] =>
    asParts(say(chainFor(options), key, data, renderParts));
  t.rich = (key: string, data?: unknown, tags: Tags = {}, options?: unknown): unknown[] => {
    const { toParts, assemble } = richRowOf(state.settings);
    // An error in `tags` is the caller's, and no reason to try another locale.
    tagNames(tags);
    const render: Render<Part[]> = (program, shown, settings) => {
      if (program.addedTags) requireAddedTags(program.addedTags, tags);
      return toParts(program, shown, settings, tags);
    };
    return assemble(asParts(say(chainFor(options), key, data, render)), tags);
  };
  t.has = (key: string): boolean => hasMessage(chainFor(), takesOptions ? toKey(key) : key);
  return Object.defineProperty(t, "locale", {
    get: () => chainFor().locale,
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
  const readers = new BoundedCache<string, { match: Reader; chain: FallbackChain }>(500);
  for (const [tag, { messages }] of state.translations) {
    reportDuplicates(state, tag, messages.duplicates);
  }

  function readHeader(header: string): { match: Reader; chain: FallbackChain } {
    const match = toReader(state, header);
    return { match, chain: toChain(match, []) };
  }

  function findChain(header: string, options: readonly TranslatorOptions[]): FallbackChain {
    const reader = obtain(readers, header, readHeader);
    return options.length ? toChain(reader.match, options) : reader.chain;
  }

  function toChain(match: Reader, options: readonly TranslatorOptions[]): FallbackChain {
    const forReader = (header: string): FallbackChain => findChain(header, options);
    return withIncludes(toFallbackChain(state, match, options, forReader));
  }

  return {
    translator(request?: LocaleRequest, options?: unknown): Translator {
      const header = toHeader(request);
      return createTranslator(
        state,
        (all) => findChain(header, all),
        toOptionList(options).map((each) => ({ ...each })),
      );
    },
    add(locale: string, messages: object): void {
      const duplicates = addMessages(state, locale, messages);
      readers.clear();
      reportDuplicates(state, locale, duplicates);
    },
    get locales(): string[] {
      return [...state.translations.keys()];
    },
  };
}
