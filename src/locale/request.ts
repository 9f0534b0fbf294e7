// What a reader asks for: tags, or an Accept-Language header.
import { hasOwn, tagOf } from "../resolve/kinds";
import { englishLocale, findLocale, supportedTag, type Locale } from "./locale";
import { respell, toLanguageTag, type FindRelatives, type LanguageTag } from "./matching";

/** An `Intl.Locale` is one too. */
type Tag = string | { readonly baseName: string };

/** A tag, a list of tags, or an Accept-Language header. */
export type LocaleRequest = Tag | readonly Tag[] | null | undefined;

// A header is untrusted; no browser sends more than these.
const LONGEST_HEADER = 1000;
const MOST_TAGS = 20;

export function toHeader(request: LocaleRequest): string {
  const header: unknown =
    Array.isArray(request) || tagOf(request) === "Intl.Locale"
      ? ([request].flat() as string[]).join()
      : request;
  return typeof header === "string" ? header.slice(0, LONGEST_HEADER) : "";
}

const SCRIPTS: Readonly<Record<string, string>> = {
  latin: "latn",
  cyrillic: "cyrl",
  devanagari: "deva",
};

/** POSIX names end in an encoding or a modifier: `de_DE.UTF-8`, `sr_RS@latin`. */
function toPlainTag(item: string): string {
  const [name = "", modifier = ""] = item.split(";")[0]!.trim().toLowerCase().split("@");
  const tag = respell(name.split(".")[0]!);
  if (hasOwn(SCRIPTS, modifier)) return tag.replace(/^\w+/, `$&-${SCRIPTS[modifier]}`);
  return modifier === "valencia" ? `${tag}-${modifier}` : tag;
}

/**
 * Parsing a new tag is slow, so subtags after the region are dropped unless they can matter:
 * as a Unicode extension, or because the catalogue has that tag or a start of it, as in RFC 4647.
 */
function toRequested(tag: string, available: readonly string[]): LanguageTag | undefined {
  const [core = ""] = /^[a-z]{2,3}\b(-[a-z]{4}\b)?(-([a-z]{2}|\d{3})\b)?/.exec(tag) ?? [];
  const starts = available.filter(
    (each) => each.length > core.length && `${tag}-`.startsWith(`${each.toLowerCase()}-`),
  );
  const whole = tag.includes("-u-") ? tag : starts.sort((a, b) => b.length - a.length)[0];
  return (whole ? toLanguageTag(whole) : undefined) ?? toLanguageTag(core);
}

export interface Ranges {
  /** Best first. What is no tag is skipped. */
  readonly wanted: readonly LanguageTag[];
  /** Whether `q=0` rules a locale out, and no longer tag lets it back in. */
  readonly refuses: (locale: LanguageTag) => boolean;
}

export function readRequest(header: string, available: readonly string[]): Ranges {
  const ranges = header.split(",", MOST_TAGS).flatMap((item) => {
    const locale = toRequested(toPlainTag(item), available);
    return locale ? [{ locale, weight: +(/;\s*q\s*=\s*(\d*\.?\d+)/i.exec(item)?.[1] ?? 1) }] : [];
  });
  const byLength = [...ranges].sort((a, b) => b.locale.tag.length - a.locale.tag.length);
  return {
    wanted: ranges
      .sort((a, b) => b.weight - a.weight)
      .flatMap(({ locale, weight }) => (weight ? [locale] : [])),
    refuses: ({ tag }) =>
      byLength.find(({ locale }) => `${tag}-`.startsWith(`${locale.tag}-`))?.weight === 0,
  };
}

export interface LocaleMatch<Item> {
  /** The reader's locale: the first that is served, or else the first that `Intl` knows. */
  readonly reader: LanguageTag;
  /** In the order to try them. */
  readonly served: readonly Item[];
}

export function matchRequest<Item extends { readonly locale: LanguageTag }>(
  header: string,
  available: readonly Item[],
  defaultLocale: LanguageTag,
  relativesOf: FindRelatives,
): LocaleMatch<Item> {
  const { wanted, refuses } = readRequest(
    header,
    available.map(({ locale }) => locale.tag),
  );
  const accepted = available.filter(({ locale }) => !refuses(locale));
  const relatives = wanted.map((tag) => relativesOf(tag, accepted));
  return {
    reader:
      wanted.find((_, index) => relatives[index]!.length) ??
      wanted.find(({ tag }) => findLocale(tag)) ??
      defaultLocale,
    served: [...new Set([...relatives.flat(), ...relativesOf(defaultLocale, available)])],
  };
}

/** The locale for a reader's numbers and dates. An engine may have a language's plural rules and not its numbers. */
export function localeForNumbers(reader: LanguageTag, defaultLocale: LanguageTag): Locale {
  return localeForWords(
    supportedTag("NumberFormat", reader.tag) ? reader : defaultLocale,
    defaultLocale,
  );
}

/** The locale for a message's plural rules and lists. */
export function localeForWords({ tag }: LanguageTag, defaultLocale: LanguageTag): Locale {
  return findLocale(tag) ?? findLocale(defaultLocale.tag) ?? englishLocale;
}
