// Generated files into a folder that may also hold the user's own.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { onFile } from "../files/file-error";
import { headerOf } from "../generate/compile-catalogue";
import { InputError } from "./usage";

/** Writes the files that differ and removes those of ours that are left over. Gives how many changed. */
export function writeOutput(folder: string, files: ReadonlyMap<string, string>): number {
  const entries = existsSync(folder)
    ? onFile(folder, () => readdirSync(folder, { withFileTypes: true }))
    : [];
  const ours = new Map<string, string>();
  for (const entry of entries) {
    const path = join(folder, entry.name);
    const text =
      entry.isFile() && /\.(mjs|mts)$/.test(entry.name)
        ? onFile(path, () => readFileSync(path, "utf8"))
        : "";
    // A checkout on Windows may have changed the line ends.
    if (text.startsWith(headerOf(entry.name).trimEnd())) ours.set(entry.name, text);
    else if (
      [...files.keys()].some(
        (name) =>
          name === entry.name ||
          (name.toLowerCase() === entry.name.toLowerCase() && existsSync(join(folder, name))),
      )
    ) {
      throw new InputError(
        `${path} was not written by this command, so nothing was written; move it, or choose another --out`,
      );
    }
  }
  // Helpers go first, so that a watcher never sees a module without them.
  const changed = [...files].filter(([name, text]) => ours.get(name) !== text).reverse();
  const stale = [...ours.keys()].filter((name) => !files.has(name));
  onFile(folder, () => {
    mkdirSync(folder, { recursive: true });
    for (const [name, text] of changed) writeFileSync(join(folder, name), text);
    for (const name of stale) rmSync(join(folder, name));
  });
  return changed.length + stale.length;
}
