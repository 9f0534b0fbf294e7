import { catalogueArguments } from "./catalogue-flags";
import {
  CHECK_FLAGS,
  CHECK_HELP,
  checkFolder,
  describeProblems,
  withoutIgnored,
} from "./find-problems";
import { whileRead, write } from "./output";
import type { Arguments, Command } from "./usage";

const help = `Find the mistakes in a folder of translations.

Usage: format-with check FOLDER --default-locale TAG [options]

  format-with check locales --default-locale en
  format-with check locales --default-locale en --strict --global appName

It exits with 1 if there are errors.

  ${CHECK_HELP}
`;

async function run(args: Arguments): Promise<number> {
  const { state, problems: all } = checkFolder(...catalogueArguments(args), args);
  const problems = withoutIgnored(all, args);
  await whileRead(write(describeProblems(problems, state, args)));
  return problems.some(({ severity }) => severity === "error" || args.has("strict")) ? 1 : 0;
}

export const checkCommand: Command = { help, flags: CHECK_FLAGS, run };
