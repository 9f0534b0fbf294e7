import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { CatalogueError, quote } from "../base/errors";
import { expectFunction, expectObject, unknownOption } from "../base/expect";
import { groupBy } from "../base/group-by";
import { suggest } from "../base/suggest";
import { addExtracted } from "../catalogue/extracted";
import { MessageTable, type Origin } from "../catalogue/message-table";
import { DEEPEST_KEY, toMessages } from "../catalogue/messages";
import { consoleReporter } from "../catalogue/state";
import { toLanguageTag } from "../locale/matching";
import { arbSyntax } from "../syntaxes/table";
import { checkEncoding, decodeAll, withLineFeeds, type Decoding } from "./decode";
import { invalidFile, onFile } from "./file-error";
import { readJson } from "./json";
import { kindOf, KNOWN_KINDS, localeOfFile, type MessageFile } from "./names";
import { readResx } from "./resx";
import type { Group, Leaf, Tree } from "./tree";
import { readXliff, type Xliff, type XliffMember } from "./xliff";
import { readYaml } from "./yaml";

export interface ReadOptions {
  /** For files that carry no mark or declaration. Default: UTF-8, and failing that Windows-1252 with a warning. */
  readonly encoding?: string | undefined;
  /** Told of each fault that was worked around. Default: a console warning. */
  readonly onError?: ((error: CatalogueError) => void) | undefined;
}

/** Rails keeps each file's messages under the name of its locale. */
function unwrap(root: Group, locale: string | undefined): Group {
  const [only, second] = root.members;
  const isWrapper = only && !second && locale && toLanguageTag(only.name)?.tag === locale;
  return isWrapper && "members" in only.tree ? only.tree : root;
}

/** A file with no translations, or for its own source language, gives its sources. */
function messagesOfXliff(
  xliff: Xliff,
  { file, locale }: Named,
  takesSource: boolean,
): readonly XliffMember[] {
  const languageOf = (tag: string | undefined): string | undefined =>
    toLanguageTag(tag ?? "")?.writing;
  const { sourceLanguage, targetLanguage, sources, targets } = xliff;
  const isSource = !!locale && languageOf(locale) === languageOf(sourceLanguage);
  const stated = takesSource ? sourceLanguage : targetLanguage;
  if (
    locale &&
    languageOf(stated) &&
    languageOf(stated)!.split("-")[0] !== languageOf(locale)!.split("-")[0]
  ) {
    throw invalidFile(
      file,
      undefined,
      `The file's ${takesSource ? "source" : "target"} language is ${stated}, but it is read for ${locale}`,
    );
  }
  if (takesSource) {
    // The targets have been read before, and their losses told.
    const told = new Set(targets.flatMap(({ losses }) => losses));
    return sources.map((each) => ({
      ...each,
      losses: each.losses.filter((loss) => !told.has(loss)),
    }));
  }
  if (!isSource && (targetLanguage ?? locale)) return targets;
  return targets.map((target, index) => ((target.tree as Leaf).text ? target : sources[index]!));
}

/** A check finds a refused unit among the messages. Each kind of loss is told once a file. */
function reportLosses(
  members: readonly XliffMember[],
  { file, locale }: Named,
  { report, isStrict }: Decoding,
): void {
  for (const { name: key, line, fault } of members) {
    if (fault && !isStrict) {
      report(new CatalogueError("broken-message", fault, { file, line, locale, key }));
    }
  }
  const losses = members.flatMap(({ name, line, losses }) =>
    Array.from(new Set(losses), (loss) => ({ name, line, loss })),
  );
  for (const [loss, [first, ...more]] of groupBy(losses, (each) => each.loss)) {
    const message = `In ${quote(first!.name)}${more.length ? ` and ${more.length} more` : ""}, ${loss}`;
    report(new CatalogueError("foreign-syntax", message, { file, line: first!.line, locale }));
  }
}

type Named = Omit<MessageFile, "locale"> & { readonly locale: string | undefined };

interface Content {
  readonly root: Tree | undefined;
  readonly usesBraces: boolean;
}

