// What may be written at each kind of place.
import { reachablePaths, spellPath } from "../check/fixes/spell-path";
import { ANY, kindOfPath, type Kind } from "../check/kinds/kinds";
import { formatterRow, FORMATTERS, type FormatterRow } from "../formats/formatters/table";
import { categoriesOf } from "../locale/plural-rules";
import { BLOCKS, takenBy, type BlockRow } from "../parse/blocks";
import { CATEGORIES, type Block, type Branch } from "../parse/nodes";
import { TESTS, type Test } from "../parse/states/block-heads";
import { ANY_ITEM, type Path, type Surroundings } from "../parse/uses";
import type { FieldKind } from "../render/fields";
import type { Settings } from "../render/types";
import { isObject } from "../resolve/kinds";

export interface CompletionItem {
  label: string;
  kind: "field" | "format" | "keyword" | "label" | "include";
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
  const { fields = [], globals } = settings;
  const paths = reachablePaths(fields)
    .flatMap((path) => (kindOfPath(path, settings).isList ? [path, [...path, "length"]] : [path]))
    .filter((path) => accepts(kindOfPath(path, settings)));
  const [inItems, others] = [true, false].map((isInItem) =>
    paths.flatMap(
      (path) => (path.includes(ANY_ITEM) === isInItem && spellPath(path, around, isTight)) || [],
    ),
  );
  // A position has no path, and without `fields` nothing but its name is known of an item.
  const names = [...around.names].flatMap(([name, path]) =>
    !path || !settings.fields ? `${name}` : [],
  );
  const hasOwnValue =
    around.current?.length !== 0 &&
    (!settings.fields || !around.current || kindOfPath(around.current, settings) !== ANY);
  const shared = isObject(globals) ? Object.keys(globals) : [];
  return itemsOf(
    "field",
    new Set([...inItems!, ...names, ...(hasOwnValue ? ["."] : []), ...others!, ...shared]),
  );
}

/** The paths that go on from a list's item, each without its first dot. */
export function membersOf(
  item: Path,
  settings: Settings,
  isTight: boolean,
  accepts?: (kind: Kind) => boolean,
): string[] {
  return fieldsAt({ current: item, names: new Map() }, settings, isTight, accepts).flatMap(
    ({ label }) => (/^\../.test(label) ? label.slice(1) : []),
  );
}

export function isNumberLike({ of, isList }: Kind): boolean {
  return !isList && (of === "number" || of === "any");
}

export function includesIn({ templates = {} }: Settings): CompletionItem[] {
  return itemsOf(
    "include",
    Object.keys(templates).map((key) => `@${key}`),
  );
}

/** The .NET formats that are most often wanted. */
const PATTERNS: Readonly<Record<string, readonly string[]>> = {
  number: ["C", "N0", "N2", "P0", "F2"],
  date: ["d", "D", "t", "g", "f", "M", "yyyy-MM-dd"],
  duration: ["c"],
};

/** What a block may read each kind as, the likeliest first. */
const READ_AS: Readonly<Record<FieldKind, readonly BlockRow["takes"][]>> = {
  text: ["text", "truth"],
  number: ["number", "text", "truth"],
  date: ["truth"],
  duration: ["truth"],
  boolean: ["truth", "text"],
  list: ["list", "truth"],
  any: ["number", "text", "list", "truth"],
};

/** `kind` is undefined for the text that an earlier step made. */
function suits(row: FormatterRow, kind: Kind | undefined, settings: Settings): boolean {
  if (row.args.includes("pattern")) {
    return !!settings.patterns && (!kind || kind.of === "text" || kind.of === "any");
  }
  if (kind?.isList) return row.takes === "list";
  return row.takes === "any" || kind?.of === "any" || row.takes === (kind?.of ?? "text");
}

export function formatsFor(
  kind: Kind | undefined,
  isFirst: boolean,
  settings: Settings,
): CompletionItem[] {
  const isUnknown = kind?.of === "any" && !kind.isList;
  const patterns = isUnknown
    ? Object.values(PATTERNS).flat()
    : (PATTERNS[kind && !kind.isList ? kind.of : ""] ?? []);
  const named = Object.keys(FORMATTERS).filter((name) => suits(FORMATTERS[name]!, kind, settings));
  const blocks = (isFirst && kind ? READ_AS[kind.isList ? "list" : kind.of] : []).flatMap((takes) =>
    Object.entries(BLOCKS).flatMap(([name, row]) => (row.takes === takes ? name : [])),
  );
  return [
    ...itemsOf("format", new Set([...patterns, ...named, ...settings.formatterNames])),
    ...itemsOf("keyword", blocks),
  ];
}

const TIME_UNITS = ["second", "minute", "hour", "day", "week", "month", "year"];

/** What a formatter's first argument may be, by its signature. `path` is that of the formatter's value. */
export function argumentsOf(
  name: string,
  path: Path | undefined,
  settings: Settings,
): CompletionItem[] {
  const [first] = formatterRow(name)?.args ?? [];
  if (first === "itemPath" && path) {
    return itemsOf("field", membersOf([...path, ANY_ITEM], settings, false, isNumberLike));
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
  subject: Kind,
  settings: Settings,
): CompletionItem[] {
  const { kind, branches } = block;
  const before = labelsIn(branches);
  if (takenBy(block) === "truth") return itemsOf("label", labelsOfIf(before, later));
  const used = [...before, ...later];
  const { labels, pluralType } = BLOCKS[kind];
  const own = pluralType && categoriesOf(pluralType, settings.locale);
  const forms = own && [...CATEGORIES.filter((each) => own.includes(each)), "=0"];
  const values = [...(subject.of === "boolean" ? ["true", "false"] : []), "other", "null"];
  const lacking = (forms ?? labels ?? values).filter((label) => !used.includes(label));
  return itemsOf("label", lacking);
}
