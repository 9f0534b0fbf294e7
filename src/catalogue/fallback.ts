// The translations that serve one reader, in the order to try them.
import { localeForNumbers, localeForWords, type LocaleMatch } from "../locale/request";
import type { TranslatorOptions } from "../options/options";
import type { Settings } from "../options/settings";
import { toSettings } from "../options/to-settings";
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

/** `options` are a translator's and a call's own, which go on top of the catalogue's. */
export function toFallbackChain(
  state: CatalogueState,
  { reader, served }: LocaleMatch<Translation>,
  options: readonly TranslatorOptions[],
): FallbackChain {
  const { defaultLocale } = state;
  const settings = options.reduce<Settings>((base, each) => toSettings(each, base), state.settings);
  const numbers = localeForNumbers(reader, defaultLocale);
  const hasOwnLocale = state.hasOwnLocale || options.some((each) => each.locale);
  const locale = hasOwnLocale ? settings.locale : (settings.restyle?.(numbers) ?? numbers);
  return {
    locale: reader.tag,
    fallbacks: served.map((translation) => ({
      translation,
      settings: {
        ...settings,
        locale,
        language: localeForWords(translation.locale, defaultLocale),
      },
    })),
  };
}
