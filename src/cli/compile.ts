import { ESCAPE_NAMES } from "../render/escapes";
import { readFileSync, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { quote } from "../base/errors";
import {
  addMessages,
  addPseudoLocale,
  holdsOriginals,
  type CatalogueState,
} from "../catalogue/state";
import type { Problem } from "../check/problem";
import { compileCatalogue, type CompileOptions } from "../generate/compile-catalogue";
import type { HelperSource } from "../generate/helper-module";
import { toLanguageTag } from "../locale/matching";
import { catalogueArguments, formatsFiles, standIns } from "./catalogue-flags";
import { inDist } from "./dist";
import { findFormatters } from "./find-formatters";
import {
  CHECK_HELP,
  checkFolder,
  describeProblems,
  requireOriginals,
  withoutIgnored,
} from "./find-problems";
import { counted, warn, whileRead, write } from "./output";
import { UsageError, type Arguments, type Command } from "./usage";
import { refuseEmptied, watchMessages, type FindEmptied } from "./watch";
import { isFree, writeOutput } from "./write-output";

const help = `Turn a folder of translations into JavaScript modules, which need no parser and no package.

Usage: format-with compile FOLDER --default-locale TAG --out FOLDER [options]

  format-with compile locales --default-locale en --out src/messages
  format-with compile locales --default-locale en --out src/messages --watch

A broken translation is reported and falls back. A broken original exits with 1 and writes nothing.

  --out FOLDER           where to write; files of your own in it are left alone
  --watch                compile again on each change
  --pseudo               add the locale en-XA: the original, accented, longer and in brackets
  --formatters FILE      a module that exports your named formatters
  --escape KIND          ${ESCAPE_NAMES.join(", ")}
  --strict-values        the option strict: refuse null, and a value that its format cannot read
  --isolate              the option isolate, for right-to-left messages
${CHECK_HELP}
`;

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

/** Writes a catalogue's modules, and gives how many files changed. */
export type WriteModules = (state: CatalogueState, options: CompileOptions, out: string) => number;

/** What a bundler may do in its own way. */
export interface CompileHooks {
  /** Gets the report of the problems. */
  readonly tell: (report: string) => unknown;
  readonly writeModules?: WriteModules | undefined;
}

const writePlainly: WriteModules = (state, options, out) =>
  writeOutput(out, compileCatalogue(state, options));

/** Gives the exit code. */
export function compileOnce(
  args: Arguments,
  out: string,
  { tell, writeModules = writePlainly }: CompileHooks,
  findEmptied: FindEmptied = () => [],
): number {
  const [folder, options] = catalogueArguments(args);
  const file = args.text("formatters");
  const users = file === undefined ? undefined : findFormatters(file);
  const absent = args.list("formatter").find((name) => !users?.names.includes(name));
  if (absent) {
    throw new UsageError(
      `Compiled messages need the code of ${quote(absent)}; export it from the module that --formatters names`,
    );
  }
  const {
    state,
    problems: found,
    blank,
  } = checkFolder(
    folder,
    {
      ...options,
      formatters: standIns(users?.names ?? []),
      strict: args.has("strict-values"),
      isolate: args.has("isolate"),
    },
    args,
  );
  refuseEmptied(findEmptied(users?.isBlank ? [...blank, file!] : blank));
  if (state && hasOutput(out)) requireOriginals(state, blank);
  for (const path of blank) warn(`${path} is empty, so it adds no message`);
  const all = found.filter(
    (problem) => problem.code !== "ignored-file" || !isInside(out, problem.file!),
  );
  const problems = withoutIgnored(all, args);
  if (args.has("json") || problems.length) tell(describeProblems(problems, state, args));

  const unreadable = all.filter(({ code }) => code === "invalid-file");
  const isBroken =
    !state || [...problems, ...unreadable].some((problem) => isFatal(problem, state));
  // A file that is half saved should not turn its whole locale into the default.
  if (
    isBroken ||
    (args.has("strict") && problems.length) ||
    (args.has("watch") && unreadable.length && hasOutput(out))
  ) {
    const isStrict = !isBroken && args.has("strict");
    warn("Nothing was written");
    if (isStrict) warn("--strict refuses every problem; let one kind pass with --ignore CODE");
    return 1;
  }
  for (const { locale } of unreadable) addMessages(state, locale, {});
  const helpers = JSON.parse(readFileSync(inDist("helpers.json"), "utf8")) as HelperSource;
  if (args.has("pseudo")) addPseudoLocale(state);
  const formattersImport = (inner: string): string => users?.statementIn(join(out, inner)) ?? "";
  const writesAll = canWriteAll(state, out);
  const changed = writeModules(state, { helpers, formattersImport, writesAll }, out);
  if (args.has("watch")) warn(`${out}: ${counted(changed, "file")} changed`);
  return 0;
}

/** A folder or a locale that has the name keeps it. */
function canWriteAll({ translations }: CatalogueState, out: string): boolean {
  const taken = ["all.mjs", "all.d.mts"].find((name) => !isFree(out, name));
  if (taken) {
    warn(`${join(out, taken)} is not ours, so all.mjs is left out; move it to get that module`);
  } else if (translations.has("all")) {
    warn("all.mjs holds only the locale all; give that an --alias");
  }
  return !taken && !translations.has("all");
}

function hasOutput(out: string): boolean {
  return !!statSync(join(out, "index.mjs"), { throwIfNoEntry: false });
}

/** Runs `round` on each change of a file that the flags name, until `signal` is aborted. */
export function watchInputs(
  args: Arguments,
  round: (findEmptied: FindEmptied) => unknown,
  signal?: AbortSignal,
): Promise<never> {
  const [folder] = catalogueArguments(args);
  const formatters = args.has("formatters") ? [args.text("formatters")!] : [];
  return watchMessages(folder, [...formatters, ...formatsFiles(args)], round, signal);
}

function run(args: Arguments): Promise<number> {
  const out = args.text("out");
  if (!out || out === "-") throw new UsageError("Give --out, the folder to write the modules to");
  const round = async (findEmptied?: FindEmptied): Promise<number> => {
    let writing: Promise<void> | undefined;
    const tell = (report: string): unknown =>
      args.has("json") ? (writing = whileRead(write(report))) : process.stderr.write(report);
    const status = compileOnce(args, out, { tell }, findEmptied);
    await writing;
    return status;
  };
  return args.has("watch") ? watchInputs(args, round) : round();
}

export const compileCommand: Command = { help, run };
