// The checks on a translation beside the default locale's message.
import { oncePer } from "../cache";
import { attempt, FormatWithError, quote } from "../errors";
import { isCall, splitChain, type Step } from "../formats/chain";
import { formatterRow } from "../formats/formatters/table";
import { patternOf } from "../formats/pattern";
import { branchOf, includedKey, isCounted, type PlaceholderNode } from "../parse/nodes";
import { printPath, type Use } from "../parse/uses";
import type { Settings } from "../render/types";
import { foldCase } from "../resolve/any-case";
import { isGlobal } from "../resolve/resolve";
import { suggest } from "../suggest";
import { showsCount } from "./check-forms";
import { checkAttributes, checkLabels } from "./check-names";
import type { Parsed } from "./parsed";
import type { Finding } from "./problem";

/** Case and padding are the translator's to choose. */
function shapesValue(step: Step): boolean {
  const row = isCall(step) ? formatterRow(step.name) : undefined;
  return !row || !!row.takes || row.feature === "numbers";
}

/** Translators reorder the parts of a custom date on purpose. */
function isCustomDate(format: string): boolean {
  const { showsDate, showsNumber, word = "" } = patternOf(format);
  return (
    format.length > 1 && showsDate && !showsNumber && formatterRow(word)?.feature !== "numbers"
  );
}

/** Whether it is `time(…)` where the original has only `date(…)`, or the other way round. */
function isOtherHalf(format: string, originals: ReadonlySet<string>): boolean {
  const other = format.startsWith("time(") ? "date(" : format.startsWith("date(") && "time(";
  return !!other && [...originals].every((each) => each.startsWith(other));
}

/** The steps that decide how a number or a date looks; none for a placeholder that shows no format of its own. */
function formatsOf(
  { block, format = "", scope, keys, steps: intlSteps }: PlaceholderNode,
  settings: Settings,
): string[] {
  if (intlSteps && keys.length) return [format.replace(/\s+/g, "")];
  if (block) return isCounted(block) && block.argument ? [block.argument] : [];
  // `<.>` takes its block's format.
  if (scope === "current" && !keys.length && !format) return [];
  const chain = attempt(() => splitChain(format, settings));
  const steps = chain instanceof FormatWithError ? [] : chain.steps;
  const shaping = steps.filter(shapesValue);
  return [
    shaping
      .map((step) => (isCall(step) ? `${step.name}(${step.args.join()})` : step.text))
      .join("|"),
  ];
}

function mayBeGlobal(name: string, settings: Settings): boolean {
  const keys = [name, name.split(/[.[]/)[0]!];
  return typeof settings.globals === "function" || keys.some((key) => isGlobal(key, settings));
}

function* checkTags(translation: Parsed, originals: readonly Parsed[]): Generator<Finding> {
  const known = [...new Set(originals.flatMap(({ tags }) => tags.map(({ tag }) => tag.name)))];
  const seen = new Set(known);
  // In the original, a tag that nothing closes is text.
  for (const { source } of translation.tags.length ? originals : []) {
    for (const [, name] of source.matchAll(/<([^<>]+)>/g)) seen.add(name!);
  }
  for (const { tag, start: offset } of translation.tags) {
    if (seen.has(tag.name)) continue;
    seen.add(tag.name);
    const has =
      known
        .slice(0, 8)
        .map((name) => `<${name}>`)
        .join(", ") || "none";
    yield {
      code: "unknown-tag",
      message: `The tag <${tag.name}> is not in the original, which has ${has}${suggest(tag.name, known)}`,
      offset,
    };
  }
}

/** Whether it is a plural that prints its number. */
function isCounting(node: PlaceholderNode): boolean {
  return isCounted(node.block) && showsCount(branchOf(node.block, "other")!, node);
}

/** Where a name that is left out stands between braces, as other libraries have it. */
function aboutBraces({ source, rules }: Parsed, dropped: ReadonlySet<string>): string {
  const names = rules.open.includes("{") ? [] : [...source.matchAll(/\{ *([\w.]{1,60}) *[,}]/g)];
  const name = names.find(([, each]) => dropped.has(quote(each!)))?.[1];
  return name ? `; braces are plain text here, so write ${rules.open}${name}${rules.close}` : "";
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
): Generator<Finding> {
  const inData = (...messages: Parsed[]): Use[] =>
    messages
      .flatMap(({ uses }) => uses)
      .filter(({ node, path }) => path && includedKey(node) === undefined);
  const fold = (name: string): string => (settings.ignoreCase ? foldCase(name) : name);
  const nameOf = ({ path }: Use): string => fold(printPath(path!)).replace(/(\[\])+$/, "");

  const known = new Map(original.given.map((name) => [name, new Set<string>()]));
  for (const use of inData(original.parsed, ...original.related)) {
    const name = nameOf(use);
    const formats = known.get(name) ?? known.set(name, new Set()).get(name)!;
    for (const format of formatsOf(use.node, settings)) formats.add(format);
  }
  const hasCustomDate = oncePer((formats: Set<string>) => [...formats].some(isCustomDate));
  const seen = new Set<string>();
  for (const use of inData(translation)) {
    const name = nameOf(use);
    const written = printPath(use.path!);
    const formats = known.get(name);
    const offset = use.node.start;
    if (!formats && !seen.has(name) && !mayBeGlobal(written, settings)) {
      const has = [...known.keys()].slice(0, 8).map(quote).join(", ") || "none";
      const hint = /^\d+$/.test(name)
        ? ""
        : suggest(name, [...known.keys(), ...original.parsed.tags.map(({ tag }) => tag.name)]);
      yield {
        code: "unknown-placeholder",
        message: `${quote(written)} is not in the original, which has ${has}${hint}`,
        offset,
      };
    }
    const [format] = formatsOf(use.node, settings);
    const differs = format !== undefined && formats?.size && !formats.has(format);
    const isReordered =
      differs && isCustomDate(format) && hasCustomDate(formats) && !isOtherHalf(format, formats);
    if (differs && !isReordered) {
      const [first] = formats;
      const show = (text: string): string => (text ? `the format ${quote(text)}` : "no format");
      yield {
        code: "format-mismatch",
        message: `${quote(written)} has ${show(format)}, but the original has ${show(first!)}`,
        offset,
      };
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
  if (dropped.size) {
    const message = `Leaves out ${[...dropped].join(", ")}${aboutBraces(translation, dropped)}`;
    yield { code: "dropped-placeholder", message };
  }
  const shown = new Set(
    inData(translation, ...included).flatMap((use) => (use.node.block ? [] : nameOf(use))),
  );
  const counted = new Set(
    inData(original.parsed).flatMap((use) => (isCounting(use.node) ? nameOf(use) : [])),
  );
  for (const use of inData(translation)) {
    const name = nameOf(use);
    if (!isCounted(use.node.block) || shown.has(name) || !counted.delete(name)) continue;
    const message = `The original shows the number ${quote(printPath(use.path!))}, and no form here does`;
    yield { code: "dropped-placeholder", message, offset: use.node.start };
  }
}
