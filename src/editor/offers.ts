// What may be written at each kind of place.
import { reachablePaths, spellByName, spellLabel, spellPath } from "../check/fixes/spell-path";
import { declarationAt, declarationsOf, madePathsIn, valuesAt } from "../check/kinds/declared";
import { ANY, kindOfPath, kindOfUse, type Kind } from "../check/kinds/kinds";
import { formatterRow } from "../formats/formatters/table";
import { categoriesOf } from "../locale/plural-rules";
import { BLOCKS, takenBy } from "../parse/blocks";
import { CATEGORIES, type Block, type Branch } from "../parse/nodes";
import { TESTS, type Test } from "../parse/states/block-heads";
import { ANY_ITEM, isMade, type Path, type Surroundings, type Use } from "../parse/uses";
import type { Settings } from "../render/types";
import { isObject } from "../resolve/kinds";
import { DATE_MEMBERS } from "../values/date-parts";

export interface CompletionItem {
  label: string;
  kind: "field" | "format" | "keyword" | "label" | "include";
  /** A field's description, or what a format gives for a sample of the field. */
  detail?: string;
}

export function itemsOf(kind: CompletionItem["kind"], labels: Iterable<string>): CompletionItem[] {
  return Array.from(labels, (label) => ({ label, kind }));
}

/** Those of the innermost item come first. `accepts` narrows them to a kind. */
export function fieldsAt(
  around: Surroundings,
  settings: Settings,
  isTight: boolean,
  accepts: (kind: Kind) => boolean = () => true,
): CompletionItem[] {
  const { fields = [], fieldKinds, globals } = settings;
  // An optional object cannot be shown, but a condition needs it as a guard.
  const declared = isTight && fieldKinds ? declarationsOf(fieldKinds).all : [];
  const optional = declared.flatMap(({ path, given }) => (given?.optional ? [path] : []));
  // A date's parts are not offered for a field either.
  const made = madePathsIn(settings).filter(
    (path) => !(path.length === 2 && DATE_MEMBERS.includes(path[1]!)),
  );
  const paths = reachablePaths([...fields, ...optional, ...made])
    .flatMap((path) => (kindOfPath(path, settings).isList ? [path, [...path, "length"]] : [path]))
    .filter((path) => accepts(kindOfPath(path, settings)));
  const details = new Map<string, string | undefined>();
  const [inItems, others] = [true, false].map((isInItem) =>
    paths.flatMap((path) => {
      const label = path.includes(ANY_ITEM) === isInItem && spellPath(path, around, isTight);
      if (label) details.set(label, declarationAt(path, settings)?.given?.description);
      const byName = label && spellByName(path, around, isTight);
      return [byName || [], label || []].flat();
    }),
  );
  // A position has no path, and without `fields` nothing but its name is known of an item.
  const names = [...around.names].flatMap(([name, path]) =>
    !path || !settings.fields || (isMade(path) && !fieldKinds) ? `${name}` : [],
  );
  const hasOwnValue =
    around.current?.length !== 0 &&
    (!settings.fields || !around.current || kindOfPath(around.current, settings) !== ANY);
  const shared = isObject(globals) ? Object.keys(globals) : [];
  const labels = new Set([
    ...inItems!,
    ...names,
    ...(hasOwnValue ? ["."] : []),
    ...others!,
    ...shared,
  ]);
  return itemsOf("field", labels).map((item) => {
    const detail = details.get(item.label);
    return detail ? { ...item, detail } : item;
  });
}

/** The paths that go on from a list's item, each without its first dot. */
export function membersOf(
  item: Path,
  settings: Settings,
  isTight: boolean,
  accepts?: (kind: Kind) => boolean,
): CompletionItem[] {
  return fieldsAt({ current: item, names: new Map() }, settings, isTight, accepts).flatMap(
    (each) => (/^\../.test(each.label) ? { ...each, label: each.label.slice(1) } : []),
  );
}

