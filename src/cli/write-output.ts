// Generated files into a folder that may also hold the user's own.
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { onFile } from "../files/file-error";
import { headerOf } from "../generate/compile-catalogue";
import { InputError } from "./usage";
import { isOurs, writeWhole } from "./write-whole";

/** Undefined for what can be no module of ours. */
function readModule(path: string): string | undefined {
  const isModule =
    /\.(mjs|mts|json)$/.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile();
  return isModule ? onFile(path, () => readFileSync(path, "utf8")) : undefined;
}

/** Whether a file of ours may be written under this name. */
export function isFree(folder: string, name: string): boolean {
  const path = join(folder, name);
  const text = existsSync(path) ? readModule(path) : "";
  return text !== undefined && isOurs(text, headerOf(name));
}

/** Writes the files that differ and removes those of ours that are left over. Gives how many changed. */
export function writeOutput(folder: string, files: ReadonlyMap<string, string>): number {
  const present = existsSync(folder) ? onFile(folder, () => readdirSync(folder)) : [];
  const texts = new Map(present.map((name) => [name, readModule(join(folder, name))]));
  for (const name of files.keys()) {
    // The file system may take another letter case for the same name.
    const path = join(folder, name);
    const text = texts.has(name) || existsSync(path) ? texts.get(name) : "";
    if (text === undefined || !isOurs(text, headerOf(name))) {
      throw new InputError(
        `${path} was not written by this command, so nothing was written; move it, or choose another --out`,
      );
    }
  }
  // Helpers go first, so that a watcher never sees a module without them.
  const changed = [...files].filter(([name, text]) => texts.get(name) !== text).reverse();
  const stale = present.filter(
    (name) => !files.has(name) && texts.get(name)?.startsWith(headerOf(name).trimEnd()),
  );
  writeWhole(changed.map(([name, text]) => [join(folder, name), text]));
  for (const name of stale) onFile(folder, () => rmSync(join(folder, name)));
  return changed.length + stale.length;
}
