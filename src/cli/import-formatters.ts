// The module that `compile --formatters` names.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { onFile } from "../files/file-error";
import type { Formatter } from "../formats/context";
import { literal } from "../generate/module-writer";
import { isObject } from "../resolve/kinds";
import { InputError } from "./usage";

export interface UsersFormatters {
  readonly formatters: Record<string, Formatter>;
  /** How a module in the output folder imports them. */
  readonly statement: string;
  readonly isBlank: boolean;
}

let imports = 0;

/** Node keeps an ES module by its URL and a CommonJS one by its path, and a watcher needs the file as it is now. */
async function importAfresh(file: string): Promise<Record<string, unknown>> {
  const { cache } = createRequire(resolve(file));
  const loaded = new Set(Object.keys(cache));
  try {
    return (await import(`${pathToFileURL(file).href}?${imports++}`)) as Record<string, unknown>;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new InputError(`${file}: Cannot be imported: ${reason}`, { cause });
  } finally {
    for (const path of Object.keys(cache)) {
      if (!loaded.has(path) && !path.includes(`${sep}node_modules${sep}`)) delete cache[path];
    }
  }
}

export async function importFormatters(file: string, out: string): Promise<UsersFormatters> {
  const isBlank = !onFile(file, () => readFileSync(file, "utf8")).trim();
  const module = await importAfresh(file);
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
    isBlank,
  };
}
