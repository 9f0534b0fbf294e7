// Runs a command again whenever its files change.
import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { attempt, FormatWithError } from "../errors";
import { onFile } from "../files/file-error";
import { warn } from "./output";
import { InputError, UsageError } from "./usage";

// Editors save by renaming, which file-system events report differently on each platform. Looking is the same on all.
const INTERVAL = 150;

function stampOf(path: string): unknown[] {
  const stats = onFile(path, () => statSync(path, { throwIfNoEntry: false }));
  return [path, stats?.ctimeMs, stats?.size];
}

/** Wrong usage ends the first round. After that it can only come from a file, which the next save may mend. */
export async function watch(
  listPaths: () => string[],
  round: () => Promise<unknown>,
): Promise<never> {
  function snapshot(): string {
    const result = attempt(() => JSON.stringify(listPaths().map(stampOf)));
    return typeof result === "string" ? result : result.message;
  }
  let done: string | undefined;
  for (let seen = snapshot(); ; await setTimeout(INTERVAL)) {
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
