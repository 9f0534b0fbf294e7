// The formats of message files, a row each.
import { extname } from "node:path";
import { anyOf } from "../base/suggest";
import type { Origin } from "../catalogue/message-table";
import { toLanguageTag } from "../locale/matching";
import { arbSyntax } from "../syntaxes/table";
import { readJson } from "./json";
import { readResx } from "./resx";
import type { Reading, Tree } from "./tree";
import { readXliffMessages } from "./xliff/messages";
import { readYaml } from "./yaml";

export interface FileFormat {
  readonly extensions: readonly string[];
  /** Gives the file's messages, or undefined for a blank file. */
  readonly read: (text: string, reading: Reading) => Tree | undefined;
  /** Whether it is .NET's: its messages use braces, and a name with no locale is the default locale's. */
  readonly isDotNet?: true;
  /** The syntax that its messages always have. */
  readonly syntax?: Origin["syntax"];
  /** How a name starts that is a note for translators, and no message. */
  readonly notePrefix?: string;
  /** What may stand before the locale in a file's name, where that is not only a dot. */
  readonly separators?: RegExp;
  /** Whether its files are left out where they stand beside those of an older format. Every new format needs this. */
  readonly isExchanged?: true;
  /** Whether it holds each original beside its translation. */
  readonly hasSources?: true;
}

/** Rails keeps each file's messages under the name of its locale. */
function unwrap(root: Tree | undefined, locale: string | undefined): Tree | undefined {
  const [only, second] = root && "members" in root && !root.isList ? root.members : [];
  const isWrapper = only && !second && locale && toLanguageTag(only.name)?.tag === locale;
  return isWrapper && "members" in only.tree ? { ...only.tree, isList: false } : root;
}

export const JSON_FORMAT: FileFormat = {
  extensions: [".json", ".jsonc"],
  read: (text, { file }) => readJson(text, file),
};

const FILE_FORMATS: readonly FileFormat[] = [
  JSON_FORMAT,
  {
    extensions: [".yaml", ".yml"],
    read: (text, { file, locale }) => unwrap(readYaml(text, file), locale),
  },
  { extensions: [".resx", ".resw"], read: readResx, isDotNet: true },
  {
    extensions: [".arb"],
    read: JSON_FORMAT.read,
    syntax: arbSyntax.settings,
    notePrefix: "@",
    separators: /[._]/g,
    isExchanged: true,
  },
  { extensions: [".xlf", ".xliff"], read: readXliffMessages, isExchanged: true, hasSources: true },
];

export function formatOf(file: string): FileFormat | undefined {
  const extension = extname(file).toLowerCase();
  return FILE_FORMATS.find(({ extensions }) => extensions.includes(extension));
}

/** For a message about a file that is of none of them. */
export function knownExtensions(): string {
  return anyOf(FILE_FORMATS.flatMap(({ extensions }) => extensions));
}
