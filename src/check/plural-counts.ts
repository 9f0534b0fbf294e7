// Which counts take each plural form of a language.
import { oncePer } from "../base/cache";
import { groupBy } from "../base/group-by";
import type { Locale } from "../locale/locale";
import { categoryOfCount } from "../locale/plural-rules";
import type { PluralType } from "../parse/blocks";
import { placeholdersIn, type Branch, type PlaceholderNode } from "../parse/nodes";

/** The labels of a plural's forms. */
export type Labels = ReadonlySet<string>;

/** The counts up to 1,000 in each category. Those that only fractions or millions reach are not asked for. */
export const countsByCategory: (locale: Locale) => Record<PluralType, Map<string, number[]>> =
  /* @__PURE__ */ oncePer((locale) => {
    const group = (type: PluralType): Map<string, number[]> =>
      groupBy(Array(1001).keys(), (count) => categoryOfCount(count, type, locale));
    return { cardinal: group("cardinal"), ordinal: group("ordinal") };
  });

/** The categories that some count needs, given the labels that there are. */
export function missingForms(
  labels: Labels,
  type: PluralType,
  language: Locale,
  offset: number = 0,
): string[] {
  return [...countsByCategory(language)[type]]
    .filter(
      ([category, counts]) =>
        !labels.has(category) && counts.some((count) => !labels.has(`=${count + offset}`)),
    )
    .map(([category]) => category);
}

/** In French, Spanish and some others, this count is the first to take `many`. */
export const MILLION = 1e6;

/** The category that a million takes, where no smaller count does. */
export function formOfMillions(language: Locale): string | undefined {
  const category = categoryOfCount(MILLION, "cardinal", language);
  return countsByCategory(language).cardinal.has(category) ? undefined : category;
}

/** The categories that are named after a number, each at the index of that number. */
export const NAMED_COUNTS = ["zero", "one", "two"];

/** A text such as "delete this file" is never shown for 0, so there only one that says "one" counts. */
const SAYS_ONE = /(?<![\p{L}\d])(1|une?|uma?)(?![\p{L}\d])/iu;

/** A count for which a form with no number would be wrong, as 21 takes `one` in Russian. */
export function otherCountOf(
  category: string,
  text: string,
  labels: Labels,
  language: Locale,
): number | undefined {
  const named = NAMED_COUNTS.indexOf(category);
  const counts = named < 0 ? [] : countsByCategory(language).cardinal.get(category);
  return counts?.find(
    (count) => count !== named && !labels.has(`=${count}`) && (count > 0 || SAYS_ONE.test(text)),
  );
}

/** Whether a branch of this plural prints its number. */
export function showsCount({ nodes }: Branch, { path }: PlaceholderNode): boolean {
  return placeholdersIn(nodes).some((each) => each.path === "." || each.path === path);
}
