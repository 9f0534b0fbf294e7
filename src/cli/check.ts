import { checkState } from "../catalogue/check";
import { createState } from "../catalogue/state";
import { toProblem, type Problem } from "../check/problem";
import { CatalogueError } from "../errors";
import { fullSettings } from "../features/full-settings";
import { readFolder } from "../files/load-catalogue";
import { CATALOGUE_FLAGS, CATALOGUE_HELP, catalogueArguments } from "./catalogue-flags";
import { toReport } from "./check-report";
import { printable, whileRead, write } from "./output";
import { decodingOf, LIST, SWITCH, type Arguments, type Command } from "./usage";

const help = `Find the mistakes in a folder of translations.

Usage: format-with check FOLDER --default-locale TAG [options]

  format-with check locales --default-locale en
  format-with check locales --default-locale en --strict --global appName

It exits with 1 if there are errors.

  --strict               exit with 1 on warnings too
  --json                 write every problem as JSON
  --formatter NAME       a named formatter that your code registers; may be repeated
  --keep-empty           an empty translation is meant, not missing
${CATALOGUE_HELP}
`;

function fileProblem({ code, message, file = "", line }: CatalogueError, locale: string): Problem {
  const kind = code === "guessed-encoding" || code === "ignored-file" ? code : "invalid-file";
  return toProblem(
    { code: kind, message: message.slice(message.indexOf(": ", file.length) + 2) },
    locale,
    "",
    {
      file,
      line,
    },
  );
}

function findProblems(args: Arguments): Problem[] {
  const [folder, options] = catalogueArguments(args);
  const problems: Problem[] = [];
  const note = (error: CatalogueError, locale: string = error.locale ?? ""): void => {
    problems.push(fileProblem(error, locale));
  };
  const catalogue = readFolder(folder, options, decodingOf(args, note), note);
  try {
    return [...problems, ...checkState(createState(catalogue, fullSettings))];
  } catch (error) {
    // With the default locale's own file broken, there is nothing to compare the rest with.
    if (error instanceof CatalogueError && problems.some(({ severity }) => severity === "error")) {
      return problems;
    }
    throw error;
  }
}

async function run(args: Arguments): Promise<number> {
  const problems = findProblems(args);
  const report = args.has("json")
    ? `${JSON.stringify(problems, undefined, 2)}\n`
    : printable(toReport(problems));
  await whileRead(write(report));
  return problems.some(({ severity }) => severity === "error" || args.has("strict")) ? 1 : 0;
}

export const checkCommand: Command = {
  help,
  flags: {
    ...CATALOGUE_FLAGS,
    strict: SWITCH,
    json: SWITCH,
    formatter: LIST,
    "keep-empty": SWITCH,
  },
  run,
};
