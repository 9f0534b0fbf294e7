import { openCatalogue } from "../catalogue/catalogue";
import { MessageTable } from "../catalogue/message-table";
import { toMessages } from "../catalogue/messages";
import { createState, defaultTranslations, expectLanguageTag } from "../catalogue/state";
import { adviseDelimiters } from "../catalogue/wrong-delimiters";
import { CatalogueError } from "../errors";
import { fullSettings } from "../features/full-settings";
import { expectObject } from "../options/expect";
import type { CatalogueOptions } from "../options/options";
import type { AnyMessages, CatalogueFor } from "../typing/catalogue";
import type { Decoding } from "./decode";
import { findMessageFiles, kindOf, type MessageFile } from "./layout";
import { addFile, toDecoding, toPath, type ReadOptions } from "./read-messages";

export interface LoadOptions extends Omit<CatalogueOptions, "messages">, ReadOptions {}

/** Where one locale has several files, all use prefixes, so that a half-translated locale still lines up. */
function needsPrefixes(files: readonly MessageFile[]): boolean {
  return files.some((one) =>
    files.some((other) => other.locale === one.locale && other.stem !== one.stem),
  );
}

/** A folder as the options of a catalogue. With `onBroken`, a broken file is skipped instead of thrown. */
export function readFolder(
  folder: string,
  options: Omit<CatalogueOptions, "messages">,
  decoding: Decoding,
  onBroken?: (error: CatalogueError, locale: string) => void,
): CatalogueOptions {
  const defaultLocale = expectLanguageTag(options.defaultLocale, "defaultLocale");
  const files = findMessageFiles(folder, defaultLocale.tag, decoding.report);
  const hasPrefixes = needsPrefixes(files);
  const tables = new Map<string, MessageTable>();
  for (const { file, locale, stem } of files) {
    const table = tables.get(locale) ?? new MessageTable();
    try {
      addFile(table, file, locale, hasPrefixes && stem ? `${stem}.` : "", decoding);
      tables.set(locale, table);
    } catch (error) {
      if (!onBroken || !(error instanceof CatalogueError)) throw error;
      onBroken(error, locale);
    }
  }
  const usesBraces = files.every(({ file }) => kindOf(file) === "resx");
  return {
    ...options,
    delimiters: options.delimiters ?? (usesBraces ? ["{", "}"] : undefined),
    messages: Object.fromEntries(
      Array.from(tables, ([locale, table]) => [locale, toMessages(table)]),
    ),
  };
}

/** Reads a folder of message files, synchronously. `Texts` comes from `format-with types`. */
export function loadCatalogue<Texts = AnyMessages>(
  folder: string | URL,
  options: LoadOptions,
): CatalogueFor<Texts> {
  const { encoding, ...rest } = expectObject(options, "options");
  const decoding = toDecoding({ encoding, onError: rest.onError });
  const file = toPath(folder);
  const state = createState(
    { ...readFolder(file, rest, decoding), onError: decoding.report },
    fullSettings,
  );
  defaultTranslations(state);
  const advice = adviseDelimiters(state);
  if (advice) decoding.report(new CatalogueError("wrong-delimiters", advice, { file }));
  return openCatalogue(state);
}
