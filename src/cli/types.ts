import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { quote } from "../base/errors";
import { adviseSyntax } from "../catalogue/advise-syntax";
import { createState } from "../catalogue/state";
import { onFile } from "../files/file-error";
import { formatOf } from "../files/formats";
import { readFolder } from "../files/load-catalogue";
import type { MessageFile } from "../files/names";
import { DECLARATIONS_HEADER, declareMessages } from "../generate/declarations";
import { fullSettings } from "../options/defaults";
import { CATALOGUE_HELP, catalogueArguments, formatsFiles } from "./catalogue-flags";
import { requireOriginals } from "./find-problems";
import { counted, warn, write } from "./output";
import { decodingOf, InputError, UsageError, type Arguments, type Command } from "./usage";
import { refuseEmptied, watchMessages, type FindEmptied } from "./watch";
import { isOurs, writeWhole } from "./write-whole";

const help = `Write a declaration with which the compiler checks keys and their data.

Usage: format-with types FOLDER --default-locale TAG [--out FILE] [options]

  format-with types locales --default-locale en --out messages.d.ts

Then call loadCatalogue<Messages>(...).

  --out FILE             where to write it (default: standard output); no file of yours is replaced
  --watch                write it again on each change
${CATALOGUE_HELP}
`;

function writeDeclarations(out: string, text: string): void {
  const refuse = (reason: string, remedy: string): never => {
    throw new InputError(`${out} ${reason}, so nothing was written; ${remedy}`);
  };
  if (formatOf(out)) {
    refuse("is named as a message file", "give --out a name such as messages.d.ts");
  }
  const stats = onFile(out, () => statSync(out, { throwIfNoEntry: false }));
  if (stats && !stats.isFile()) {
    // A pipe or a device has no content to lose.
    onFile(out, () => writeFileSync(out, text));
    return;
  }
  const present = stats && onFile(out, () => readFileSync(out, "utf8"));
  if (present !== undefined && !isOurs(present, DECLARATIONS_HEADER)) {
    refuse("was not written by this command", "move it, or choose another --out");
  }
  // A rewrite would set the compiler's own watcher going.
  if (present !== text) writeWhole([[out, text]]);
}

async function declareOnce(args: Arguments, findEmptied: FindEmptied = () => []): Promise<number> {
  const [folder, options] = catalogueArguments(args);
  const blank: string[] = [];
  const onBlank = ({ file }: MessageFile): unknown => blank.push(file);
  const state = createState(
    readFolder(folder, options, { decoding: decodingOf(args), onBlank }),
    fullSettings,
  );
  refuseEmptied(findEmptied(blank));
  for (const { code, message } of adviseSyntax(state)) {
    if (code === "wrong-delimiters") throw new InputError(`${folder}: ${message}`);
    warn(`${folder}: ${message}`);
  }
  const { text, unchecked } = declareMessages(state);
  if (unchecked.length) {
    warn(
      `No data is checked for ${counted(unchecked.length, "message")} that cannot be parsed, such as ${quote(unchecked[0]!)}; run check`,
    );
  }
  const out = args.text("out") ?? "-";
  if (existsSync(out)) requireOriginals(state, blank);
  if (out === "-") await write(text);
  else writeDeclarations(out, text);
  return 0;
}

function run(args: Arguments): Promise<number> {
  if (!args.has("watch")) return declareOnce(args);
  const out = args.text("out");
  if (!out || out === "-") {
    throw new UsageError("With --watch, give --out, the file to keep up to date");
  }
  return watchMessages(catalogueArguments(args)[0], formatsFiles(args), async (findEmptied) => {
    const before = existsSync(out) && readFileSync(out, "utf8");
    await declareOnce(args, findEmptied);
    warn(before === readFileSync(out, "utf8") ? `${out}: unchanged` : `${out}: written`);
  });
}

export const typesCommand: Command = { help, run };
