// Whether a plural has the forms that its language needs, and no others.
import { oncePer } from "../cache";
import { quote } from "../errors";
import { groupBy } from "../group-by";
import type { Locale } from "../locale/locale";
import { categoriesOf, categoryOfCount } from "../locale/plural-rules";
import {
  branchOf,
  placeholdersIn,
  pluralTypeOf,
  type Branch,
  type PlaceholderNode,
  type PluralType,
} from "../parse/nodes";
import { isTagNode } from "../parse/tags";
import type { Finding } from "./problem";

/** The counts up to 1,000 in each category. Those that only fractions or millions reach are not asked for. */
const countsByCategory: (locale: Locale) => Record<PluralType, Map<string, number[]>> =
  /* @__PURE__ */ oncePer((locale) => {
    const group = (type: PluralType): Map<string, number[]> =>
      groupBy(Array(1001).keys(), (count) => categoryOfCount(count, type, locale));
    return { cardinal: group("cardinal"), ordinal: group("ordinal") };
  });

/** The categories that some count needs, given the labels that there are. */
export function missingForms(
  labels: ReadonlySet<string>,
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

/** The categories whose name is a number, which is its place here. */
const NAMED_COUNTS = ["zero", "one", "two"];

/** A text such as "delete this file" is never shown for 0, so there only one that says "one" counts. */
const SAYS_ONE = /(?<![\p{L}\d])(1|une?|uma?)(?![\p{L}\d])/iu;

/** A count for which a form with no number would be wrong, as 21 takes `one` in Russian. */
export function otherCountOf(
  category: string,
  text: string,
  labels: ReadonlySet<string>,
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

/** As in `one[a day]`, where the language says `one` of other counts too. */
function* checkSpeltCounts(
  node: PlaceholderNode,
  labels: ReadonlySet<string>,
  language: Locale,
): Generator<Finding> {
  const { branches, kind, offset } = node.block!;
  if (kind !== "plural" || offset || !showsCount(branchOf(node.block, "other")!, node)) return;
  for (const branch of branches) {
    const { label, nodes, start } = branch;
    const text = nodes.map((each) => (each.type === "text" ? each.text : " ")).join("");
    const count = otherCountOf(label, text, labels, language);
    if (count === undefined || !nodes.length || showsCount(branch, node)) continue;
    const message = `In ${language.tag}, ${count} also takes the form ${quote(label)}, which shows no number; show it there, and put this text under =${NAMED_COUNTS.indexOf(label)}`;
    yield { code: "plural-forms", message, offset: start };
  }
}

export function* checkForms(
  node: PlaceholderNode,
  source: string,
  language: Locale,
): Generator<Finding> {
  const { branches, offset } = node.block!;
  const type = pluralTypeOf(node.block!);
  const labels = new Set(branches.map(({ label }) => label));
  // Where no whole number takes `other`, as in Polish, translators write the `many` form there.
  if (labels.has("few") && !countsByCategory(language)[type].has("other")) labels.add("many");
  const missing = missingForms(labels, type, language, offset).map((category) => `${category}[…]`);
  // A bare number has no word to inflect.
  const { nodes: otherNodes } = branchOf(node.block, "other")!;
  const isBare =
    otherNodes.length > 0 &&
    otherNodes.every(
      (each) =>
        isTagNode(each) || (each.type === "text" ? !/\p{L}/u.test(each.text) : each.path === "."),
    );
  if (missing.length && !isBare) {
    yield {
      code: "plural-forms",
      message: `${language.tag} also needs ${missing.join(" ")}`,
      offset: node.start,
    };
  }
  yield* checkSpeltCounts(node, labels, language);
  const textOf = ({ nodes }: Branch): string =>
    source.slice(nodes[0]?.start ?? 0, nodes.at(-1)?.end ?? 0).trim();
  const other = textOf(branchOf(node.block, "other")!);
  for (const branch of branches) {
    const { label, start } = branch;
    // A copy of `other` loses nothing by never showing.
    if (
      label[0] === "=" ||
      categoriesOf(type, language).includes(label) ||
      [other, ""].includes(textOf(branch))
    ) {
      continue;
    }
    const exact = NAMED_COUNTS.indexOf(label);
    const hint = exact < 0 ? "" : `; for exactly ${exact}, write =${exact}`;
    yield {
      code: "unused-branch",
      message: `No number takes the form ${quote(label)} in ${language.tag}${hint}`,
      offset: start,
    };
  }
}
