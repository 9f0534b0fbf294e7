// The module that `--formatters` names.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { onFile } from "../files/file-error";
import type { Formatter } from "../formats/context";
import { literal } from "../generate/module-writer";
import { InputError } from "./usage";

export interface UsersFormatters {
  readonly names: readonly string[];
  /** How a module in this folder imports them. */
  readonly statementIn: (folder: string) => string;
  readonly isBlank: boolean;
}

/** What the script finds: the export that holds the formatters, if one does, and their names. */
type Exports = { readonly holder?: string; readonly names: string[] } | { readonly reason: string };

// Node never forgets a module, not even a broken one, so only a new process sees the files as they are now.
const SCRIPT = `
  import { writeSync } from "node:fs";
  const found = await import(process.argv[1]).then((module) => {
    const holder = ["default", "formatters"].find((name) => module[name] && typeof module[name] === "object");
    const entries = Object.entries(holder ? module[holder] : module);
    return { holder, names: entries.flatMap(([name, value]) => (typeof value === "function" ? name : [])) };
  }, (error) => ({ reason: String(error?.message ?? error) }));
  writeSync(3, JSON.stringify(found));
  process.exit();`;

function readExports(file: string): Exports {
  const args = [...process.execArgv, "--input-type=module", "-e", SCRIPT, pathToFileURL(file).href];
  const { output } = spawnSync(process.execPath, args, { stdio: ["ignore", 2, 2, "pipe"] });
  const answer = output?.[3]?.toString();
  return answer ? (JSON.parse(answer) as Exports) : { reason: "it ended the process" };
}

/** The quoted path by which a module in `folder` imports `file`. */
export function importPath(folder: string, file: string): string {
  return literal(
    relative(folder, file)
      .replaceAll(sep, "/")
      .replace(/^(?!\.\.\/)/, "./"),
  );
}

function requireExports(file: string): Exclude<Exports, { reason: string }> {
  const found = readExports(file);
  if ("reason" in found) {
    throw new InputError(
      `${file}: Cannot be imported, or a file that it imports cannot: ${found.reason}`,
    );
  }
  return found;
}

/** For a command that runs them. */
export async function importFormatters(file: string): Promise<Record<string, Formatter>> {
  const { holder, names } = requireExports(file);
  const module = (await import(pathToFileURL(file).href)) as Record<string, unknown>;
  const all = (holder ? module[holder] : module) as Record<string, Formatter>;
  return Object.fromEntries(names.map((name) => [name, all[name]!]));
}

export function findFormatters(file: string): UsersFormatters {
  const isBlank = !onFile(file, () => readFileSync(file, "utf8")).trim();
  const { holder, names } = requireExports(file);
  const imported = holder ? `{ ${holder} as formatters }` : "* as formatters";
  const statementIn = (folder: string): string =>
    `import ${imported} from ${importPath(folder, file)};\n`;
  return { names, statementIn, isBlank };
}
