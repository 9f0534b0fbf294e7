// The formats of message files, a row each.
import { extname } from "node:path";
import { anyOf } from "../base/suggest";
import type { Origin } from "../catalogue/message-table";
import { toLanguageTag } from "../locale/matching";
import { arbSyntax } from "../syntaxes/table";
import { readJson } from "./json";
import { charsetOf } from "./po/entries";
import { readPoMessages } from "./po/messages";
import { readResx } from "./resx";
import type { Member, Reading, Tree } from "./tree";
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
  /** Whether its files are read only where the default locale has none of an older format. */
  readonly isLastResort?: true;
  /** The encoding that a file names in a way of its own. */
  readonly encodingIn?: (bytes: Uint8Array) => string | undefined;
  /** What `import` edits it as. */
  readonly editsAs?: "json" | "yaml";
  /** Whether it holds each original beside its translation. */
  readonly hasSources?: true;
}

/** Rails keeps each file's messages under the name of its locale. */
export function wrapperOf(root: Tree | undefined, locale: string | undefined): Member | undefined {
  const [only, second] = root && "members" in root && !root.isList ? root.members : [];
  const isWrapper = only && !second && locale && toLanguageTag(only.name)?.tag === locale;
  return isWrapper && "members" in only.tree ? only : undefined;
}

function unwrap(root: Tree | undefined, locale: string | undefined): Tree | undefined {
  const inner = wrapperOf(root, locale)?.tree;
  return inner ? { ...inner, isList: false } : root;
}

export const JSON_FORMAT: FileFormat = {
  extensions: [".json", ".jsonc"],
  read: (text, { file }) => readJson(text, file),
  editsAs: "json",
};

const FILE_FORMATS: readonly FileFormat[] = [
  JSON_FORMAT,
  {
    extensions: [".yaml", ".yml"],
    read: (text, { file, locale }) => unwrap(readYaml(text, file), locale),
    editsAs: "yaml",
  },
  { extensions: [".resx", ".resw"], read: readResx, isDotNet: true },
  {
    extensions: [".arb"],
    read: JSON_FORMAT.read,
    syntax: arbSyntax.settings,
    notePrefix: "@",
    separators: /[._]/g,
    editsAs: "json",
    isExchanged: true,
  },
  { extensions: [".xlf", ".xliff"], read: readXliffMessages, isExchanged: true, hasSources: true },
  {
    extensions: [".po"],
    read: readPoMessages,
    encodingIn: charsetOf,
    isExchanged: true,
    isLastResort: true,
  },
];

export function formatOf(file: string): FileFormat | undefined {
  const extension = extname(file).toLowerCase();
  return FILE_FORMATS.find(({ extensions }) => extensions.includes(extension));
}

/** For a message about a file that is of none of them. */
export function knownExtensions(): string {
  return anyOf(FILE_FORMATS.flatMap(({ extensions }) => extensions));
}
