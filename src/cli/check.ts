import { catalogueArguments } from "./catalogue-flags";
import { CHECK_HELP, checkFolder, describeProblems, withoutIgnored } from "./find-problems";
import { whileRead, write } from "./output";
import { findUnreferenced } from "./unreferenced";
import type { Arguments, Command } from "./usage";

const help = `Find the mistakes in a folder of translations.

Usage: format-with check FOLDER --default-locale TAG [options]

  format-with check locales --default-locale en
  format-with check locales --default-locale en --strict --global appName
  format-with check locales --default-locale en --missing --source src

It exits with 1 if there are errors.

  --source FOLDER        warn of each key that no code there spells; may be repeated
${CHECK_HELP}
`;

async function run(args: Arguments): Promise<number> {
  const { state, problems: all } = checkFolder(...catalogueArguments(args), args);
  const sources = args.list("source");
  const unreferenced = state && sources.length ? findUnreferenced(state, sources) : [];
  const problems = withoutIgnored([...all, ...unreferenced], args);
  await whileRead(write(describeProblems(problems, state, args)));
  return problems.some(({ severity }) => severity === "error" || args.has("strict")) ? 1 : 0;
}

export const checkCommand: Command = { help, run };
