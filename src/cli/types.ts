import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { adviseSyntax } from "../catalogue/advise-syntax";
import { createState } from "../catalogue/state";
import { quote } from "../errors";
import { onFile } from "../files/file-error";
import { readFolder } from "../files/load-catalogue";
import { kindOf, type MessageFile } from "../files/names";
import { DECLARATIONS_HEADER, declareMessages } from "../generate/declarations";
import { fullSettings } from "../options/defaults";
import { CATALOGUE_FLAGS, CATALOGUE_HELP, catalogueArguments } from "./catalogue-flags";
import { requireOriginals } from "./find-problems";
import { counted, warn, write } from "./output";
import { decodingOf, InputError, TEXT, type Arguments, type Command } from "./usage";
import { isOurs, writeWhole } from "./write-whole";

const help = `Write a declaration with which the compiler checks keys and their data.

Usage: format-with types FOLDER --default-locale TAG [--out FILE] [options]

  format-with types locales --default-locale en --out messages.d.ts

Then call loadCatalogue<Messages>(...).

  --out FILE             where to write it (default: standard output); no file of yours is replaced
${CATALOGUE_HELP}
`;

function writeDeclarations(out: string, text: string): void {
  const refuse = (reason: string, remedy: string): never => {
    throw new InputError(`${out} ${reason}, so nothing was written; ${remedy}`);
  };
  if (kindOf(out)) refuse("is named as a message file", "give --out a name such as messages.d.ts");
  const stats = onFile(out, () => statSync(out, { throwIfNoEntry: false }));
  if (stats && !stats.isFile()) {
    // A pipe or a device has no content to lose.
    onFile(out, () => writeFileSync(out, text));
    return;
  }
  if (
    stats &&
    !isOurs(
      onFile(out, () => readFileSync(out, "utf8")),
      DECLARATIONS_HEADER,
    )
  ) {
    refuse("was not written by this command", "move it, or choose another --out");
  }
  writeWhole([[out, text]]);
}

async function run(args: Arguments): Promise<number> {
  const [folder, options] = catalogueArguments(args);
  const blank: string[] = [];
  const onBlank = ({ file }: MessageFile): unknown => blank.push(file);
  const state = createState(
    readFolder(folder, options, { decoding: decodingOf(args), onBlank }),
    fullSettings,
  );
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

export const typesCommand: Command = { help, flags: { ...CATALOGUE_FLAGS, out: TEXT }, run };
