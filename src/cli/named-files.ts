// `render --out`: a file for each result, named by a template.
import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { quote } from "../base/errors";
import { normalize } from "../base/normalize";
import { onFile } from "../files/file-error";
import type { Part } from "../render/parts";
import { foldCase } from "../resolve/any-case";
import { InputError } from "./usage";
import { removeOldDrafts, replaceFiles } from "./write-whole";

/** The same for two names of one file. Undefined where there is none. */
export function identityOf(path: string): string | undefined {
  const stats = onFile(path, () => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return stats && `${stats.dev}:${stats.ino}`;
}

/** An empty value could leave a file with no name, or move it to another folder. */
function toPath(parts: readonly Part[]): string {
  const marked = parts
    .map(({ type, text }) => (type === "value" && !text.trim() ? "\0" : text))
    .join("");
  const path = parts.map(({ text }) => text).join("");
  if (!path.trim() || /(^|[/\\])[\0.]*\0([\0.]*[/\\]|[\0.]*$|\.\w+$)/.test(marked)) {
    throw new InputError(
      `A value is empty, which leaves the name ${quote(path)}; fill it in, or write :or(…) in --out`,
    );
  }
  return path;
}

export class NamedFiles {
  readonly #replaces: boolean;
  readonly #inputs: ReadonlySet<string | undefined>;
  /** The row of each file written, by its name as Windows and macOS compare them. */
  readonly #rows = new Map<string, number>();
  readonly #folders = new Set<string>();

  /** `inputs` are the files being read, which nothing may replace. */
  constructor(replaces: boolean, inputs: readonly string[]) {
    this.#replaces = replaces;
    this.#inputs = new Set(inputs.map(identityOf));
  }

  get count(): number {
    return this.#rows.size;
  }

  write(name: readonly Part[], text: string, row: number): void {
    const path = toPath(name);
    const key = foldCase(normalize(resolve(path), "NFC"));
    const twin = this.#rows.get(key);
    if (twin !== undefined) {
      throw new InputError(
        `${path} is also the name for row ${twin}; add a column to --out that tells them apart`,
      );
    }
    const present = identityOf(path);
    if (present && this.#inputs.has(present)) {
      throw new InputError(`${path} is being read by this command; choose another --out`);
    }
    if (present && !this.#replaces) {
      throw new InputError(`${path} is there already; add --force to replace it`);
    }
    const folder = dirname(replaceFiles([[path, text]])[0]!);
    this.#rows.set(key, row);
    if (!this.#folders.has(folder)) removeOldDrafts(folder);
    this.#folders.add(folder);
  }
}
