import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { consoleReporter } from "../catalogue/catalogue";
import { toLocale } from "../catalogue/locales";
import {
  addMessage,
  DEEPEST_KEY,
  emptyBundle,
  requireObject,
  toMessages,
  type Bundle,
  type Origin,
} from "../catalogue/messages";
import { FormatWithError, invalidOption, quote, type CatalogueError } from "../errors";
import { checkEncoding, decodeAll, withLineFeeds, type Decoding } from "./decode";
import { invalidFile, onFile } from "./file-error";
import { readJson } from "./json";
import { kindOf, localeOfFile } from "./layout";
import { readResx } from "./resx";
import type { Group, Tree } from "./tree";
import { readYaml } from "./yaml";

export interface ReadOptions {
  /** For bytes that are not UTF-8 and carry no mark or declaration. Default: Windows-1252, with a warning. */
  readonly encoding?: string | undefined;
  /** Told of each fault that was worked around. Default: a console warning. */
  readonly onError?: ((error: CatalogueError) => void) | undefined;
}

/** Rails keeps each file's messages under the name of its locale. */
function unwrap(root: Group, locale: string | undefined): Group {
  const [only, second] = root.members;
  const isWrapper = only && !second && locale && toLocale(only.name)?.tag === locale;
  return isWrapper && "members" in only.tree ? only.tree : root;
}

/** Adds a file's messages to a bundle, each key after `prefix`. */
export function addFile(
  bundle: Bundle,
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
  if (!("members" in root) || root.isList)
    throw invalidFile(file, 1, "Expected keys with messages at the top of the file");

  function addGroup({ members }: Group, start: string, depth: number): void {
    const siblings = new Map<string, { origin: Origin; isGroup: boolean }>();
    for (const { name, line, tree } of members) {
      if (depth > DEEPEST_KEY)
        throw invalidFile(file, line, `Keys are nested over ${DEEPEST_KEY} deep`);
      const key = start + name;
      const origin = { file, line, usesBraces: kind === "resx" };
      const isGroup = "members" in tree;
      const twin = siblings.get(name);
      // Two texts with one key are noticed as they are added.
      if (twin && (isGroup || twin.isGroup))
        bundle.duplicates.push({ key, origin, first: twin.origin });
      siblings.set(name, { origin, isGroup });
      if (isGroup) addGroup(tree, `${key}.`, depth + 1);
      else addMessage(bundle, key, tree.text, origin);
    }
  }

  addGroup(kind === "yaml" ? unwrap(root, locale) : root, prefix, 0);
}

export function toDecoding({ encoding, onError = consoleReporter() }: ReadOptions): Decoding {
  checkEncoding(encoding);
  if (typeof onError !== "function") invalidOption("onError", "a function");
  return { encoding, report: onError };
}

/**
 * One file's messages by dotted key, for `createCatalogue`, `catalogue.add` or `checkCatalogue`.
 * They remember their lines and repeated keys, which those calls report.
 */
export function readMessages(
  file: string | URL,
  options: ReadOptions = {},
): Record<string, string> {
  requireObject(options, "options");
  const unknown = Object.keys(options).find((name) => name !== "encoding" && name !== "onError");
  if (unknown) throw new FormatWithError("invalid-option", `Unknown option ${quote(unknown)}`);
  const path = toPath(file);
  const bundle = emptyBundle();
  addFile(bundle, path, localeOfFile(path), "", toDecoding(options));
  return toMessages(bundle);
}

export function toPath(location: string | URL): string {
  return typeof location === "string"
    ? location
    : onFile(String(location), () => fileURLToPath(location));
}
