// What `check` and `types` have in common.
import type { CatalogueOptions } from "../options/options";
import {
  LIST,
  SYNTAX_FLAGS,
  SYNTAX_HELP,
  TEXT,
  toOptions,
  UsageError,
  type Arguments,
  type Flags,
} from "./usage";

export const CATALOGUE_FLAGS: Flags = { ...SYNTAX_FLAGS, "default-locale": TEXT, global: LIST };

export const CATALOGUE_HELP = `  --default-locale TAG   the language of the original messages (required)
  --global NAME          a value that your code gives to every message; may be repeated
${SYNTAX_HELP}`;

export function catalogueArguments(
  args: Arguments,
): [folder: string, options: Omit<CatalogueOptions, "messages">] {
  const [folder, extra] = args.positionals;
  const defaultLocale = args.text("default-locale");
  if (folder === undefined || extra !== undefined) {
    throw new UsageError("Give one folder of message files");
  }
  if (defaultLocale === undefined) {
    throw new UsageError("Give --default-locale, the language of the original messages");
  }
  // Only the names matter here.
  const globals = Object.fromEntries(args.list("global").map((name) => [name, ""]));
  const formatters = Object.fromEntries(args.list("formatter").map((name) => [name, String]));
  return [
    folder,
    { ...toOptions(args), defaultLocale, globals, formatters, keepEmpty: args.has("keep-empty") },
  ];
}
