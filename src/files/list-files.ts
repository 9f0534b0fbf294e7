import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { onFile } from "./file-error";

export function isFolder(path: string): boolean {
  return !!onFile(path, () => statSync(path, { throwIfNoEntry: false }))?.isDirectory();
}

/** Every file beneath a folder, by its path from there with `/`. Hidden ones and packages are left out. */
export function listFiles(folder: string, above: readonly string[] = []): string[] {
  const real = onFile(folder, () => realpathSync(folder));
  // A link may lead back up.
  if (above.includes(real)) return [];
  return onFile(folder, () => readdirSync(folder))
    .filter((name) => !name.startsWith(".") && name !== "node_modules")
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      return isFolder(path)
        ? listFiles(path, [...above, real]).map((inner) => `${name}/${inner}`)
        : [name];
    });
}
