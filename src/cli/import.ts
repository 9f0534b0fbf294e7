import { buffer } from "node:stream/consumers";
import { adviseSyntax } from "../catalogue/advise-syntax";
import type { CatalogueState } from "../catalogue/state";
import { judge, type Remark } from "../exchange/judge";
import { EXCHANGES } from "../exchange/kinds";
import { mergeChanges } from "../exchange/merge-changes";
import type { Languages } from "../exchange/types";
import { unitsFor } from "../exchange/units";
import { decodeAll } from "../files/decode";
import { localeOfFile } from "../files/names";
import { charsetOf } from "../files/po/entries";
import { readBytes } from "../files/read-messages";
import { isSameInEffect, toLanguageTag, type LanguageTag } from "../locale/matching";
import { CATALOGUE_HELP } from "./catalogue-flags";
import { withoutIgnored } from "./find-problems";
import { localeFlag, openFolder } from "./open-folder";
import { counted, printable, warn, whileRead, write } from "./output";
import { InputError, UsageError, type Arguments, type Command } from "./usage";
import { writeWhole } from "./write-whole";

const help = `Merge a translator's XLIFF or .po file into a locale's JSON or YAML.

Usage: format-with import FOLDER FILE --default-locale TAG [options]

  format-with import locales de.xlf --default-locale en

Only the lines of its messages change. A message whose source has changed since the export, or
whose translation has an error, is named and skipped; the command then exits with 1.

  --locale TAG           the locale to import into (default: the one that the file names)
  --ignore CODE          let one kind of problem pass; may be repeated
  --formatter NAME       a named formatter that your code registers; may be repeated
  --keep-empty           an empty translation is meant, not missing
${CATALOGUE_HELP}
`;

function languageIn(tag: LanguageTag | undefined): string | undefined {
  return tag?.writing.split("-")[0];
}

/** A translator's tool may turn `de` into `de-DE`, which must not become a locale of its own in silence. */
function chooseLocale(
  state: CatalogueState,
  file: string,
  languages: Languages,
  given: LanguageTag | undefined,
): LanguageTag {
  const [source, stated] = [languages.source, languages.target].map((tag) =>
    toLanguageTag(tag ?? ""),
  );
  const refuse = (reason: string): never => {
    throw new InputError(`${file}: ${reason}. Nothing was written`);
  };
  if (source && languageIn(source) !== languageIn(state.defaultLocale)) {
    refuse(
      `It is translated from ${source.tag}, and the default locale is ${state.defaultLocale.tag}`,
    );
  }
  if (given && stated && languageIn(given) !== languageIn(stated)) {
    refuse(`It is in ${stated.tag}, not ${given.tag}`);
  }
  const locale =
    given ??
    stated ??
    toLanguageTag(localeOfFile(file) ?? "") ??
    refuse("It names no language; give --locale");
  if (!given && locale.tag === state.defaultLocale.tag) {
    refuse(
      `It is in ${locale.tag}, and would replace the originals; give --locale ${locale.tag} if you mean that`,
    );
  }
  const relative = [...state.translations.values()].find((each) =>
    isSameInEffect(each.locale, locale),
  );
  if (!given && relative && !state.translations.has(locale.tag)) {
    refuse(
      `It is in ${locale.tag}, and the catalogue has ${relative.locale.tag}; give --locale with the one that you mean`,
    );
  }
  return locale;
}

async function run(args: Arguments): Promise<number> {
  const [path, file, extra] = args.positionals;
  if (!path || !file || extra !== undefined) {
    throw new UsageError("Give a folder of message files, and the file to import");
  }
  const folder = openFolder(args, [path]);
  const { state, decoding } = folder;
  // Under the wrong delimiters, no translation could be checked.
  const misread = adviseSyntax(state).find(({ code }) => code === "wrong-delimiters");
  if (misread && !args.list("ignore").includes(misread.code)) {
    throw new InputError(`${path}: ${misread.message}`);
  }
  const bytes = file === "-" ? await buffer(process.stdin) : readBytes(file);
  const text = decodeAll(bytes, file, {
    ...decoding,
    encoding: charsetOf(bytes) ?? decoding.encoding,
  });
  const exchange = Object.values(EXCHANGES).find(({ start }) => start.test(text));
  if (!exchange) {
    throw new InputError(`${file}: Expected XLIFF or .po${text.trim() ? "" : ", but it is empty"}`);
  }
  const { languages, units: returned } = exchange.read(text, file);
  if (!returned.length) warn(`${file} has no messages`);
  const locale = chooseLocale(state, file, languages, localeFlag(args));
  const units = unitsFor(state, locale);
  const { changes, skipped, warnings } = judge(state, locale, [units, returned], exchange, (all) =>
    withoutIgnored(all, args),
  );
  const files = mergeChanges(folder, locale, units, changes);
  writeWhole(files);

  const tell = (verb: string, { line, key, reason }: Remark): void =>
    warn(`${file}:${line}: ${verb} ${key}: ${reason}`);
  for (const remark of warnings) tell("Look at", remark);
  for (const remark of skipped) tell("Skipped", remark);
  const unsure = changes.filter(({ hasSource }) => !hasSource).length;
  if (unsure) {
    warn(
      `${file} does not give the source of ${counted(unsure, "message")}, so a translation of an older text would go unnoticed`,
    );
  }
  const fuzzy = returned.filter((each) => each.text && each.isFuzzy).length;
  const empty = returned.filter((each) => !each.text.trim()).length;
  const counts = [
    `${counted(changes.length, "message")} imported`,
    `${new Set(skipped.map(({ key }) => key)).size} skipped`,
    ...(empty ? [`${empty} with no whole translation`] : []),
    ...(fuzzy ? [`${fuzzy} left as fuzzy`] : []),
  ];
  const names = files.map(([name]) => `${name}\n`).join("");
  await whileRead(write(printable(`${names}${counts.join(", ")}\n`)));
  return skipped.length ? 1 : 0;
}

export const importCommand: Command = { help, run };
