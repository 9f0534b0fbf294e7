// A folder's files, read into a table of messages for each locale.
import { CatalogueError, quote } from "../base/errors";
import { MessageTable } from "../catalogue/message-table";
import { relativesOf, toLanguageTag, type LanguageTag } from "../locale/matching";
import type { Decoding } from "./decode";
import { reasonOf } from "./file-error";
import { formatOf } from "./formats";
import { isFor, type MessageFile } from "./names";
import { addFile } from "./read-messages";
import type { Role } from "./tree";
import { alignParts } from "./xliff/parts";

export interface FolderReader {
  readonly decoding: Decoding;
  /** Throws the error, or deals with it so that the other files are read. */
  readonly onBroken: (error: CatalogueError, file: MessageFile) => void;
  /** Told of a file that has nothing in it, not even `{}`. */
  readonly onBlank?: ((file: MessageFile) => void) | undefined;
}

type Tables = Map<string, MessageTable>;

function readInto(
  tables: Tables,
  file: MessageFile,
  { decoding, onBroken, onBlank }: FolderReader,
  role: Role = "translation",
): void {
  const table = tables.get(file.locale) ?? new MessageTable();
  try {
    if (!addFile(table, file, decoding, role)) onBlank?.(file);
    tables.set(file.locale, table);
  } catch (error) {
    if (!(error instanceof CatalogueError)) throw error;
    onBroken(error, file);
  }
}

function readFirst(
  files: readonly MessageFile[],
  defaultLocale: LanguageTag,
  reader: FolderReader,
): Tables {
  const tables: Tables = new Map();
  const [original] = relativesOf(
    defaultLocale,
    files.map(({ locale }) => ({ locale: toLanguageTag(locale)! })),
  );
  for (const file of files) {
    readInto(
      tables,
      file,
      reader,
      file.locale === original?.locale.tag ? "original" : "translation",
    );
  }
  // A folder of translations alone still has the originals, in each file.
  if (!files.some((file) => isFor(file, defaultLocale))) {
    const exchanged = files.filter(
      ({ file, locale }) => formatOf(file)?.hasSources && tables.has(locale),
    );
    for (const each of new Map(exchanged.map((one) => [one.prefix, one])).values()) {
      readInto(tables, { ...each, locale: defaultLocale.tag }, reader, "source");
    }
  }
  if (files.some(({ file }) => formatOf(file)?.hasSources)) {
    const first = tables.get(defaultLocale.tag);
    alignParts([...new Set([...(first ? [first] : []), ...tables.values()])]);
  }
  return tables;
}

/** A broken stray is only a warning, and a repeat's errors have been told already. */
function readSecond(files: readonly MessageFile[], { decoding, onBlank }: FolderReader): Tables {
  const forStray: FolderReader = {
    decoding,
    onBlank,
    onBroken(cause, { file }) {
      const details = { file, line: cause.line, cause };
      decoding.report(new CatalogueError("ignored-file", `Not read: ${reasonOf(cause)}`, details));
    },
  };
  const forRepeat: FolderReader = { decoding: { ...decoding, report() {} }, onBroken() {} };
  const tables: Tables = new Map();
  for (const file of files) {
    readInto(tables, file, file.standing === "stray" ? forStray : forRepeat);
  }
  return tables;
}

/** Where the two readings give one key to different messages, the first keeps it. */
function addSecond(first: Tables, second: Tables, { report }: Decoding): void {
  const originsInFirst = new Map([...first.values()].flatMap(({ origins }) => [...origins]));
  for (const [locale, { texts, origins }] of second) {
    const table = first.get(locale) ?? new MessageTable();
    for (const [key, text] of texts) {
      const origin = origins.get(key)!;
      // A repeat must not hide the text that a reader falls back to.
      const holder = (origin.standing === "repeat" ? originsInFirst : table.origins).get(key);
      if (!holder) table.add(key, text, origin);
      else if (table.texts.get(key) !== text) {
        const message = `Not read as ${quote(key)}, which is the message at ${holder.file}:${holder.line}; to choose, set files (--files)`;
        report(
          new CatalogueError("ignored-file", message, { file: origin.file, line: origin.line }),
        );
      }
    }
    first.set(locale, table);
  }
}

/** The locales come in the order of their files. */
export function readTables(
  files: readonly MessageFile[],
  defaultLocale: LanguageTag,
  reader: FolderReader,
): [locale: string, table: MessageTable][] {
  const tables = readFirst(
    files.filter(({ standing }) => !standing),
    defaultLocale,
    reader,
  );
  const leading = files.filter(({ locale, standing }) => !standing || !tables.has(locale));
  const second = readSecond(
    files.filter(({ standing }) => standing),
    reader,
  );
  if (second.size) addSecond(tables, second, reader.decoding);
  const locales = new Set([...leading.map(({ locale }) => locale), ...tables.keys()]);
  return [...locales].flatMap((locale) =>
    tables.has(locale) ? [[locale, tables.get(locale)!]] : [],
  );
}
