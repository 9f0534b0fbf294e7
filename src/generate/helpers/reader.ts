// Which locale's messages serve a reader, for `load` and for `all.mjs`.
import { BoundedCache } from "../../base/cache";
import { invalidOption } from "../../base/errors";
import { toLanguageTag, type FindRelatives } from "../../locale/matching";
import { localeForNumbers, matchRequest, toHeader, type LocaleRequest } from "../../locale/request";
import type { CallOptions, CompiledMessage } from "./call";

/** A catalogue's locales, its default one, and how to choose among them. */
export type Locales = [
  tags: readonly string[],
  defaultTag: string,
  find: FindRelatives,
  /** By header. It is kept here, since a development server reloads the locales and not these helpers. */
  known?: BoundedCache<string, Served>,
];

/** The index of the locale that serves, and the reader's own tag where that is another. */
export type Served = readonly [index: number, locale: string | undefined];

export function serve([tags, defaultTag, find]: Locales, header: string): Served {
  const defaultLocale = toLanguageTag(defaultTag)!;
  const available = tags.map((tag, index) => ({ locale: toLanguageTag(tag)!, index }));
  const { reader, served } = matchRequest(header, available, defaultLocale, find);
  const { locale, index } = served[0]!;
  // As at run time, numbers and dates follow the reader's own region.
  return [
    index,
    reader.tag === locale.tag ? undefined : localeForNumbers(reader, defaultLocale).tag,
  ];
}

/** A message of `all.mjs`. `messages` has its function for each of the locales. */
export function forReader(
  locales: Locales,
  messages: readonly CompiledMessage[],
  data: unknown,
  reader: (Omit<CallOptions, "locale"> & { readonly locale?: LocaleRequest }) | undefined,
): unknown {
  const header = toHeader(
    reader?.locale ??
      invalidOption(
        "locale",
        "given: pass a reader, or outside a server component, render a <ReaderProvider>",
      ),
  );
  const known = (locales[3] ??= new BoundedCache(100));
  const [index, locale] = known.get(header) ?? known.keep(header, serve(locales, header));
  return messages[index]!(data, { ...reader, locale });
}
