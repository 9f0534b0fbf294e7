// The option `fallbacks`, as the translators, the generator and the checks all read it.
import { invalidOption } from "../base/errors";
import { isParentOf, relativesOf, type FindRelatives, type LanguageTag } from "../locale/matching";
import type { CatalogueState } from "./state";

/** The locales that are named for this one, or else for its closest parent. */
export function fallbacksOf(
  { fallbacks, translations }: CatalogueState,
  locale: LanguageTag,
): readonly LanguageTag[] {
  const holder = relativesOf(locale, translations.values()).find(
    (each) => fallbacks.has(each.locale.tag) && isParentOf(each.locale, locale),
  );
  return holder ? fallbacks.get(holder.locale.tag)! : [];
}

/**
 * As `relativesOf`, with the fallbacks of the closest one. They hang on that locale and not on the
 * request, since its compiled module has them built in. A named relative goes before the others.
 */
export function servingIn(state: CatalogueState): FindRelatives {
  if (!state.fallbacks.size) return relativesOf;
  return (wanted, available) => {
    const all = [...available];
    const [closest, ...others] = relativesOf(wanted, all);
    if (!closest) return [];
    const named = fallbacksOf(state, closest.locale);
    const near = named.flatMap(({ tag }) => others.filter(({ locale }) => locale.tag === tag));
    const far = named.flatMap((each) => relativesOf(each, all));
    return [...new Set([closest, ...near, ...others, ...far])];
  };
}

/** For a catalogue that is whole, to which `add` will bring no more locales. */
export function requireFallbacksServed({ fallbacks, translations }: CatalogueState): void {
  for (const [tag, named] of fallbacks) {
    const absent = named.find((each) => !relativesOf(each, translations.values()).length);
    if (absent) invalidOption(`fallbacks.${tag}`, `locales that have messages, not ${absent.tag}`);
  }
}
