// The flags of every command that reads a folder of messages.
import { groupBy } from "../base/group-by";
import { decodeAll } from "../files/decode";
import { readJson } from "../files/json";
import type { FolderOptions } from "../files/load-catalogue";
import { readBytes } from "../files/read-messages";
import { toData } from "../files/tree";
import { decodingOf, pairsOf, SYNTAX_HELP, toOptions, UsageError, type Arguments } from "./usage";

export const CATALOGUE_HELP = `  --default-locale TAG   the language of the original messages (required)
  --files PATTERN        the files to read, as in '{locale}/{group}.json'; may be repeated
  --alias NAME=TAG       the locale that an odd name stands for; may be repeated
  --fallback TAG=TAG     a locale to try before the default one, as in ca=es; may be repeated
  --formats FILE         JSON with named styles for ICU messages, or that JSON itself
  --global NAME          a value that your code gives to every message; may be repeated
${SYNTAX_HELP}`;

/** The commands call no formatter of the user's, so only the names matter. */
export function standIns(names: readonly string[]): FolderOptions["formatters"] {
  return Object.fromEntries(names.map((name) => [name, String]));
}

/** `ca=es,fr` is the same as `ca=es` and then `ca=fr`. */
function fallbacksOf(args: Arguments): FolderOptions["fallbacks"] {
  const byLocale = groupBy(pairsOf(args, "fallback", "TAG=TAG"), ([locale]) => locale);
  return Object.fromEntries(
    Array.from(byLocale, ([locale, pairs]) => [
      locale,
      pairs.flatMap(([, tags]) => tags.split(",")),
    ]),
  );
}

/** The file that `--formats` names, where it does not give the JSON itself. */
export function formatsFiles(args: Arguments): string[] {
  return [args.text("formats") ?? []].flat().filter((given) => !/^\s*\{/.test(given));
}

function formatsOf(args: Arguments): FolderOptions["formats"] {
  const [given, [file]] = [args.text("formats"), formatsFiles(args)];
  if (given === undefined) return undefined;
  const text = file ? decodeAll(readBytes(file), file, decodingOf(args)) : given;
  const tree = readJson(text, file ?? "--formats");
  // The catalogue checks what it holds.
  return (tree ? toData(tree) : {}) as FolderOptions["formats"];
}

export function catalogueArguments(
  args: Arguments,
  [folder, extra]: readonly string[] = args.positionals,
): [folder: string, options: FolderOptions] {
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
      aliases: Object.fromEntries(pairsOf(args, "alias", "NAME=TAG")),
      fallbacks: fallbacksOf(args),
      formats: formatsOf(args),
      globals,
      formatters,
      keepEmpty: args.has("keep-empty"),
    },
  ];
}