function readContent(named: Named, decoding: Decoding, takesSource: boolean): Content {
  const { file } = named;
  const kind = kindOf(file);
  if (!kind) throw invalidFile(file, undefined, `Expected a ${KNOWN_KINDS} file`);
  const text = withLineFeeds(
    decodeAll(
      onFile(file, () => readFileSync(file)),
      file,
      decoding,
    ),
  );
  if (kind !== "xliff") {
    return {
      root: { json: readJson, arb: readJson, yaml: readYaml, resx: readResx }[kind](text, file),
      usesBraces: kind === "resx",
    };
  }
  const xliff = readXliff(text, file);
  const members = messagesOfXliff(xliff, named, takesSource);
  reportLosses(members, named, decoding);
  return { root: { members, isList: false }, usesBraces: xliff.isFromResx };
}

/** Adds a file's messages to a table; false for a blank file. `takesSource` is for XLIFF, which holds two languages. */
export function addFile(
  table: MessageTable,
  named: Named,
  decoding: Decoding,
  takesSource: boolean = false,
): boolean {
  const { file, locale, prefix, standing } = named;
  const kind = kindOf(file);
  const { root, usesBraces } = readContent(named, decoding, takesSource);
  if (!root) return false;
  if (!("members" in root) || root.isList) {
    throw invalidFile(file, 1, "Expected keys with messages at the top of the file");
  }
  const syntax = kind === "arb" ? arbSyntax.settings : undefined;
  let hasWarned = false;

  /** YAML's `~` is no text. Its `null` stays a word, as `no` does, since German has it. */
  function textOf({ text, value }: Leaf, key: string, line: number): string {
    if (value !== null || !(text === "~" || (text === "null" && decoding.isStrict))) return text;
    const outcome =
      text === "~"
        ? "which in YAML is no value, so the message is empty"
        : "which readers see as that word";
    const message = `${quote(key)} is ${text}, ${outcome}; put it in quotes if it is text, or write "" if it is meant to be empty`;
    if (!hasWarned) {
      decoding.report(new CatalogueError("foreign-syntax", message, { file, line, locale }));
    }
    hasWarned = true;
    return text === "~" ? "" : text;
  }

  function addGroup({ members }: Group, start: string, depth: number): void {
    const siblings = new Map<string, { origin: Origin; isGroup: boolean }>();
    for (const { name, line, tree, reading } of members) {
      if (depth > DEEPEST_KEY) {
        throw invalidFile(file, line, `Keys are nested over ${DEEPEST_KEY} deep`);
      }
      // In Flutter's files these are notes for translators.
      if (syntax && name.startsWith("@")) continue;
      const key = start + name;
      const origin = { file, line, usesBraces, syntax, prefix, standing, ...reading };
      const isGroup = "members" in tree;
      const twin = siblings.get(name);
      // Two texts with one key are noticed as they are added.
      if (twin && (isGroup || twin.isGroup)) {
        table.duplicates.push({ key, origin, first: twin.origin });
      }
      siblings.set(name, { origin, isGroup });
      if (isGroup) addGroup(tree, `${key}.`, depth + 1);
      else table.add(key, textOf(tree, key, line), origin);
    }
  }

  addGroup(kind === "yaml" ? unwrap(root, locale) : root, prefix, 0);
  return true;
}

export function toDecoding({ encoding, onError = consoleReporter() }: ReadOptions): Decoding {
  checkEncoding(encoding);
  return { encoding, report: expectFunction(onError, "onError") };
}

/**
 * One file's messages by dotted key, for `createCatalogue`, `catalogue.add` or `checkCatalogue`.
 * They remember their lines and repeated keys, which those calls report.
 */
export function readMessages(
  file: string | URL,
  options: ReadOptions = {},
): Record<string, string> {
  const known = ["encoding", "onError"];
  const unknown = Object.keys(expectObject(options, "options")).find(
    (name) => !known.includes(name),
  );
  if (unknown) unknownOption(unknown, suggest(unknown, known));
  const path = toPath(file);
  const table = new MessageTable();
  addFile(table, { file: path, locale: localeOfFile(path), prefix: "" }, toDecoding(options));
  addExtracted(table);
  return toMessages(table);
}

export function toPath(location: string | URL): string {
  return typeof location === "string"
    ? location
    : onFile(String(location), () => fileURLToPath(location));
}
