import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { CatalogueError, quote } from "../base/errors";
import { expectFunction, expectObject, unknownOption } from "../base/expect";
import { suggest } from "../base/suggest";
import { addExtracted } from "../catalogue/extracted";
import { MessageTable, type Origin } from "../catalogue/message-table";
import { DEEPEST_KEY, toMessages } from "../catalogue/messages";
import { consoleReporter } from "../catalogue/state";
import { checkEncoding, decodeAll, type Decoding } from "./decode";
import { invalidFile, onFile } from "./file-error";
import { formatOf, knownExtensions } from "./formats";
import { localeOfFile, type MessageFile } from "./names";
import type { Group, Leaf, Role, Tree } from "./tree";

export interface ReadOptions {
  /** For files that carry no mark or declaration. Default: UTF-8, and failing that Windows-1252 with a warning. */
  readonly encoding?: string | undefined;
  /** Told of each error that was worked around. Default: a console warning. */
  readonly onError?: ((error: CatalogueError) => void) | undefined;
}

type Named = Omit<MessageFile, "locale"> & { readonly locale: string | undefined };

function descriptionIn(note: Tree | undefined): string | undefined {
  const { tree } =
    (note && "members" in note && note.members.find(({ name }) => name === "description")) || {};
  return tree && "text" in tree ? tree.text : undefined;
}

export function readBytes(file: string): Uint8Array {
  return onFile(file, () => readFileSync(file));
}

/** The text of a message file. It may name its own encoding. */
export function readText(file: string, decoding: Decoding): string {
  const format = formatOf(file);
  if (!format) throw invalidFile(file, undefined, `Expected a ${knownExtensions()} file`);
  const bytes = readBytes(file);
  return decodeAll(bytes, file, {
    ...decoding,
    encoding: format.encodingIn?.(bytes) ?? decoding.encoding,
  });
}

/** Adds a file's messages to a table; false for a blank file. */
export function addFile(
  table: MessageTable,
  named: Named,
  decoding: Decoding,
  role: Role = "translation",
  text: string = readText(named.file, decoding),
): boolean {
  const { file, locale, prefix, standing } = named;
  const format = formatOf(file)!;
  const root = format.read(text, { file, locale, decoding, role });
  if (!root) return false;
  if (!("members" in root) || root.isList) {
    throw invalidFile(file, 1, "Expected keys with messages at the top of the file");
  }
  const [{ syntax, notePrefix }, { usesBraces = false }] = [format, root];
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
    const notes = notePrefix && new Map(members.map(({ name, tree }) => [name, tree]));
    for (const { name, line, tree, reading } of members) {
      if (depth > DEEPEST_KEY) {
        throw invalidFile(file, line, `Keys are nested over ${DEEPEST_KEY} deep`);
      }
      if (notePrefix && name.startsWith(notePrefix)) continue;
      const key = start + name;
      const description = notes ? descriptionIn(notes.get(notePrefix + name)) : undefined;
      const origin = { file, line, usesBraces, syntax, prefix, standing, description, ...reading };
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

  addGroup(root, prefix, 0);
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
