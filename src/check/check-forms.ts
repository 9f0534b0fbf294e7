// Whether a plural has the forms that its language needs, and no others.
import { perLocale, type Locale } from "../locale/locale";
import { categoriesOf, categoryOfCount, type PluralType } from "../locale/plural-rules";
import { CATEGORIES, type PlaceholderNode } from "../syntax/nodes";
import type { Finding } from "./problem";

/** The counts up to 1,000 in each category. Those that only fractions or millions reach are not asked for. */
export const countsByCategory: (locale: Locale) => Record<PluralType, Map<string, number[]>> =
  /* @__PURE__ */ perLocale((locale) => {
    const group = (type: PluralType): Map<string, number[]> => {
      const counts = new Map<string, number[]>();
      for (let count = 0; count <= 1000; count++) {
        const category = categoryOfCount(count, type, locale);
        if (!counts.get(category)?.push(count)) counts.set(category, [count]);
      }
      return counts;
    };
    return { cardinal: group("cardinal"), ordinal: group("ordinal") };
  });

export function* checkForms(
  { block, start }: PlaceholderNode,
  language: Locale,
): Generator<Finding> {
  const { kind, branches, offset = 0 } = block!;
  const type = kind === "ordinal" ? kind : "cardinal";
  const labels = new Set(branches.map(({ label }) => label));
  const missing = [...countsByCategory(language)[type]]
    .filter(
      ([category, counts]) =>
        !labels.has(category) && counts.some((count) => !labels.has(`=${count + offset}`)),
    )
    .map(([category]) => `${category}[…]`);
  if (missing.length)
    {yield {
      code: "plural-forms",
      message: `${language.tag} also needs ${missing.join(" ")}`,
      offset: start,
    };}
  const known = categoriesOf(type, language);
  for (const { label, start: at, nodes } of branches) {
    if (!CATEGORIES.includes(label) || known.includes(label) || !nodes.length) continue;
    const exact = ["zero", "one", "two"].indexOf(label);
    const hint = exact < 0 ? "" : `; for exactly ${exact}, write =${exact}`;
    yield {
      code: "unused-branch",
      message: `No number takes the form ${label} in ${language.tag}${hint}`,
      offset: at,
    };
  }
}
