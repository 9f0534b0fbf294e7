// One locale's file, with new texts in it.
import { existsSync } from "node:fs";
import { quote } from "../../base/errors";
import { addExtracted } from "../../catalogue/extracted";
import { MessageTable } from "../../catalogue/message-table";
import { withLineFeeds, type Decoding } from "../../files/decode";
import { invalidFile } from "../../files/file-error";
import { formatOf, wrapperOf } from "../../files/formats";
import type { MessageFile } from "../../files/names";
import { addFile, readBytes, readText } from "../../files/read-messages";
import { readYaml } from "../../files/yaml";
import { jsonDialect } from "./json";
import { mergeInto, stepIn } from "./merge";
import { Nesting, type Keyed } from "./paths";
import { toSavedText } from "./saved-text";
import type { Dialect, Spot } from "./types";
import { yamlDialect } from "./yaml";

const DIALECTS = { json: jsonDialect, yaml: yamlDialect };

export interface FileChange {
  readonly target: MessageFile;
  /** The file of its originals. */
  readonly original: MessageFile;
  /** All that the original has, in its order. The keys here and in `texts` have no prefix. */
  readonly messages: readonly Keyed[];
  readonly texts: ReadonlyMap<string, string>;
}

function dialectOf({ file }: MessageFile): Dialect | undefined {
  const kind = formatOf(file)?.editsAs;
  return kind && DIALECTS[kind];
}

/** A file's messages, and the name of the locale that Rails keeps them under. */
function messagesIn(
  text: string,
  named: MessageFile,
): { root: Spot | undefined; wrapper?: string | undefined } {
  const dialect = dialectOf(named);
  const root = dialect?.parse(text);
  const wrapper =
    dialect === yamlDialect
      ? wrapperOf(readYaml(withLineFeeds(text), named.file), named.locale)?.name
      : undefined;
  return { root: wrapper ? root!.entries![0]!.value : root, wrapper };
}

function tableOf(text: string, named: MessageFile): MessageTable {
  const table = new MessageTable();
  addFile(
    table,
    { ...named, prefix: "" },
    { encoding: undefined, report() {} },
    "translation",
    withLineFeeds(text),
  );
  addExtracted(table);
  return table;
}

/** The result is read back, since an anchor or an odd layout could make one edit change another message. */
function requireOnlyChanged(before: string, after: string, { target, texts }: FileChange): void {
  const [old, fresh] = [tableOf(before, target), tableOf(after, target)];
  const isField = (key: string): boolean => fresh.origins.get(key)?.standing === "repeat";
  const wrong = [...new Set([...texts.keys(), ...old.texts.keys(), ...fresh.texts.keys()])].find(
    (key) =>
      !isField(key) &&
      (fresh.texts.get(key) ?? "") !== (texts.get(key) ?? old.texts.get(key) ?? ""),
  );
  const key = wrong ?? fresh.duplicates[old.duplicates.length]?.key;
  if (key === undefined) return;
  const reason = `The import would leave ${quote(key)} wrong, so nothing was written; write that message out in full, with no anchor or alias`;
  throw invalidFile(target.file, old.origins.get(key)?.line, reason);
}

export function editFile(change: FileChange, decoding: Decoding): Uint8Array {
  const { target, original, messages, texts } = change;
  const dialect = dialectOf(target);
  if (!dialect) {
    throw invalidFile(
      target.file,
      undefined,
      "Only JSON and YAML are imported into, so nothing was written; a catalogue reads XLIFF and .po as they are",
    );
  }
  const { text, toBytes } = toSavedText(
    existsSync(target.file) ? readBytes(target.file) : new Uint8Array(),
    target.file,
  );
  const originalText = readText(original.file, decoding);
  const [own, model] = [messagesIn(text, target), messagesIn(originalText, original)];
  const nesting = new Nesting(own.root, model.root, messages);
  const inner = nesting.toWanted(texts);
  const wrapper =
    own.wrapper ??
    (!own.root && model.wrapper && dialect === yamlDialect ? target.locale : undefined);
  const wanted = wrapper ? { members: new Map([[wrapper, inner]]), isList: false } : inner;
  const orderOf = (path: readonly string[]): readonly string[] =>
    nesting.orderOf(wrapper ? path.slice(1) : path);
  const step =
    stepIn(text) ?? (dialectOf(original) === dialect ? stepIn(originalText) : undefined) ?? "  ";
  const edited = mergeInto(text, dialect, wanted, orderOf, step);
  requireOnlyChanged(text, edited, change);
  return toBytes(edited);
}
