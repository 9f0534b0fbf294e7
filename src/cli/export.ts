import { statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { quote } from "../base/errors";
import { EXCHANGES } from "../exchange/kinds";
import type { Folder } from "../exchange/merge-changes";
import { describerFor, unitsFor } from "../exchange/units";
import { onFile } from "../files/file-error";
import { formatOf } from "../files/formats";
import { CATALOGUE_HELP } from "./catalogue-flags";
import { localeFlag, openFolder } from "./open-folder";
import { counted, warn, whileRead, write } from "./output";
import { choice, InputError, UsageError, type Arguments, type Command } from "./usage";
import { writeWhole } from "./write-whole";

const help = `Write a file for a translator, with each message's source, description and present translation.

Usage: format-with export FOLDER --default-locale TAG --locale TAG --to KIND [options]

  format-with export locales --default-locale en --locale de --to xliff --out de.xlf
  format-with export locales --default-locale en --locale pl --to po --missing > pl.po

format-with import merges the answer back.

  --locale TAG           the language to translate into, which may be a new one (required)
  --to KIND              xliff or po (default: by the name of --out)
  --missing              only the messages that it lacks
  --out FILE             where to write (default: standard output)
  --keep-empty           an empty translation is meant, not missing
${CATALOGUE_HELP}
`;

function writeFile(out: string, text: string, { state }: Folder): void {
  const origins = [...state.translations.values()].flatMap(({ messages }) => [
    ...messages.origins.values(),
  ]);
  if (formatOf(out)?.editsAs || origins.some(({ file }) => resolve(file) === resolve(out))) {
    throw new InputError(
      `${out} may hold messages of the catalogue, so nothing was written; choose another --out`,
    );
  }
  const stats = onFile(out, () => statSync(out, { throwIfNoEntry: false }));
  if (stats && !stats.isFile()) onFile(out, () => writeFileSync(out, text));
  else writeWhole([[out, text]]);
}

async function run(args: Arguments): Promise<number> {
  const [locale, out = "-"] = [localeFlag(args), args.text("out")];
  const named = Object.values(EXCHANGES).find(({ extensions }) => extensions.test(out));
  const kind = choice(args, "to", ["xliff", "po"]);
  const exchange = kind ? EXCHANGES[kind] : named;
  if (!locale) throw new UsageError("Give --locale, the language to translate into");
  if (!exchange) throw new UsageError("Give --to xliff or --to po");
  if (named && named !== exchange) {
    throw new UsageError(`--to is ${kind}, and --out is named as another kind of file`);
  }
  const folder = openFolder(args);
  const { state, decoding } = folder;
  const describe = describerFor(state, decoding);
  const wanted = unitsFor(state, locale).filter(
    ({ isMissing }) => isMissing || !args.has("missing"),
  );
  const units = wanted.filter(({ key, source, target }) => {
    const [char] = exchange.unwritable.exec([key, source, target].join(" ")) ?? [];
    if (char) {
      warn(
        `Left out ${quote(key)}, since such a file cannot hold its character ${JSON.stringify(char)}`,
      );
    } else if (!key) warn("Left out a message whose key is empty");
    return !char && key;
  });
  const described = units.map((unit) => ({ ...unit, description: describe(unit) }));
  const text = exchange.write(described, { source: state.defaultLocale.tag, target: locale.tag });
  if (out === "-") await whileRead(write(text));
  else {
    writeFile(out, text, folder);
    await whileRead(
      write(
        `${out}: ${counted(units.length, "message")}, ${units.filter(({ isMissing }) => isMissing).length.toLocaleString("en-US")} to translate\n`,
      ),
    );
  }
  return units.length < wanted.length ? 1 : 0;
}

export const exportCommand: Command = { help, run };
