// Fallback between locales, for messages where the data decides which text is used.
import { attempt, CatalogueError, FormatWithError, quote } from "../../base/errors";
import { englishLocale, findLocale, type Locale } from "../../locale/locale";
import { findByI18nextKey } from "../../syntaxes/i18next/keys";
import { warnOfFallback, type CompiledMessage } from "./call";

/** One locale's entries by key. Blank ones count only where no other locale has the key. */
export type Layer<Entry> = readonly [
  language: string,
  entries: readonly (readonly [key: string, entry: Entry])[],
  isBlank?: true,
];

export type LayerSearch<Entry> = <Result>(
  key: string,
  data: unknown,
  write: (entry: Entry, language: Locale) => Result,
) => Result | undefined;

/** As in a catalogue: what the first locale gives, or else the last one's error. `isNamed` where an entry's error names its own key. */
export function searchIn<Entry>(
  layers: readonly Layer<Entry>[],
  findByKey?: typeof findByI18nextKey,
  isNamed?: true,
): LayerSearch<Entry> {
  const tables = layers.map(([tag, entries, isBlank]) => ({
    tag,
    entries: new Map(entries),
    isBlank,
  }));
  return (key, data, write) => {
    let failure: FormatWithError | undefined;
    let failed: Entry | undefined;
    for (const { tag, entries, isBlank } of tables) {
      if (failure && (isBlank || failure.code === "limit-exceeded")) break;
      const language = findLocale(tag) ?? englishLocale;
      const entry = findByKey
        ? findByKey(key, data, language, (each) => entries.get(each))
        : entries.get(key);
      if (!entry) continue;
      const result = attempt(() => write(entry, language));
      if (!(result instanceof FormatWithError)) {
        const name = isNamed ? "" : `Message ${quote(key)}: `;
        if (failure) warnOfFallback(failed, name + failure.message);
        return result;
      }
      [failed, failure] = [entry, result];
    }
    if (failure) throw failure;
    return undefined;
  };
}

export function refuseWithoutCount(key: string): never {
  throw new CatalogueError(
    "missing-message",
    `Message ${quote(key)} has only forms; give count as a number`,
    { key },
  );
}

/** An i18next message, whose form the data's `count` and `context` choose. */
export function withForms(key: string, layers: readonly Layer<CompiledMessage>[]): CompiledMessage {
  const search = searchIn(layers, findByI18nextKey, true);
  return (data, options) =>
    search(key, data, (message) => message(data, options)) ?? refuseWithoutCount(key);
}

/** For an original that does not parse, which `--ignore syntax` has let through. */
export function brokenOriginal(key: string): CompiledMessage {
  return () => {
    throw new CatalogueError(
      "broken-message",
      `Message ${quote(key)} does not parse; run format-with check`,
      { key },
    );
  };
}