export function isNumberLike({ of, isList }: Kind): boolean {
  return !isList && (of === "number" || of === "any");
}

/** They are offered once their sign is typed, so that they do not crowd the fields. */
export function clockAt(
  typed: string,
  accepts: (kind: Kind) => boolean = () => true,
): CompletionItem[] {
  const isWanted = typed.startsWith("$") && accepts({ of: "date", isList: false });
  return itemsOf("field", isWanted ? ["$today", "$now"] : []);
}

export function includesIn({ templates = {} }: Settings): CompletionItem[] {
  return itemsOf(
    "include",
    Object.keys(templates).map((key) => `@${key}`),
  );
}

const TIME_UNITS = ["second", "minute", "hour", "day", "week", "month", "year"];

/** What a formatter's first argument may be, by its signature. `path` is that of the formatter's value. */
export function argumentsOf(
  name: string,
  path: Path | undefined,
  settings: Settings,
): CompletionItem[] {
  const row = formatterRow(name);
  const [first] = row?.args ?? [];
  if (first === "itemPath" && path) {
    return membersOf(
      [...path, ANY_ITEM],
      settings,
      false,
      row!.gives === "number" ? isNumberLike : undefined,
    );
  }
  return itemsOf(
    "keyword",
    typeof first === "object" ? first : first === "timeUnit" ? TIME_UNITS : [],
  );
}

function suitsTest(test: Test, { of, isList }: Kind): boolean {
  if (test === "has") return isList || of === "text" || of === "any";
  return !isList && of !== "boolean" && (of !== "text" || test.startsWith("is"));
}

export function testsFor(kind: Kind): CompletionItem[] {
  const tests = TESTS.filter((test) => suitsTest(test, kind));
  return itemsOf("keyword", tests);
}

/** Gives the values that a test may compare this path with. */
export function operandsFor(
  test: string,
  path: Path | undefined,
  settings: Settings,
): CompletionItem[] {
  const isEquality = /^(is|is\s+not|has)$/.test(test);
  const values =
    path && isEquality && valuesAt(test === "has" ? [...path, ANY_ITEM] : path, settings);
  return itemsOf(
    "label",
    (values || []).map((value) => JSON.stringify(value)),
  );
}

export function labelsIn(branches: readonly Branch[]): string[] {
  return branches.flatMap((branch) => branch.labels ?? branch).map(({ label }) => label);
}

export function labelsOfIf(before: readonly string[], later: readonly string[]): string[] {
  if (before.includes("else")) return [];
  // `else` comes last.
  if (before.length) return later.length ? ["else if"] : ["else", "else if"];
  return ["then", "else"].filter((label) => !later.includes(label));
}

/** Those that the block lacks; it has `later` after this place. A plural's are those of the locale. */
export function labelsFor(
  block: Block,
  later: readonly string[],
  use: Use,
  settings: Settings,
): CompletionItem[] {
  const { kind, branches } = block;
  const before = labelsIn(branches);
  if (takenBy(block) === "truth") return itemsOf("label", labelsOfIf(before, later));
  const used = [...before, ...later];
  const { labels, pluralType } = BLOCKS[kind];
  const own = pluralType && categoriesOf(pluralType, settings.locale);
  const forms = own && [...CATEGORIES.filter((each) => own.includes(each)), "=0"];
  const isBoolean = kindOfUse(use, settings).of === "boolean";
  const values = (use.path && valuesAt(use.path, settings)) ?? (isBoolean ? [true, false] : []);
  const lacking = (all: readonly string[]): string[] =>
    all.filter((label) => !used.includes(label));
  const ofValues = (): string[] => [
    ...lacking(values.map(String)).map(spellLabel),
    ...lacking(["other", "null"]),
  ];
  const fixed = forms ?? labels;
  return itemsOf("label", fixed ? lacking(fixed) : ofValues());
}
