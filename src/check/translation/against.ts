// The checks on a translation beside the default locale's message.
import { remember } from "../../base/cache";
import { quote } from "../../base/errors";
import { suggest } from "../../base/suggest";
import { isCounted } from "../../parse/blocks";
import { branchOf, type PlaceholderNode } from "../../parse/nodes";
import { isInData, printPath, type Use } from "../../parse/uses";
import type { Settings } from "../../render/types";
import { foldCase } from "../../resolve/any-case";
import { isGlobal } from "../../resolve/resolve";
import { diagnose, type Diagnostic } from "../diagnostic";
import type { Parsed } from "../parsed";
import { showsCount } from "../plural-counts";
import { agrees, outlineOf, type FormatOutline } from "./format-outline";
import { checkAttributes, checkLabels } from "./names";

// A message has a few formats for one value. This keeps a hostile one's thousands from being compared in pairs.
const MOST_LAYOUTS = 50;

function isAmong(format: FormatOutline, originals: ReadonlyMap<string, FormatOutline>): boolean {
  if (originals.has(format.text)) return true;
  let tried = 0;
  for (const original of originals.values()) {
    if (agrees(format, original)) return true;
    if (++tried === MOST_LAYOUTS) break;
  }
  return false;
}

function mayBeGlobal(name: string, settings: Settings): boolean {
  const keys = [name, name.split(/[.[]/)[0]!];
  return typeof settings.globals === "function" || keys.some((key) => isGlobal(key, settings));
}

function listed(names: readonly string[]): string {
  return names.slice(0, 8).join(", ") || "none";
}

function* checkTags(translation: Parsed, originals: readonly Parsed[]): Generator<Diagnostic> {
  const known = [...new Set(originals.flatMap(({ tags }) => tags.map(({ tag }) => tag.name)))];
  const seen = new Set(known);
  // In the original, a tag that nothing closes is text.
  for (const { source } of translation.tags.length ? originals : []) {
    for (const [, name] of source.matchAll(/<([^<>]+)>/g)) seen.add(name!);
  }
  for (const { tag, start: offset } of translation.tags) {
    if (seen.has(tag.name)) continue;
    seen.add(tag.name);
    const params = { tag: `<${tag.name}>`, known: listed(known.map((name) => `<${name}>`)) };
    yield diagnose("tag-not-in-original", { ...params, hint: suggest(tag.name, known), offset });
  }
}

/** Whether it is a plural that prints its number. */
function isCounting(node: PlaceholderNode): boolean {
  return isCounted(node.block) && showsCount(branchOf(node.block, "other")!, node);
}

/** A name that is left out may stand between braces, as other libraries have it. */
function diagnoseDropped(
  { source, rules: { open, close } }: Parsed,
  dropped: ReadonlySet<string>,
): Diagnostic {
  const inBraces = open.includes("{") ? [] : [...source.matchAll(/\{ *([\w.]{1,60}) *[,}]/g)];
  const name = inBraces.find(([, each]) => dropped.has(quote(each!)))?.[1];
  const names = [...dropped].join(", ");
  return name
    ? diagnose("dropped-in-braces", { names, placeholder: open + name + close })
    : diagnose("dropped", { names });
}

export interface Original {
  /** The message that the translation stands for. */
  readonly parsed: Parsed;
  /** Others that get the same data: the messages that it includes, and its other plural forms. */
  readonly related: readonly Parsed[];
  /** Names that the data has, whether or not the original shows them. */
  readonly given: readonly string[];
  /** Names that the translation may leave out. */
  readonly optional: readonly string[];
}

/** `included` are the messages that the translation includes. */
export function* checkAgainst(
  translation: Parsed,
  included: readonly Parsed[],
  original: Original,
  settings: Settings,
): Generator<Diagnostic> {
  const inData = (...messages: Parsed[]): Use[] =>
    messages.flatMap(({ uses }) => uses).filter((use) => isInData(use, settings));
  const fold = (name: string): string => (settings.ignoreCase ? foldCase(name) : name);
  const nameOf = ({ path }: Use): string => fold(printPath(path!)).replace(/(\[\])+$/, "");

  const known = new Map(original.given.map((name) => [name, new Map<string, FormatOutline>()]));
  // The steps of a `let` are held only to those of the original's.
  const named = new Map<string, Map<string, FormatOutline>>();
  for (const use of inData(original.parsed, ...original.related)) {
    const name = nameOf(use);
    remember(known, name, () => new Map());
    const formats = remember(use.node.name ? named : known, name, () => new Map());
    const format = outlineOf(use.node, settings);
    if (format) formats.set(format.text, format);
  }
  const seen = new Set<string>();
  for (const use of inData(translation)) {
    const name = nameOf(use);
    const written = printPath(use.path!);
    const formats = (use.node.name ? named : known).get(name);
    const offset = use.node.start;
    if (!known.has(name) && !seen.has(name) && !mayBeGlobal(written, settings)) {
      const has = listed([...known.keys()].map(quote));
      const hint = /^\d+$/.test(name)
        ? ""
        : suggest(name, [...known.keys(), ...original.parsed.tags.map(({ tag }) => tag.name)]);
      yield diagnose("not-in-original", { path: written, known: has, hint, offset });
    }
    const format = outlineOf(use.node, settings);
    if (format && formats?.size && !isAmong(format, formats)) {
      const [first] = formats.keys();
      const show = (text: string): string => (text ? `the format ${quote(text)}` : "no format");
      yield diagnose("other-format", {
        path: written,
        format: show(format.text),
        original: show(first!),
        offset,
      });
    }
    seen.add(name);
  }
  yield* checkTags(translation, [original.parsed, ...original.related]);
  yield* checkAttributes(translation, original.parsed);
  yield* checkLabels(translation, original.parsed);

  const kept = new Set([...seen, ...inData(...included).map(nameOf), ...original.optional]);
  const keptTags = new Set(translation.tags.map(({ tag }) => tag.name));
  const dropped = new Set([
    ...inData(original.parsed)
      .map(nameOf)
      .filter((name) => !kept.has(name))
      .map(quote),
    // Where a line breaks is the translator's to choose.
    ...original.parsed.tags
      .filter(({ tag }) => tag.kind === "open" && !keptTags.has(tag.name))
      .map(({ tag }) => `<${tag.name}>`),
  ]);
  if (dropped.size) yield diagnoseDropped(translation, dropped);
  const shown = new Set(
    inData(translation, ...included).flatMap((use) => (use.node.block ? [] : nameOf(use))),
  );
  const counted = new Set(
    inData(original.parsed).flatMap((use) => (isCounting(use.node) ? nameOf(use) : [])),
  );
  for (const use of inData(translation)) {
    const name = nameOf(use);
    if (!isCounted(use.node.block) || shown.has(name) || !counted.delete(name)) continue;
    yield diagnose("dropped-count", { path: printPath(use.path!), offset: use.node.start });
  }
}
