import { readFileSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { addMessages, holdsOriginals, type CatalogueState } from "../catalogue/state";
import type { Problem } from "../check/problem";
import { attempt, CatalogueError, quote } from "../errors";
import { onFile } from "../files/file-error";
import { listFiles } from "../files/list-files";
import { kindOf } from "../files/names";
import type { Formatter } from "../formats/context";
import { compileCatalogue } from "../generate/compile-catalogue";
import type { HelperSource } from "../generate/helper-module";
import { literal } from "../generate/module-writer";
import { toLanguageTag } from "../locale/matching";
import { hasOwn, isObject } from "../resolve/kinds";
import { catalogueArguments } from "./catalogue-flags";
import {
  CHECK_FLAGS,
  CHECK_HELP,
  checkFolder,
  describeProblems,
  withoutIgnored,
} from "./find-problems";
import { counted, warn, whileRead, write } from "./output";
import { InputError, SWITCH, TEXT, UsageError, type Arguments, type Command } from "./usage";
import { writeOutput } from "./write-output";

const help = `Turn a folder of translations into JavaScript modules, which need no parser and no package.

Usage: format-with compile FOLDER --default-locale TAG --out FOLDER [options]

  format-with compile locales --default-locale en --out src/messages
  format-with compile locales --default-locale en --out src/messages --watch

A broken translation is reported and falls back. A broken original exits with 1 and writes nothing.

  --out FOLDER           where to write; files of your own in it are left alone
  --watch                compile again on each change
  --formatters FILE      a module that exports your named formatters
  --escape KIND          html, url, json, csv or shell
${CHECK_HELP}
`;

interface UsersFormatters {
  readonly formatters: Record<string, Formatter>;
  readonly statement: string;
}

async function importFormatters(file: string, out: string): Promise<UsersFormatters> {
  const { mtimeMs } = onFile(file, () => statSync(file));
  let module: Record<string, unknown>;
  try {
    module = (await import(`${pathToFileURL(file).href}?${mtimeMs}`)) as Record<string, unknown>;
  } catch (cause) {
    throw new InputError(`${file}: Cannot be imported: ${(cause as Error).message}`, { cause });
  }
  const name = ["default", "formatters"].find((each) => isObject(module[each]));
  const entries = Object.entries(name ? (module[name] as object) : module).filter(
    ([, value]) => typeof value === "function",
  );
  const path = relative(out, file)
    .replaceAll(sep, "/")
    .replace(/^(?!\.\.\/)/, "./");
  return {
    formatters: Object.fromEntries(entries),
    statement: `import ${name ? `{ ${name} as formatters }` : "* as formatters"} from ${literal(path)};\n`,
  };
}

function isInside(folder: string, path: string): boolean {
  return resolve(path).startsWith(resolve(folder) + sep);
}

function isFatal({ severity, locale, code }: Problem, state: CatalogueState): boolean {
  // Outside angle brackets, a stray tag is sound text to all but a call with tags.
  if (code === "unbalanced-tag" && state.settings.open !== "<") return false;
  const tag = toLanguageTag(locale);
  return (
    severity === "error" && (code === "wrong-delimiters" || !tag || holdsOriginals(state, tag))
  );
}

/** Gives the exit code. */
async function compileOnce(args: Arguments, out: string): Promise<number> {
  const [folder, options] = catalogueArguments(args);
  const file = args.text("formatters");
  const users = file === undefined ? undefined : await importFormatters(file, out);
  const absent = args.list("formatter").find((name) => !users || !hasOwn(users.formatters, name));
  if (absent) {
    throw new UsageError(
      `Compiled messages need the code of ${quote(absent)}; export it from the module that --formatters names`,
    );
  }
  const { state, problems: found } = checkFolder(
    folder,
    { ...options, formatters: users?.formatters },
    args,
  );
  const all = found.filter(
    (problem) => problem.code !== "ignored-file" || !isInside(out, problem.file!),
  );
  const problems = withoutIgnored(all, args);
  if (args.has("json")) await whileRead(write(describeProblems(problems, state, args)));
  else if (problems.length) process.stderr.write(describeProblems(problems, state, args));

  const unreadable = all.filter(({ code }) => code === "invalid-file");
  const isBroken =
    !state || [...problems, ...unreadable].some((problem) => isFatal(problem, state));
  // A file that is half saved should not turn its whole locale into the default.
  if (
    isBroken ||
    (args.has("strict") && problems.length) ||
    (args.has("watch") && unreadable.length && hasOutput(out))
  ) {
    warn("Nothing was written");
    return 1;
  }
  for (const { locale } of unreadable) addMessages(state, locale, {});
  const helpers = JSON.parse(readFileSync(join(__dirname, "helpers.json"), "utf8")) as HelperSource;
  const changed = writeOutput(
    out,
    compileCatalogue(state, { helpers, formattersImport: users?.statement ?? "" }),
  );
  if (args.has("watch")) warn(`${out}: ${counted(changed, "file")} changed`);
  return 0;
}

function hasOutput(out: string): boolean {
  return !!statSync(join(out, "index.mjs"), { throwIfNoEntry: false });
}

// Editors save by renaming, which file-system events report differently on each platform. Looking is the same on all.
const WATCH_INTERVAL = 150;

async function watch(args: Arguments, out: string): Promise<never> {
  const [folder] = catalogueArguments(args);
  function snapshot(): string {
    const paths = [
      ...listFiles(folder)
        .filter(kindOf)
        .map((path) => join(folder, path)),
      args.text("formatters") ?? [],
    ].flat();
    const stampOf = (path: string): unknown[] => {
      const stats = statSync(path, { throwIfNoEntry: false });
      return [path, stats?.ctimeMs, stats?.size];
    };
    return JSON.stringify(paths.map(stampOf));
  }
  for (let last: unknown; ; await setTimeout(WATCH_INTERVAL)) {
    const result = attempt(snapshot);
    const now = typeof result === "string" ? result : result.message;
    if (now === last) continue;
    last = now;
    try {
      await compileOnce(args, out);
    } catch (error) {
      if (!(error instanceof InputError || error instanceof CatalogueError)) throw error;
      warn(error.message);
    }
  }
}

function run(args: Arguments): Promise<number> {
  const out = args.text("out");
  if (!out || out === "-") throw new UsageError("Give --out, the folder to write the modules to");
  return args.has("watch") ? watch(args, out) : compileOnce(args, out);
}

export const compileCommand: Command = {
  help,
  flags: { ...CHECK_FLAGS, out: TEXT, watch: SWITCH, formatters: TEXT, escape: TEXT },
  run,
};
