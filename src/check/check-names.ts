// Names in a translation that the code goes by, and so must stay as the original has them.
import { quote } from "../errors";
import { branchesByText, placeholdersIn, type Node } from "../parse/nodes";
import { isTagNode } from "../parse/tags";
import type { Parsed } from "./parsed";
import type { Finding } from "./problem";

interface Opening {
  readonly name: string;
  readonly attributes: readonly string[];
  readonly offset: number;
}

function openingsIn(nodes: readonly Node[]): Opening[] {
  let attributes: string[] = [];
  return placeholdersIn(nodes).flatMap((node) => {
    if (!isTagNode(node) || node.tag.kind === "close") return [];
    const { name, attribute } = node.tag;
    if (attribute) {
      attributes.push(attribute);
      return [];
    }
    const opening = { name, attributes, offset: node.start };
    attributes = [];
    return opening;
  });
}

/** A tag's function counts on those that the original always gives it. */
export function* checkAttributes(translation: Parsed, original: Parsed): Generator<Finding> {
  if (!original.tags.length || !original.source.includes("=")) return;
  const needs = new Map<string, readonly string[]>();
  for (const { name, attributes } of openingsIn(original.nodes)) {
    needs.set(name, needs.get(name)?.filter((each) => attributes.includes(each)) ?? attributes);
  }
  for (const { name, attributes, offset } of openingsIn(translation.nodes)) {
    const lost = needs.get(name)?.filter((each) => !attributes.includes(each)) ?? [];
    const message = `This <${name}> leaves out the attribute ${lost.join(" and ")}`;
    if (lost.length) yield { code: "dropped-placeholder", message, offset };
  }
  const offset = translation.source.search(/(?<=<\w+ [^<>]{0,200}\w=)[„“”‘’«]/);
  if (offset >= 0) {
    const message = 'This quote becomes a part of the attribute; write a straight one, "';
    yield { code: "doubtful-format", message, offset };
  }
}

function labelsByPath({ uses }: Parsed): Map<string, { labels: Set<string>; offset: number }> {
  const found = new Map<string, { labels: Set<string>; offset: number }>();
  for (const { node } of uses) {
    if (node.block?.kind !== "select") continue;
    const known = found.get(node.path) ?? { labels: new Set<string>(), offset: node.start };
    for (const label of branchesByText(node.block).keys()) known.labels.add(label);
    found.set(node.path, known);
  }
  return found;
}

/** A language may need more labels, or fewer. One that stands in place of the original's was translated. */
export function* checkLabels(translation: Parsed, original: Parsed): Generator<Finding> {
  const originals = labelsByPath(original);
  for (const [path, { labels, offset }] of labelsByPath(translation)) {
    const known = originals.get(path)?.labels ?? labels;
    const added = [...labels].find((label) => !known.has(label));
    const lost = [...known].find((label) => !labels.has(label));
    if (added === undefined || lost === undefined) continue;
    const message = `The original has no label ${quote(added)}, and this lacks its ${quote(lost)}; a label is the data's value, so leave it untranslated`;
    yield { code: "unused-branch", message, offset };
  }
}
