// What `check` and `types` have in common.
import type { FolderOptions } from "../files/load-catalogue";
import { pairsOf, SYNTAX_HELP, toOptions, UsageError, type Arguments } from "./usage";

export const CATALOGUE_HELP = `  --default-locale TAG   the language of the original messages (required)
  --files PATTERN        the files to read, as in '{locale}/{group}.json'; may be repeated
  --alias NAME=TAG       the locale that an odd name stands for; may be repeated
  --global NAME          a value that your code gives to every message; may be repeated
${SYNTAX_HELP}`;

/** The commands call no formatter of the user's, so only the names matter. */
export function standIns(names: readonly string[]): FolderOptions["formatters"] {
  return Object.fromEntries(names.map((name) => [name, String]));
}

export function catalogueArguments(args: Arguments): [folder: string, options: FolderOptions] {
  const [folder, extra] = args.positionals;
  const defaultLocale = args.text("default-locale");
  if (folder === undefined || extra !== undefined) {
    throw new UsageError("Give one folder of message files");
  }
  if (defaultLocale === undefined) {
    throw new UsageError("Give --default-locale, the language of the original messages");
  }
  const globals = Object.fromEntries(args.list("global").map((name) => [name, ""]));
  const formatters = standIns(args.list("formatter"));
  return [
    folder,
    {
      ...toOptions(args),
      defaultLocale,
      files: args.has("files") ? args.list("files") : undefined,
      aliases: pairsOf(args, "alias", "NAME=TAG"),
      globals,
      formatters,
      keepEmpty: args.has("keep-empty"),
    },
  ];
}
