// One locale's file, with new texts in it.
import { existsSync } from "node:fs";
import { attempt, FormatWithError, quote } from "../../base/errors";
import { addExtracted } from "../../catalogue/extracted";
import { MessageTable } from "../../catalogue/message-table";
import { withLineFeeds, type Decoding } from "../../files/decode";
import { invalidFile } from "../../files/file-error";
import { formatOf, wrapperOf } from "../../files/formats";
import type { MessageFile } from "../../files/names";
import { addFile, readBytes, readText } from "../../files/read-messages";
import { readYaml } from "../../files/yaml";
import { toLanguageTag } from "../../locale/matching";
import { jsonDialect } from "./json";
import { mergeInto, stepIn, type OrderOf } from "./merge";
import { Nesting, type Keyed } from "./paths";
import { toSavedText } from "./saved-text";
import type { Dialect, Spot } from "./types";
import { yamlDialect } from "./yaml";

const DIALECTS = { json: jsonDialect, yaml: yamlDialect };

/** What a file has to report was told when the catalogue was read. */
const QUIET: Decoding = { encoding: undefined, report() {} };

export interface FileChange {
  readonly target: MessageFile;
  /** The files of its originals. */
  readonly originals: readonly MessageFile[];
  /** All that they have, in their order. The keys here and in `texts` have no prefix. */
  readonly messages: readonly Keyed[];
  readonly texts: ReadonlyMap<string, string>;
}

function dialectOf({ file }: MessageFile): Dialect | undefined {
  const kind = formatOf(file)?.editsAs;
  return kind && DIALECTS[kind];
}

/** The name of the locale that Rails keeps a file's messages under. */
function wrapperIn(text: string, named: MessageFile): string | undefined {
  const root =
    dialectOf(named) === yamlDialect ? readYaml(withLineFeeds(text), named.file) : undefined;
  return wrapperOf(root, named.locale)?.name;
}

/** The same for a locale's file that has no message yet, and whose original has such a name. */
function firstWrapper(root: Spot | undefined, { locale }: MessageFile): string | undefined {
  const [only, second] = root?.entries ?? [];
  if (!only) return locale;
  return !second && only.value.isEmpty && toLanguageTag(only.name)?.tag === locale
    ? only.name
    : undefined;
}

function tableOf(text: string, named: MessageFile): MessageTable {
  const table = new MessageTable();
  addFile(table, { ...named, prefix: "" }, QUIET, "translation", withLineFeeds(text));
  addExtracted(table);
  return table;
}

/** The result is read back, since an anchor or an odd layout could make one edit change another message. */
function requireOnlyChanged(
  before: string,
  after: string,
  target: MessageFile,
  texts: ReadonlyMap<string, string>,
): void {
  const [old, fresh] = [tableOf(before, target), attempt(() => tableOf(after, target))];
  const refuse = (key: string): never => {
    const reason = `The import would leave ${quote(key)} wrong, so nothing was written; write the messages around it plainly, with no anchor, alias or ? before a key`;
    throw invalidFile(target.file, old.origins.get(key)?.line, reason);
  };
  if (fresh instanceof FormatWithError) return refuse([...texts.keys()][0]!);
  const isField = (key: string): boolean => fresh.origins.get(key)?.standing === "repeat";
  const wrong = [...new Set([...texts.keys(), ...old.texts.keys(), ...fresh.texts.keys()])].find(
    (key) =>
      !isField(key) &&
      (fresh.texts.get(key) ?? "") !== (texts.get(key) ?? old.texts.get(key) ?? ""),
  );
  const key = wrong ?? fresh.duplicates[old.duplicates.length]?.key;
  if (key !== undefined) refuse(key);
}

/** Flutter takes a file's locale from inside it. */
function firstBytes({ file, locale }: MessageFile, step: string): Uint8Array {
  const note = `{\n${step}"@@locale": "${locale.replaceAll("-", "_")}"\n}\n`;
  return Buffer.from(formatOf(file)?.notePrefix ? note : "");
}

export function editFile(
  { target, originals, messages, texts }: FileChange,
  decoding: Decoding,
): Uint8Array {
  const { file } = target;
  const dialect = dialectOf(target);
  if (!dialect) {
    const reason =
      "Only JSON and YAML are imported into, so nothing was written; a catalogue reads XLIFF and .po as they are";
    throw invalidFile(file, undefined, reason);
  }
  const models = originals.map((each) => ({ ...each, text: readText(each.file, decoding) }));
  const trees = models.flatMap(
    (each) =>
      formatOf(each.file)!.read(each.text, { ...each, decoding: QUIET, role: "original" }) ?? [],
  );
  const model = models.find((each) => dialectOf(each) === dialect);
  const usualStep = (model && stepIn(model.text, dialect)) ?? "  ";
  const { text, toBytes } = toSavedText(
    existsSync(file) ? readBytes(file) : firstBytes(target, usualStep),
    file,
  );
  const root = dialect.parse(text);
  const wrapper =
    wrapperIn(text, target) ??
    (model && wrapperIn(model.text, model) && firstWrapper(root, target));
  const nesting = new Nesting(wrapper ? root?.entries?.[0]?.value : root, trees, messages);
  const taken = [...texts.keys()].find((key) => nesting.isTaken(key));
  if (taken !== undefined) {
    throw invalidFile(
      file,
      undefined,
      `${quote(taken)} is a group here, and a text in the original, so nothing was written; delete the group`,
    );
  }
  const gaps = new Set(nesting.gapsBeside(texts.keys()));
  const all = new Map([
    ...messages.filter(({ key }) => gaps.has(key)).map(({ key, filler }) => [key, filler] as const),
    ...texts,
  ]);
  const inner = nesting.toWanted(all);
  const wanted = wrapper ? { members: new Map([[wrapper, inner]]), isList: false } : inner;
  const orderOf: OrderOf = (path) => nesting.orderOf(wrapper ? path.slice(1) : path);
  const step = stepIn(text, dialect) ?? usualStep;
  const edited = mergeInto(text, dialect, wanted, orderOf, step);
  requireOnlyChanged(text, edited, target, all);
  return toBytes(edited);
}
