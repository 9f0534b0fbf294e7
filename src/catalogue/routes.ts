import { defaultCulture, findCulture } from "../formats/culture";
import type { Settings } from "../render/options";
import { relativesOf, requestedLocales } from "./locales";
import type { Shelf, Store } from "./store";

/** A locale to try, with the settings for rendering its messages to this reader. */
export interface Stop {
  readonly shelf: Shelf;
  readonly settings: Settings;
}

export interface Route {
  /** The reader's locale. */
  readonly locale: string;
  readonly stops: readonly Stop[];
}

export function toRoute({ settings, defaultLocale, shelves }: Store, header: string): Route {
  const requested = requestedLocales(header, [...shelves.keys()]);
  const relatives = [...requested, defaultLocale].map((locale) =>
    relativesOf(locale, shelves.values()),
  );
  const reader =
    requested.find((_, index) => relatives[index]!.length) ??
    requested.find(({ tag }) => findCulture(tag)) ??
    defaultLocale;
  const fallback = findCulture(defaultLocale.tag) ?? defaultCulture;
  // The `locale` option, where given, fixes numbers and dates for every reader.
  const culture =
    settings.culture === defaultCulture ? (findCulture(reader.tag) ?? fallback) : settings.culture;
  const stops = [...new Set(relatives.flat())].map((shelf) => ({
    shelf,
    settings: { ...settings, culture, language: findCulture(shelf.locale.tag) ?? fallback },
  }));
  return { locale: reader.tag, stops };
}
