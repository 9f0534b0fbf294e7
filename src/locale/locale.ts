// The locales that formats can use, and what is remembered about each.
import { BoundedCache } from "../cache";

export interface Locale {
  /** The canonical tag; en-US for the invariant culture. */
  readonly tag: string;
  /** The tag without extensions, which .NET formats ignore. */
  readonly base: string;
  readonly isInvariant: boolean;
}

export const englishLocale: Locale = { tag: "en-US", base: "en-US", isInvariant: false };
export const invariantLocale: Locale = { tag: "en-US", base: "en-US", isInvariant: true };

const locales = /* @__PURE__ */ new BoundedCache<string, Locale | null>(500);

/** The tag's parts, if it is well formed. `pt_BR` reads as `pt-BR`. */
export function parseTag(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(tag.replaceAll("_", "-"));
  } catch {
    return undefined;
  }
}

function readLocale(name: string): Locale | null {
  const parsed = parseTag(name);
  const [tag] = parsed ? Intl.NumberFormat.supportedLocalesOf(parsed.toString()) : [];
  return tag ? { tag, base: parsed!.baseName, isInvariant: false } : null;
}

/** Undefined for a tag that `Intl` has no data for, since it would fall back to the host's locale. */
export function findLocale(name: string): Locale | undefined {
  const known = name === "invariant" ? invariantLocale : locales.get(name);
  return (known === undefined ? locales.keep(name, readLocale(name)) : known) ?? undefined;
}

/** `read`, called once for each locale. Calls come in runs of one locale, so the last is kept at hand. */
export function perLocale<Data>(read: (locale: Locale) => Data): (locale: Locale) => Data {
  const known = new WeakMap<Locale, Data>();
  let lastLocale: Locale | undefined;
  let lastData: Data;
  return (locale) => {
    if (locale !== lastLocale) {
      if (!known.has(locale)) known.set(locale, read(locale));
      lastData = known.get(locale)!;
      lastLocale = locale;
    }
    return lastData;
  };
}
