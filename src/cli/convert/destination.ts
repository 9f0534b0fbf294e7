// Where `convert --out` writes: each template under its old name, and the options to render it with.
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import type { Converted } from "../../convert/types";
import { isFolder } from "../../files/list-files";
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
  readonly replaces: boolean;
}

export class Destination {
  readonly #request: Request;
  readonly #written: { readonly path: string; readonly options: Options }[] = [];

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

  /** A folder's templates share their options, but for those that escape nothing where others do. */
  finish(): void {
    const { out, folder } = this.#request;
    const usual = (this.#written.find(({ options }) => options.escape) ?? this.#written[0]!)
      .options;
    const needsOwn = ({ path, options }: { path: string; options: Options }): boolean =>
      folder === undefined ||
      options.escape !== usual.escape ||
      existsSync(`${path}.${OPTIONS_FILE}`);
    const own = this.#written
      .filter(needsOwn)
      .map(({ path, options }) => [`${path}.${OPTIONS_FILE}`, asJson(options)] as const);
    if (folder === undefined) {
      writeWhole(own);
      return warn(`wrote ${this.#written[0]!.path}; render it with the options in ${own[0]![0]}`);
    }
    const shared = join(out, OPTIONS_FILE);
    const included = this.#written.flatMap(({ options }) =>
      Object.entries(options.templates ?? {}),
    );
    const templates = included.length ? Object.fromEntries(included) : undefined;
    writeWhole([[shared, asJson({ ...usual, templates })], ...own]);
    const others = own[0] ? `, but ${own.length} with those beside them, as ${own[0][0]}` : "";
    warn(
      `wrote ${counted(this.#written.length, "template")}; render them with the options in ${shared}${others}`,
    );
  }
}
