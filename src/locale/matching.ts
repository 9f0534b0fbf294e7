// Which of a catalogue's locales serve a reader, and in what order.
import { BoundedCache } from "../cache";
import { partOfIntl } from "./intl";

/** A tag, a list of tags, or an Accept-Language header. */
export type LocaleRequest = string | readonly string[] | null | undefined;

export interface LanguageTag {
  /** Canonical: `pt-BR` for `pt_br`. */
  readonly tag: string;
  /** The language and its script, stated or likely. Only locales that share it stand in for each other. */
  readonly writing: string;
  readonly region: string | undefined;
  /** Whether its region is the likeliest for its writing, as DE is for German. */
  readonly isTypical: boolean;
}

// A header is untrusted; no browser sends more than these.
const LONGEST_HEADER = 1000;
const MOST_TAGS = 20;

const locales = /* @__PURE__ */ new BoundedCache<string, LanguageTag>(1000);

/** The tag's parts, if it is well formed. `pt_BR` reads as `pt-BR`. */
function parseTag(tag: string): Intl.Locale | undefined {
  const Parsed = partOfIntl("Locale");
  try {
    return new Parsed(tag.replaceAll("_", "-"));
  } catch {
    return undefined;
  }
}

export function toLanguageTag(name: string): LanguageTag | undefined {
  const known = locales.get(name);
  const parsed = !known && /^[a-z]{2,3}([-_][a-z\d]{1,8})*$/i.test(name) && parseTag(name);
  if (!parsed) return known;
  const { language, script = "", region } = parsed.maximize();
  // Norwegian, unqualified, is Bokmål.
  const writing = `${language === "no" ? "nb" : language}-${script}`;
  const isTypical = parseTag(writing)?.maximize().region === region;
  return locales.keep(name, { tag: parsed.toString(), writing, region: parsed.region, isTypical });
}

export function toHeader(request: LocaleRequest): string {
  const header: unknown = Array.isArray(request) ? request.join() : request;
  return typeof header === "string" ? header.slice(0, LONGEST_HEADER) : "";
}

/**
 * Parsing a new tag is slow, so subtags after the region are dropped unless they can matter:
 * as a Unicode extension, or because the catalogue has that very tag.
 */
function toRequested(name: string, available: readonly string[]): LanguageTag | undefined {
  const tag = name.replaceAll("_", "-").toLowerCase();
  const isWhole = tag.includes("-u-") || available.some((each) => each.toLowerCase() === tag);
  const [core = ""] = /^[a-z]{2,3}\b(-[a-z]{4}\b)?(-([a-z]{2}|\d{3})\b)?/.exec(tag) ?? [];
  return (isWhole ? toLanguageTag(tag) : undefined) ?? toLanguageTag(core);
}

/** The locales that a header asks for, best first. What is no tag is skipped. */
export function requestedTags(header: string, available: readonly string[]): LanguageTag[] {
  return header
    .split(",", MOST_TAGS)
    .map((item) => ({
      // POSIX names end in an encoding: de_DE.UTF-8.
      locale: toRequested(item.split(/[;.@]/)[0]!.trim(), available),
      weight: +(/;\s*q\s*=\s*(\d*\.?\d+)/i.exec(item)?.[1] ?? 1),
    }))
    .sort((a, b) => b.weight - a.weight)
    .flatMap(({ locale, weight }) => (locale && weight ? [locale] : []));
}

/** Lower is closer: the tag itself, the same region, no region, the typical region, any other. */
function distance(wanted: LanguageTag, candidate: LanguageTag): number {
  if (candidate.tag === wanted.tag) return 0;
  if (wanted.region && candidate.region === wanted.region) return 1;
  if (!candidate.region) {
    return `${wanted.tag}-`.startsWith(`${candidate.tag}-`) ? 2 + 1 / candidate.tag.length : 3;
  }
  return candidate.isTypical ? 4 : 5;
}

/** Those of `available` that can stand in for `wanted`, closest first. */
export function relativesOf<Item extends { readonly locale: LanguageTag }>(
  wanted: LanguageTag,
  available: Iterable<Item>,
): Item[] {
  return [...available]
    .filter(({ locale }) => locale.writing === wanted.writing)
    .sort((a, b) => distance(wanted, a.locale) - distance(wanted, b.locale));
}
