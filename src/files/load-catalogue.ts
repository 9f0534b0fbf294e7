import { CatalogueError } from "../base/errors";
import { expectObject } from "../base/expect";
import { adviseSyntax } from "../catalogue/advise-syntax";
import { openCatalogue } from "../catalogue/catalogue";
import { toMessages } from "../catalogue/messages";
import { requireFallbacksServed } from "../catalogue/named-fallbacks";
import { createState, defaultTranslations, expectLanguageTag } from "../catalogue/state";
import { fullSettings } from "../options/defaults";
import type { CatalogueOptions, Widened } from "../options/options";
import type { MessageSyntax } from "../render/types";
import { syntaxNamed } from "../syntaxes/table";
import type { AnyMessages, CatalogueFor } from "../typing/catalogue";
import type { InAnySyntax, InI18next, WithI18nextCalls } from "../typing/i18next";
import { findMessageFiles, type Layout } from "./find-files";
import { formatOf } from "./formats";
import { isExchanged, isFor, type MessageFile } from "./names";
import { toDecoding, toPath, type ReadOptions } from "./read-messages";
import { readTables, type FolderReader } from "./read-tables";

export interface LoadOptions
  extends Omit<CatalogueOptions, "messages" | "syntax">, ReadOptions, Layout {
  /** Another library's syntax, imported or by its name. */
  readonly syntax?: MessageSyntax | MessageSyntax["name"] | undefined;
}

export type FolderOptions = Omit<LoadOptions, "encoding">;

/** A folder as the options of a catalogue. */
export function readFolder(
  folder: string,
  given: Widened<FolderOptions>,
  { decoding, onBroken, onBlank }: Partial<FolderReader> & Pick<FolderReader, "decoding">,
): Widened<CatalogueOptions> {
  const { files: patterns, aliases, syntax, ...options } = given;
  const defaultLocale = expectLanguageTag(options.defaultLocale, "defaultLocale");
  const files = findMessageFiles(folder, { files: patterns, aliases }, defaultLocale, decoding);
  const broken: CatalogueError[] = [];
  function throwUnlessExport(error: CatalogueError, { file }: MessageFile): void {
    if (patterns || !isExchanged(file)) throw error;
    broken.push(error);
  }
  const reader = { decoding, onBlank, onBroken: onBroken ?? throwUnlessExport };
  const tables = readTables(files, defaultLocale, reader);
  const hasMessages = (file: MessageFile): boolean =>
    !!new Map(tables).get(file.locale)?.texts.size;
  // An export that merely lies beside a program's own messages must not stop it.
  for (const error of broken) {
    const own = files.filter((each) => isFor(each, defaultLocale) && !isExchanged(each.file));
    if (!own.some(hasMessages)) throw error;
    decoding.report(error);
  }
  const formats = files.map(({ file }) => formatOf(file)!).filter((each) => !each.hasSources);
  const usesBraces = !syntax && formats.length > 0 && formats.every(({ isDotNet }) => isDotNet);
  return {
    ...options,
    syntax: syntaxNamed(syntax),
    delimiters: options.delimiters ?? (usesBraces ? ["{", "}"] : undefined),
    messages: Object.fromEntries(tables.map(([locale, table]) => [locale, toMessages(table)])),
  };
}

/** Reads a folder of i18next's files, synchronously. `Texts` comes from `format-with types`. */
export function loadCatalogue<Texts = AnyMessages>(
  folder: string | URL,
  options: Widened<LoadOptions> & InI18next,
): WithI18nextCalls<CatalogueFor<Texts>>;
/** Reads a folder of message files, synchronously. `Texts` comes from `format-with types`. */
export function loadCatalogue<Texts = AnyMessages>(
  folder: string | URL,
  options: Widened<LoadOptions> & InAnySyntax,
): CatalogueFor<Texts>;
export function loadCatalogue(folder: string | URL, options: Widened<LoadOptions>): unknown {
  const { encoding, ...rest } = expectObject(options, "options");
  const decoding = toDecoding({ encoding, onError: rest.onError });
  const file = toPath(folder);
  const state = createState(
    { ...readFolder(file, rest, { decoding }), onError: decoding.report },
    fullSettings,
  );
  defaultTranslations(state);
  requireFallbacksServed(state);
  for (const { code, message } of adviseSyntax(state)) {
    decoding.report(new CatalogueError(code, message, { file }));
  }
  return openCatalogue(state);
}
