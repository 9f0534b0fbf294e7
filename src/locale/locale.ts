// The locales that formats can use, and what is remembered about each.
import { BoundedCache } from "../base/cache";
import { partOfIntl } from "./intl";

/** The option `symbols`. */
export interface Symbols {
  readonly decimal?: string | undefined;
  readonly group?: string | undefined;
  readonly minus?: string | undefined;
  /** The sign that `C` writes. */
  readonly currency?: string | undefined;
}

export interface Locale {
  /** The canonical tag; en-US for the invariant culture. */
  readonly tag: string;
  /** The tag without extensions, which .NET formats ignore. */
  readonly base: string;
  readonly isInvariant: boolean;
  readonly symbols?: Partial<Record<keyof Symbols, string>>;
}

export const englishLocale: Locale = { tag: "en-US", base: "en-US", isInvariant: false };
export const invariantLocale: Locale = { tag: "en-US", base: "en-US", isInvariant: true };

const locales = /* @__PURE__ */ new BoundedCache<string, Locale | null>(500);

/** The canonical tag, if the service has data for it. */
export function supportedTag(
  service: "NumberFormat" | "PluralRules",
  name: string,
): string | undefined {
  try {
    return Intl[service].supportedLocalesOf(name.replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
}

function readLocale(name: string): Locale | null {
  if (name === "invariant") return invariantLocale;
  if (name === "en-US") return englishLocale;
  partOfIntl("NumberFormat");
  // Browsers have plural rules for many more languages than they have numbers for.
  const tag = supportedTag("NumberFormat", name) ?? supportedTag("PluralRules", name);
  return tag ? { tag, base: tag.replace(/-\w-.*/, ""), isInvariant: false } : null;
}

/** Undefined for a tag that `Intl` has no data for. */
export function findLocale(name: string): Locale | undefined {
  return locales.get(name) ?? locales.keep(name, readLocale(name)) ?? undefined;
}

const restyled = /* @__PURE__ */ new BoundedCache<string, Locale>(200);

/** The locale with these symbols. Equal requests share an object, and so what is remembered about it. */
export function withSymbols(locale: Locale, symbols: NonNullable<Locale["symbols"]>): Locale {
  const styled = { ...locale, symbols };
  const key = JSON.stringify(styled);
  return restyled.get(key) ?? restyled.keep(key, styled);
}
