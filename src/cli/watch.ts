// Runs a command again whenever its files change.
import { statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { attempt, FormatWithError } from "../base/errors";
import { onFile } from "../files/file-error";
import { formatOf } from "../files/formats";
import { listFiles } from "../files/list-files";
import { warn } from "./output";
import { InputError, UsageError } from "./usage";

// Editors save by renaming, which file-system events report differently on each platform. Looking is the same on all.
const INTERVAL = 150;

function stampOf(path: string): unknown[] {
  const stats = onFile(path, () => statSync(path, { throwIfNoEntry: false }));
  return [path, stats?.ctimeMs, stats?.size];
}

/** Wrong usage ends the first round. After that it can only come from a file, which the next save may mend. */
async function watch(
  listPaths: () => string[],
  round: () => unknown,
  signal?: AbortSignal,
): Promise<never> {
  function snapshot(): string {
    const result = attempt(() => JSON.stringify(listPaths().map(stampOf)));
    return typeof result === "string" ? result : result.message;
  }
  let seen = snapshot();
  let done = signal && seen;
  for (; ; await setTimeout(INTERVAL, undefined, signal && { signal, ref: false })) {
    const before = seen;
    seen = snapshot();
    // A save may take several steps, so the files must first lie still.
    if (seen !== before || seen === done) continue;
    try {
      await round();
    } catch (error) {
      const isOurs = error instanceof InputError || error instanceof FormatWithError;
      const isUsage =
        error instanceof UsageError ||
        (error instanceof FormatWithError && error.code === "invalid-option");
      if (isUsage ? done === undefined : !isOurs) throw error;
      warn((error as Error).message);
    }
    done = seen;
  }
}

/** Of the files that are blank, gives those that the watcher has seen filled. */
export type FindEmptied = (blank: readonly string[]) => string[];

/** An editor empties a file before it writes it. */
export function refuseEmptied([file]: readonly string[]): void {
  if (file === undefined) return;
  throw new InputError(
    `${file} is empty. Nothing was written; if it is meant to hold nothing, put {} in it`,
  );
}

/** Watches a folder's message files, and `others`. With a `signal` it is a bundler's guest, which has had its first round and does not keep the process alive. */
export function watchMessages(
  folder: string,
  others: readonly string[],
  round: (findEmptied: FindEmptied) => unknown,
  signal?: AbortSignal,
): Promise<never> {
  const listPaths = (): string[] => [
    ...listFiles(folder)
      .filter(formatOf)
      .map((path) => join(folder, path)),
    ...others,
  ];
  const filled = new Set<string>();
  function findEmptied(blank: readonly string[]): string[] {
    for (const path of listPaths()) if (!blank.includes(path)) filled.add(path);
    return blank.filter((path) => filled.has(path));
  }
  if (signal) findEmptied(listPaths().filter((path) => !statSync(path).size));
  return watch(listPaths, () => round(findEmptied), signal);
}
