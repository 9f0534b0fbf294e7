import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { MessageTable, type Origin } from "../catalogue/message-table";
import { DEEPEST_KEY, toMessages } from "../catalogue/messages";
import { consoleReporter } from "../catalogue/state";
import type { CatalogueError } from "../errors";
import { toLanguageTag } from "../locale/matching";
import { expectFunction, expectObject, unknownOption } from "../options/expect";
import { suggest } from "../suggest";
import { checkEncoding, decodeAll, withLineFeeds, type Decoding } from "./decode";
import { invalidFile, onFile } from "./file-error";
import { readJson } from "./json";
import { kindOf, localeOfFile } from "./layout";
import { readResx } from "./resx";
import type { Group, Tree } from "./tree";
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

/** Adds a file's messages to a table, each key after `prefix`. */
export function addFile(
  table: MessageTable,
  file: string,
  locale: string | undefined,
  prefix: string,
  decoding: Decoding,
): void {
  const kind = kindOf(file);
  if (!kind) throw invalidFile(file, undefined, "Expected a .json, .yaml, .resx or .resw file");
  const text = withLineFeeds(
    decodeAll(
      onFile(file, () => readFileSync(file)),
      file,
      decoding,
    ),
  );
  const root: Tree | undefined = { json: readJson, yaml: readYaml, resx: readResx }[kind](
    text,
    file,
  );
  if (!root) return;
  if (!("members" in root) || root.isList) {
    throw invalidFile(file, 1, "Expected keys with messages at the top of the file");
  }

  function addGroup({ members }: Group, start: string, depth: number): void {
    const siblings = new Map<string, { origin: Origin; isGroup: boolean }>();
    for (const { name, line, tree } of members) {
      if (depth > DEEPEST_KEY) {
        throw invalidFile(file, line, `Keys are nested over ${DEEPEST_KEY} deep`);
      }
      const key = start + name;
      const origin = { file, line, usesBraces: kind === "resx" };
      const isGroup = "members" in tree;
      const twin = siblings.get(name);
      // Two texts with one key are noticed as they are added.
      if (twin && (isGroup || twin.isGroup)) {
        table.duplicates.push({ key, origin, first: twin.origin });
      }
      siblings.set(name, { origin, isGroup });
      if (isGroup) addGroup(tree, `${key}.`, depth + 1);
      else table.add(key, tree.text, origin);
    }
  }

  addGroup(kind === "yaml" ? unwrap(root, locale) : root, prefix, 0);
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
  addFile(table, path, localeOfFile(path), "", toDecoding(options));
  return toMessages(table);
}

export function toPath(location: string | URL): string {
  return typeof location === "string"
    ? location
    : onFile(String(location), () => fileURLToPath(location));
}
