import { openCatalogue } from "../catalogue/catalogue";
import { adviseSyntax } from "../catalogue/foreign-syntax";
import { MessageTable } from "../catalogue/message-table";
import { toMessages } from "../catalogue/messages";
import { createState, defaultTranslations, expectLanguageTag } from "../catalogue/state";
import { CatalogueError } from "../errors";
import { fullSettings } from "../features/full-settings";
import { syntaxNamed } from "../features/syntaxes";
import { toLanguageTag } from "../locale/matching";
import { expectObject } from "../options/expect";
import type { CatalogueOptions, MessageSyntax } from "../options/options";
import type { AnyMessages, CatalogueFor } from "../typing/catalogue";
import type { Decoding } from "./decode";
import { findMessageFiles, type Layout } from "./find-files";
import { kindOf, type MessageFile } from "./names";
import { addFile, toDecoding, toPath, type ReadOptions } from "./read-messages";

export interface LoadOptions
  extends Omit<CatalogueOptions, "messages" | "syntax">, ReadOptions, Layout {
  /** Another library's syntax, imported or by its name. */
  readonly syntax?: MessageSyntax | MessageSyntax["name"] | undefined;
}

export type FolderOptions = Omit<LoadOptions, "encoding">;

/** A folder as the options of a catalogue. With `onBroken`, a broken file is skipped instead of thrown. */
export function readFolder(
  folder: string,
  given: FolderOptions,
  decoding: Decoding,
  onBroken?: (error: CatalogueError, locale: string) => void,
): CatalogueOptions {
  const { files: patterns, aliases, syntax, ...options } = given;
  const defaultLocale = expectLanguageTag(options.defaultLocale, "defaultLocale");
  const files = findMessageFiles(folder, { files: patterns, aliases }, defaultLocale, decoding);
  const tables = new Map<string, MessageTable>();
  function read(each: MessageFile, takesSource: boolean): void {
    const table = tables.get(each.locale) ?? new MessageTable();
    try {
      addFile(table, each, decoding, takesSource);
      tables.set(each.locale, table);
    } catch (error) {
      if (!onBroken || !(error instanceof CatalogueError)) throw error;
      onBroken(error, each.locale);
    }
  }
  const isDefault = ({ locale }: MessageFile): boolean =>
    toLanguageTag(locale)!.writing === defaultLocale.writing;
  for (const each of files) read(each, false);
  // A folder of translations alone still has the originals, in each file.
  if (!files.some(isDefault)) {
    const exchanged = files.filter(
      ({ file, locale }) => kindOf(file) === "xliff" && tables.has(locale),
    );
    for (const each of new Map(exchanged.map((one) => [one.prefix, one])).values()) {
      read({ ...each, locale: defaultLocale.tag }, true);
    }
  }
  const kinds = new Set(files.map(({ file }) => kindOf(file)));
  const usesBraces =
    !syntax && kinds.has("resx") && [...kinds].every((kind) => kind === "resx" || kind === "xliff");
  return {
    ...options,
    syntax: syntaxNamed(syntax),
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
  for (const { code, message } of adviseSyntax(state)) {
    decoding.report(new CatalogueError(code, message, { file }));
  }
  return openCatalogue(state) as CatalogueFor<Texts>;
}
