// Names in a translation that the code goes by, and so must stay as the original has them.
import { takenBy } from "../../parse/blocks";
import { branchesByText, placeholdersIn, type Node } from "../../parse/nodes";
import { isTagNode } from "../../parse/tags";
import { diagnose, type Diagnostic } from "../diagnostic";
import type { Parsed } from "../parsed";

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
export function* checkAttributes(translation: Parsed, original: Parsed): Generator<Diagnostic> {
  if (!original.tags.length || !original.source.includes("=")) return;
  const needs = new Map<string, readonly string[]>();
  for (const { name, attributes } of openingsIn(original.nodes)) {
    needs.set(name, needs.get(name)?.filter((each) => attributes.includes(each)) ?? attributes);
  }
  for (const { name, attributes, offset } of openingsIn(translation.nodes)) {
    const lost = needs.get(name)?.filter((each) => !attributes.includes(each)) ?? [];
    if (lost.length) {
      yield diagnose("dropped-attribute", { tag: `<${name}>`, names: lost.join(" and "), offset });
    }
  }
  const offset = translation.source.search(/(?<=<\w+ [^<>]{0,200}\w=)[„“”‘’«]/);
  if (offset >= 0) yield diagnose("curly-attribute", { offset });
}

function labelsByPath({ uses }: Parsed): Map<string, { labels: Set<string>; offset: number }> {
  const found = new Map<string, { labels: Set<string>; offset: number }>();
  for (const { node } of uses) {
    if (!node.block || takenBy(node.block) !== "text") continue;
    const known = found.get(node.path) ?? { labels: new Set<string>(), offset: node.start };
    for (const label of branchesByText(node.block).keys()) known.labels.add(label);
    found.set(node.path, known);
  }
  return found;
}

/** A language may need more labels, or fewer. One that stands in place of the original's was translated. */
export function* checkLabels(translation: Parsed, original: Parsed): Generator<Diagnostic> {
  const originals = labelsByPath(original);
  for (const [path, { labels, offset }] of labelsByPath(translation)) {
    const known = originals.get(path)?.labels ?? labels;
    const added = [...labels].find((label) => !known.has(label));
    const lost = [...known].find((label) => !labels.has(label));
    if (added !== undefined && lost !== undefined) {
      yield diagnose("translated-label", { added, lost, offset });
    }
  }
}
