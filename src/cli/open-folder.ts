// What `export` and `import` have in common: a folder that must read whole, and a locale of it.
import { createState, defaultTranslations, expectLanguageTag } from "../catalogue/state";
import type { Folder } from "../exchange/merge-changes";
import { readFolder } from "../files/load-catalogue";
import type { LanguageTag } from "../locale/matching";
import { fullSettings } from "../options/defaults";
import { catalogueArguments } from "./catalogue-flags";
import { warn } from "./output";
import { decodingOf, type Arguments } from "./usage";

export function openFolder(args: Arguments, positionals?: readonly string[]): Folder {
  const [path, options] = catalogueArguments(args, positionals);
  // The file that is exchanged may well lie in the folder.
  const decoding = decodingOf(
    args,
    ({ code, message }) => code === "ignored-file" || warn(message),
  );
  const state = createState(readFolder(path, options, { decoding }), fullSettings);
  defaultTranslations(state);
  return { path, layout: options, decoding, state };
}

export function localeFlag(args: Arguments): LanguageTag | undefined {
  return args.has("locale") ? expectLanguageTag(args.text("locale"), "locale") : undefined;
}
