// Which of a catalogue's locales serve a reader, and in what order.
import { BoundedCache, oncePer } from "../base/cache";
import { partOfIntl } from "./intl";

export interface LanguageTag {
  /** Canonical: `pt-BR` for `pt_br`. */
  readonly tag: string;
  /** The language and its script, stated or likely. Only locales that share it stand in for each other. */
  readonly writing: string;
  readonly region: string | undefined;
  /** A pseudo locale serves only those who ask for it by name. */
  readonly isPseudo: boolean;
}

const locales = /* @__PURE__ */ new BoundedCache<string, LanguageTag>(1000);

/** `pt_BR` reads as `pt-BR`, and .NET's old `zh-CHS` as `zh-Hans`. */
export function respell(tag: string): string {
  return tag.replaceAll("_", "-").replace(/^zh-ch([st])$/i, "zh-han$1");
}

/** The tag's parts, if it is well formed. */
function parseTag(tag: string): Intl.Locale | undefined {
  const Parsed = partOfIntl("Locale");
  try {
    return new Parsed(respell(tag));
  } catch {
    return undefined;
  }
}

export function toLanguageTag(name: string): LanguageTag | undefined {
  const known = locales.get(name);
  const parsed = !known && /^[a-z]{2,3}([-_][a-z\d]{1,8})*$/i.test(name) && parseTag(name);
  if (!parsed) return known;
  const { language, script = "" } = parsed.maximize();
  // Norwegian, unqualified, is Bokmål.
  const writing = `${language === "no" ? "nb" : language}-${script}`;
  const tag = parsed.toString();
  return locales.keep(name, {
    tag,
    writing,
    region: parsed.region,
    isPseudo: /-X[ABC]\b|-x-(x[abc]|q?ps|ploc[am]?)\b|-ps(accent|bidi|crack)|-pseudo/.test(tag),
  });
}

const AMERICAS =
  "419|0(03|05|13|19|21|29)|A[GIRW]|B[BLMOQRSVZ]|C[ALORUW]|D[MO]|EC|FK|G[DFLPSTY]|H[NT]|JM|K[NY]|LC|M[FQSX]|NI|P[AEMRY]|S[RVX]|T[CT]|U[SY]|V[CEGI]";

/**
 * CLDR's parent locales, where they are not the bare language, and for a region that has no locale
 * there, what its language matching gives. Each is tested on `language-script-region`.
 */
function varietyOf(full: string): string {
  const varieties = [
    ["en-Latn-(?!AS|CA|GU|MH|MP|PH|PR|UM|US|VI)", "en-001 en-150 en-GB"],
    [`es-Latn-(${AMERICAS}|JP)`, "es-419"],
    [`pt-Latn-(?!${AMERICAS})`, "pt-PT"],
    ["zh-Hant-(HK|MO)", "zh-Hant-HK zh-HK"],
  ];
  return varieties.find(([shape]) => new RegExp(`^${shape}`).test(full))?.[1] ?? "";
}

/** The writings whose parent in CLDR is of another language. */
const FOREIGN_PARENTS: Readonly<Record<string, string>> = {
  "nn-Latn": "no",
  "hi-Latn": "en-IN",
  "ht-Latn": "fr-HT",
};

function foreignParentOf({ writing }: LanguageTag): LanguageTag | undefined {
  return toLanguageTag(FOREIGN_PARENTS[writing] ?? "");
}

interface Kinship {
  /** Whether its region is the likeliest for its writing, as DE is for German. */
  readonly isTypical: boolean;
  /** The regional variety that it belongs to, as `es-419` for es-MX; empty for the language's main one. */
  readonly variety: string;
}

const kinshipOf = /* @__PURE__ */ oncePer(({ tag, writing }: LanguageTag): Kinship => {
  const { region } = parseTag(tag)!.maximize();
  return {
    isTypical: parseTag(writing)?.maximize().region === region,
    variety: varietyOf(`${writing}-${region}`),
  };
});

/** Whether two tags come to one locale once their likely parts are filled in, as `de` and `de-DE` do. */
export function isSameInEffect(one: LanguageTag, other: LanguageTag): boolean {
  return parseTag(one.tag)!.maximize().baseName === parseTag(other.tag)!.maximize().baseName;
}

/** How far a locale is that is only a sibling of the one wanted, and not a parent. */
const SIBLING = 5;

/** Lower is closer: the tag itself, its region, its variety's parents, no region, and then siblings. */
function distance(wanted: LanguageTag, candidate: LanguageTag): number {
  if (candidate.tag === wanted.tag) return 0;
  // A private variety, such as `de-x-formal`, comes after every public one.
  if (candidate.tag.includes("-x-")) return candidate.region === wanted.region ? 10 : 11;
  if (candidate.writing !== wanted.writing) {
    return 9 + distance(foreignParentOf(wanted)!, candidate) / 10;
  }
  const isPrefix = `${wanted.tag}-`.startsWith(`${candidate.tag}-`);
  if (wanted.region && candidate.region === wanted.region) return isPrefix ? 1 : 1.5;
  const { variety } = kinshipOf(wanted);
  const parent = variety.split(" ").indexOf(candidate.tag);
  if (parent >= 0) return 2 + parent / 10;
  if (!candidate.region) return isPrefix ? 3 + 1 / candidate.tag.length : 4;
  const sibling = kinshipOf(candidate);
  return SIBLING + (sibling.variety === variety ? 0 : 2) + (sibling.isTypical ? 0 : 1);
}

export function isParentOf(candidate: LanguageTag, wanted: LanguageTag): boolean {
  return serves(candidate, wanted) && distance(wanted, candidate) < SIBLING;
}

function serves(candidate: LanguageTag, wanted: LanguageTag): boolean {
  if (candidate.isPseudo) return candidate.tag === wanted.tag;
  return (
    candidate.writing === wanted.writing || candidate.writing === foreignParentOf(wanted)?.writing
  );
}

export type FindRelatives = <Item extends { readonly locale: LanguageTag }>(
  wanted: LanguageTag,
  available: Iterable<Item>,
) => Item[];

/** Those of `available` that can stand in for `wanted`. Enough where no two are related. */
export const unsortedRelativesOf: FindRelatives = (wanted, available) =>
  [...available].filter(({ locale }) => serves(locale, wanted));

/** The same, closest first. */
export const relativesOf: FindRelatives = (wanted, available) =>
  unsortedRelativesOf(wanted, available).sort(
    (a, b) => distance(wanted, a.locale) - distance(wanted, b.locale),
  );
