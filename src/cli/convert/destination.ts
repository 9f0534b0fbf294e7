// Where `convert --out` writes: each template under its old name, and the options to render it with.
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import type { Converted } from "../../convert/types";
import { isFolder, listFiles } from "../../files/list-files";
import type { Options } from "../../options/options";
import { identityOf } from "../named-files";
import { counted, warn } from "../output";
import { InputError } from "../usage";
import { replaceFiles, writeWhole } from "../write-whole";
import type { OldText } from "./inputs";

const OPTIONS_FILE = "options.json";

/** Formatters are code, which the application adds. */
export function storable(options: Options): Options {
  return { ...options, formatters: undefined };
}

function asJson(options: Options): string {
  return `${JSON.stringify(storable(options), undefined, 2)}\n`;
}

/** With its links followed, as far as it exists. */
function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPathOf(dirname(path)), basename(path));
}

export interface Request {
  readonly out: string;
  /** Undefined where one file is converted. */
  readonly folder: string | undefined;
  readonly texts: readonly OldText[];
  /** All that the command reads. */
  readonly inputs: readonly string[];
  /** The options that a folder's templates share, but for their partials. */
  readonly usual: Options;
  readonly replaces: boolean;
}

interface Written {
  readonly path: string;
  readonly options: Options;
}

export class Destination {
  readonly #request: Request;
  readonly #written: Written[] = [];

  /** Refuses before anything is written. */
  constructor(request: Request) {
    this.#request = request;
    const { out, folder, texts, inputs, replaces } = request;
    const refuse = (reason: string): never => {
      throw new InputError(`${reason}. Nothing was written`);
    };
    if (
      folder !== undefined &&
      (realPathOf(resolve(out)) + sep).startsWith(realpathSync(folder) + sep)
    ) {
      refuse(`${out} is in the folder that is being converted; choose another --out`);
    }
    const paths = texts.map((each) => this.#pathOf(each));
    const optionFiles = paths.map((path) => `${path}.${OPTIONS_FILE}`);
    if (folder !== undefined) optionFiles.push(join(out, OPTIONS_FILE));
    const taken = new Set(paths);
    const twin = optionFiles.find((path) => taken.has(path));
    if (twin) refuse(`${twin} is the name for options, and a template has it; move that one`);
    const read = new Set(inputs.map(identityOf));
    const present = [...paths, ...optionFiles].filter((path) => existsSync(path));
    const input = present.find((path) => read.has(identityOf(path)));
    if (input) refuse(`${input} is being read by this command; choose another --out`);
    if (present[0] && !replaces) {
      refuse(`${present[0]} is there already; add --force to replace it`);
    }
  }

  #pathOf({ name }: OldText): string {
    const { out, folder } = this.#request;
    return folder !== undefined || /[/\\]$/.test(out) || isFolder(out) ? join(out, name) : out;
  }

  add(old: OldText, { template, options }: Converted): void {
    const path = this.#pathOf(old);
    replaceFiles([[path, template]]);
    this.#written.push({ path, options });
  }

  /** A template needs options of its own where it escapes nothing, or needs another text of a partial than those before it. */
  #share(): { shared: Options; own: Written[] } {
    const { folder, usual } = this.#request;
    const templates = new Map<string, NonNullable<Options["templates"]>[string]>();
    const own = this.#written.filter(({ path, options }) => {
      const included = Object.entries(options.templates ?? {});
      const fits =
        options.escape === usual.escape &&
        included.every(([key, text]) => (templates.get(key) ?? text) === text);
      if (!fits || folder === undefined || existsSync(`${path}.${OPTIONS_FILE}`)) return true;
      for (const [key, text] of included) templates.set(key, text);
      return false;
    });
    return {
      shared: { ...usual, ...(templates.size > 0 && { templates: Object.fromEntries(templates) }) },
      own,
    };
  }

  #warnOfOthers(shared: string): void {
    const { out } = this.#request;
    const ours = new Set(this.#written.map(({ path }) => path));
    const others = listFiles(out)
      .map((name) => join(out, name))
      .filter((path) => !ours.has(path) && !path.endsWith(OPTIONS_FILE));
    if (others.length) {
      warn(
        `${shared} lacks the partials of ${counted(others.length, "other file")} there, as ${others[0]}`,
      );
    }
  }

  finish(): void {
    const { out, folder } = this.#request;
    const { shared, own } = this.#share();
    const files = own.map(
      ({ path, options }) => [`${path}.${OPTIONS_FILE}`, asJson(options)] as const,
    );
    const [first] = files;
    if (folder === undefined) {
      writeWhole(files);
      return warn(`wrote ${own[0]!.path}; render it with the options in ${first![0]}`);
    }
    const path = join(out, OPTIONS_FILE);
    if (existsSync(path)) this.#warnOfOthers(path);
    writeWhole([[path, asJson(shared)], ...files]);
    const others = first ? `, but ${own.length} with those beside them, as ${first[0]}` : "";
    warn(
      `wrote ${counted(this.#written.length, "template")}; render them with the options in ${path}${others}`,
    );
  }
}
