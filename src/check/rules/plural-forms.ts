// Finds a plural that lacks a form which its language needs, or has one that no number takes.
import type { Locale } from "../../locale/locale";
import { categoriesOf } from "../../locale/plural-rules";
import { pluralTypeOf } from "../../parse/blocks";
import {
  branchOf,
  type Block,
  type Branch,
  type Node,
  type PlaceholderNode,
} from "../../parse/nodes";
import { isTagNode } from "../../parse/tags";
import { diagnose, type Diagnostics, type Found } from "../diagnostic";
import { declarationAt } from "../kinds/declared";
import {
  countsByCategory,
  missingForms,
  NAMED_COUNTS,
  otherCountOf,
  showsCount,
  type Labels,
} from "../plural-counts";
import type { Rule } from "../rule";

function missingIn({ block }: PlaceholderNode, labels: Labels, language: Locale): Found {
  const missing = missingForms(labels, pluralTypeOf(block!), language, block!.offset);
  const { nodes } = branchOf(block, "other")!;
  const isWordless = (node: Node): boolean =>
    isTagNode(node) || (node.type === "text" ? !/\p{L}/u.test(node.text) : node.path === ".");
  // A bare number has no word to inflect.
  if (!missing.length || (nodes.length && nodes.every(isWordless))) return undefined;
  const forms = missing.map((category) => `${category}[…]`).join(" ");
  return diagnose("missing-forms", { language: language.tag, forms });
}

/** Finds a form such as `one[a day]`, where the language says `one` of other counts too. */
function* speltCounts(
  node: PlaceholderNode,
  labels: Labels,
  language: Locale,
  least: number,
): Diagnostics {
  const block = node.block!;
  const isCardinal = pluralTypeOf(block) === "cardinal" && !block.offset;
  if (!isCardinal || !showsCount(branchOf(block, "other")!, node)) return;
  for (const branch of block.branches) {
    const { label, nodes, start: offset } = branch;
    const text = nodes.map((each) => (each.type === "text" ? each.text : " ")).join("");
    const count = otherCountOf(label, text, labels, language);
    if (
      count === undefined ||
      (count === 0 && least > 0) ||
      !nodes.length ||
      showsCount(branch, node)
    ) {
      continue;
    }
    const exact = NAMED_COUNTS.indexOf(label);
    yield diagnose("form-hides-count", { language: language.tag, count, label, exact, offset });
  }
}

function* unusedForms(block: Block, source: string, language: Locale): Diagnostics {
  const textOf = ({ nodes }: Branch): string =>
    source.slice(nodes[0]?.start ?? 0, nodes.at(-1)?.end ?? 0).trim();
  const other = textOf(branchOf(block, "other")!);
  for (const branch of block.branches) {
    const { label, start: offset } = branch;
    if (label[0] === "=" || categoriesOf(pluralTypeOf(block), language).includes(label)) continue;
    // A copy of `other` loses nothing by never showing.
    if ([other, ""].includes(textOf(branch))) continue;
    const exact = NAMED_COUNTS.indexOf(label);
    const hint = exact < 0 ? "" : `; for exactly ${exact}, write =${exact}`;
    yield diagnose("no-such-form", { label, language: language.tag, hint, offset });
  }
}

export const pluralForms: Rule = {
  block: "number",
  *placeholder({ node, path }, { source, language, settings }) {
    if (!language) return;
    const block = node.block!;
    const labels = new Set(block.branches.map(({ label }) => label));
    // Where no whole number takes `other`, as in Polish, translators write the `many` form there.
    if (labels.has("few") && !countsByCategory(language)[pluralTypeOf(block)].has("other")) {
      labels.add("many");
    }
    yield missingIn(node, labels, language);
    const least = (path && declarationAt(path, settings)?.given?.min) ?? 0;
    yield* speltCounts(node, labels, language, least);
    yield* unusedForms(block, source, language);
  },
};
