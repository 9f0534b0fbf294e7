// The translations that serve one reader, in the order to try them.
import { englishLocale, findLocale, supportedTag, type Locale } from "../locale/locale";
import { relativesOf, requestedTags, type LanguageTag } from "../locale/matching";
import type { Settings } from "../options/settings";
import type { CatalogueState, Translation } from "./state";

/** A translation to try, with the settings for rendering its messages to this reader. */
export interface Fallback {
  readonly translation: Translation;
  readonly settings: Settings;
}

export interface FallbackChain {
  /** The reader's locale. */
  readonly locale: string;
  readonly fallbacks: readonly Fallback[];
}

export function toFallbackChain(state: CatalogueState, header: string): FallbackChain {
  const { settings, defaultLocale, translations } = state;
  const requested = requestedTags(header, [...translations.keys()]);
  const relatives = [...requested, defaultLocale].map((tag) =>
    relativesOf(tag, translations.values()),
  );
  const reader =
    requested.find((_, index) => relatives[index]!.length) ??
    requested.find(({ tag }) => findLocale(tag)) ??
    defaultLocale;
  const localeOf = ({ tag }: LanguageTag): Locale =>
    findLocale(tag) ?? findLocale(defaultLocale.tag) ?? englishLocale;
  // An engine may have a language's plural rules and not its numbers.
  const numbers = localeOf(supportedTag("NumberFormat", reader.tag) ? reader : defaultLocale);
  const locale = state.hasOwnLocale ? settings.locale : (settings.restyle?.(numbers) ?? numbers);
  const fallbacks = [...new Set(relatives.flat())].map((translation) => ({
    translation,
    settings: { ...settings, locale, language: localeOf(translation.locale) },
  }));
  return { locale: reader.tag, fallbacks };
}
