import { BoundedCache } from "../cache";
import type { DateSymbols } from "./date/symbols";
import type { NumberStyle, NumberSymbols } from "./number/symbols";

/** A locale and what has been read about it so far. Each part is read from `Intl` on first use. */
export interface Culture {
  /** The canonical tag; en-US for the invariant culture. */
  readonly tag: string;
  /** The tag without extensions, which .NET formats ignore. */
  readonly base: string;
  readonly isInvariant: boolean;
  numbers: NumberSymbols | undefined;
  dates: DateSymbols | undefined;
  /** The style of the currency used last, with its code. */
  money: readonly [currency: string | undefined, style: NumberStyle] | undefined;
  /** Plural and ordinal categories of whole numbers. */
  readonly categories: [cardinal: number[], ordinal: number[]];
}

function createCulture(tag: string, base: string, isInvariant: boolean): Culture {
  return {
    tag,
    base,
    isInvariant,
    numbers: undefined,
    dates: undefined,
    money: undefined,
    categories: [[], []],
  };
}

export const defaultCulture: Culture = /* @__PURE__ */ createCulture("en-US", "en-US", false);
export const invariantCulture: Culture = /* @__PURE__ */ createCulture("en-US", "en-US", true);

const cultures = /* @__PURE__ */ new BoundedCache<string, Culture | null>(500);

/** The tag as a locale, if it is well formed. `pt_BR` reads as `pt-BR`. */
export function parseLocale(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(tag.replaceAll("_", "-"));
  } catch {
    return undefined;
  }
}

/** Undefined for a tag that `Intl` has no data for, since it would fall back to the host's locale. */
export function findCulture(name: string): Culture | undefined {
  const known = name === "invariant" ? invariantCulture : cultures.get(name);
  if (known !== undefined) return known ?? undefined;
  const locale = parseLocale(name);
  const [tag] = locale ? Intl.NumberFormat.supportedLocalesOf(locale.toString()) : [];
  return cultures.keep(name, tag ? createCulture(tag, locale!.baseName, false) : null) ?? undefined;
}
