import { FormatWithError, quote } from "../base/errors";
import { factsOf } from "../base/facts";
import { suggest } from "../base/suggest";
import { checkCommand } from "./check";
import { compileCommand } from "./compile";
import { convertCommand } from "./convert/command";
import { exportCommand } from "./export";
import { importCommand } from "./import";
import { clearProgress, warn, write } from "./output";
import { renderCommand } from "./render";
import { letSignalsIn } from "./signals";
import { typesCommand } from "./types";
import { unformatCommand } from "./unformat";
import { InputError, readArguments, UsageError, type Command } from "./usage";

/** Filled in by the build. */
declare const PACKAGE_VERSION: string;

const commands = new Map<string, Command>([
  ["render", renderCommand],
  ["unformat", unformatCommand],
  ["check", checkCommand],
  ["types", typesCommand],
  ["compile", compileCommand],
  ["export", exportCommand],
  ["import", importCommand],
  ["convert", convertCommand],
]);

const HELP = `Usage: format-with COMMAND [options]

  render     fill a template with data, or with each row of a table
  unformat   read lines of text back into data
  check      find the mistakes in a folder of translations
  types      write TypeScript declarations for those messages
  compile    turn them into JavaScript modules
  export     write an XLIFF or .po file for a translator
  import     merge the translator's file back
  convert    turn Liquid, Handlebars or Mustache templates into ours

Examples:
  format-with render 'Hi <Name>, you owe <Total:C>' --set Name=Ada --set Total=12.5
  format-with render --file line.txt --each rows.csv
  format-with unformat '<Ip> [<At:s>] <Status:D>' access.log
  format-with check locales --default-locale en
  format-with types locales --default-locale en --out messages.d.ts
  format-with compile locales --default-locale en --out src/messages
  format-with export locales --default-locale en --locale de --to xliff --out de.xlf
  format-with import locales de.xlf --default-locale en
  format-with convert emails --from liquid --out converted

format-with COMMAND --help lists a command's options, and --version gives the version.
The exit code is 1 for an error in the input and 2 for wrong usage.
`;

async function dispatch([name, ...rest]: string[]): Promise<number> {
  const print = (text: string): Promise<number> => write(text).then(() => 0);
  if (name === undefined) throw new UsageError(`Give a command\n\n${HELP}`);
  if (name === "--version" || name === "-v") return print(`${PACKAGE_VERSION}\n`);
  if (["--help", "-h", "help"].includes(name)) {
    return print(commands.get(rest[0] ?? "")?.help ?? HELP);
  }
  const command = commands.get(name);
  if (!command) {
    throw new UsageError(`Unknown command ${quote(name)}${suggest(name, [...commands.keys()])}`);
  }
  const args = readArguments(rest, command.help);
  return args.has("help") ? print(command.help) : command.run(args);
}

/** Says of a flag what the library has said of its option. */
function asFlag(error: Error): string | undefined {
  const { about } = factsOf(error);
  if (about?.id !== "option" || about.name.includes(".")) return undefined;
  return `--${about.name.replace(/[A-Z]/g, "-$&").toLowerCase()} must be ${about.expected}`;
}

/** Tells the user what went wrong, and gives the exit code. Only a bug gets a stack trace. */
function explain(error: unknown, name: string = ""): number {
  const { code, message, syscall } = error as NodeJS.ErrnoException;
  if (code === "EPIPE") return 0;
  if (error instanceof UsageError || code === "invalid-option") {
    const inFlags = asFlag(error as Error) ?? message;
    warn(
      name
        ? `${inFlags}\nSee format-with ${commands.has(name) ? `${name} ` : ""}--help`
        : inFlags.trimEnd(),
    );
    return 2;
  }
  if (!(error instanceof InputError || error instanceof FormatWithError || syscall)) throw error;
  warn(message);
  return 1;
}

// A failed write also reaches the callback that `write` waits on.
process.stdout.on("error", () => undefined);
process.stderr.on("error", () => undefined);
const argv = process.argv.slice(2);
void dispatch(argv)
  .catch((error: unknown) => explain(error, argv[0]))
  .then(async (code) => {
    clearProgress();
    await letSignalsIn();
    process.exitCode = code;
    // An open pipe on standard input would keep the process alive.
    process.stdin.destroy();
  });

// Without an export, the build takes this file for CommonJS, and nothing that it imports can be shaken out.
export {};
