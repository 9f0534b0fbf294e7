// What `check` and `compile` have in common: a folder, read and checked.
import { CatalogueError, quote } from "../base/errors";
import { suggest } from "../base/suggest";
import { checkState, translatableKeys } from "../catalogue/check";
import { createState, originalKeys, type CatalogueState } from "../catalogue/state";
import { diagnose, toProblem } from "../check/diagnostic";
import { SEVERITIES, type Problem } from "../check/problem";
import { reasonOf } from "../files/file-error";
import { readFolder, type FolderOptions } from "../files/load-catalogue";
import { fullSettings } from "../options/defaults";
import { hasOwn } from "../resolve/kinds";
import { CATALOGUE_HELP } from "./catalogue-flags";
import { toReport } from "./check-report";
import { printable } from "./output";
import { decodingOf, InputError, UsageError, type Arguments } from "./usage";

export const CHECK_HELP = `  --strict               exit with 1 on warnings too
  --json                 write every problem as JSON
  --missing              name every untranslated key, however many there are
  --ignore CODE          leave out one kind of problem; may be repeated
  --formatter NAME       a named formatter that your code registers; may be repeated
  --keep-empty           an empty translation is meant, not missing
${CATALOGUE_HELP}`;

export interface CheckedFolder {
  /** Undefined where the default locale's own file is broken. */
  readonly state: CatalogueState | undefined;
  /** All of them, whatever `--ignore` says. */
  readonly problems: Problem[];
  /** The message files that have nothing in them. */
  readonly blank: readonly string[];
}

function fileProblem(error: CatalogueError, locale: string): Problem {
  const { code, file, line } = error;
  const kind =
    code === "guessed-encoding" || code === "ignored-file" || code === "foreign-syntax"
      ? code
      : "invalid-file";
  return toProblem(diagnose("error", { code: kind, reason: reasonOf(error) }), locale, "", {
    file,
    line,
  });
}

export function checkFolder(
  folder: string,
  options: FolderOptions,
  args: Arguments,
): CheckedFolder {
  const problems: Problem[] = [];
  const note = (error: CatalogueError, locale: string = error.locale ?? ""): void => {
    problems.push(fileProblem(error, locale));
  };
  const blank: string[] = [];
  const catalogue = readFolder(folder, options, {
    decoding: { ...decodingOf(args, note), isStrict: true },
    onBroken: (error, { locale }) => note(error, locale),
    onBlank: ({ file }) => blank.push(file),
  });
  try {
    const state = createState(catalogue, fullSettings);
    return { state, problems: [...problems, ...checkState(state)], blank };
  } catch (error) {
    // With the default locale's own file broken, there is nothing to compare the rest with.
    if (error instanceof CatalogueError && problems.some(({ severity }) => severity === "error")) {
      return { state: undefined, problems, blank };
    }
    throw error;
  }
}

export function withoutIgnored(problems: readonly Problem[], args: Arguments): Problem[] {
  const ignored = args.list("ignore").flatMap((codes) => codes.split(","));
  const unknown = ignored.find((code) => !hasOwn(SEVERITIES, code));
  if (unknown !== undefined) {
    throw new UsageError(
      `--ignore takes a problem's code, not ${quote(unknown)}${suggest(unknown, Object.keys(SEVERITIES))}`,
    );
  }
  return problems.filter(({ code }) => !ignored.includes(code));
}

export function describeProblems(
  problems: readonly Problem[],
  state: CatalogueState | undefined,
  args: Arguments,
): string {
  if (args.has("json")) return `${JSON.stringify(problems, undefined, 2)}\n`;
  return printable(
    toReport(
      problems,
      [...(state?.translations.keys() ?? [])],
      state ? translatableKeys(state).length : 0,
      args.has("missing"),
    ),
  );
}

/** What has been generated must not be replaced by nothing, because the originals' file is half saved. */
export function requireOriginals(state: CatalogueState, blank: readonly string[]): void {
  if (blank.length && !originalKeys(state).size) {
    throw new InputError(
      `${blank.join(" and ")} is empty, which leaves no messages, so nothing was written; if it is meant to hold nothing, put {} in it`,
    );
  }
}
