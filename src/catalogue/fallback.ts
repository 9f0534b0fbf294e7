// The translations that serve one reader, in the order to try them.
import { withSymbols, type Locale } from "../locale/locale";
import {
  localeForNumbers,
  localeForWords,
  matchRequest,
  type LocaleMatch,
} from "../locale/request";
import type { TranslatorOptions } from "../options/options";
import { toSettings } from "../options/to-settings";
import type { Settings } from "../render/types";
import { servingIn } from "./named-fallbacks";
import { languageOf, type CatalogueState, type Translation } from "./state";

/** A translation to try, with the settings for rendering its messages to this reader. */
export interface Fallback {
  readonly translation: Translation;
  readonly settings: Settings;
}

export interface FallbackChain {
  readonly state: CatalogueState;
  /** The reader's locale. */
  readonly locale: string;
  readonly fallbacks: readonly Fallback[];
  /** The chain of another reader, under the same options. */
  readonly forReader: (header: string) => FallbackChain;
}

/** What a request comes to. It is kept, since asking `Intl` for `numbers` takes as long as thirty messages. */
export interface Reader extends LocaleMatch<Translation> {
  readonly numbers: Locale;
}

export function toReader(state: CatalogueState, header: string): Reader {
  const { translations, defaultLocale } = state;
  const { reader, served } = matchRequest(
    header,
    [...translations.values()],
    defaultLocale,
    servingIn(state),
  );
  const numbers = localeForNumbers(served[0]?.isPseudo ? defaultLocale : reader, defaultLocale);
  return { reader, served, numbers };
}

/** `options` are a translator's and a call's own, which go on top of the catalogue's. */
export function toFallbackChain(
  state: CatalogueState,
  { reader, served, numbers }: Reader,
  options: readonly TranslatorOptions[],
  forReader: FallbackChain["forReader"],
): FallbackChain {
  const { defaultLocale } = state;
  const settings = options.reduce<Settings>((base, each) => toSettings(each, base), state.settings);
  const hasOwnLocale = state.hasOwnLocale || options.some((each) => each.locale);
  const { symbols } = settings;
  const locale = hasOwnLocale ? settings.locale : symbols ? withSymbols(numbers, symbols) : numbers;
  return {
    state,
    locale: reader.tag,
    forReader,
    fallbacks: served.map((translation) => ({
      translation,
      settings: {
        ...settings,
        locale,
        language: localeForWords(languageOf(translation), defaultLocale),
      },
    })),
  };
}
