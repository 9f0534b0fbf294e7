// The option `messages`: `format-with compile`, inside the bundler's process.
import { resolve } from "node:path";
import { invalidOption } from "../base/errors";
import { asText, expectObject } from "../base/expect";
import { compileCommand, compileOnce, watchInputs, type WriteModules } from "../cli/compile";
import { warn } from "../cli/output";
import { readArguments, type Arguments } from "../cli/usage";
import { requireKnown, type MessagesOptions } from "./options";

const FLAGS: Readonly<Record<Exclude<keyof MessagesOptions, "folder">, string>> = {
  out: "out",
  defaultLocale: "default-locale",
  syntax: "syntax",
  delimiters: "delimiters",
  doubling: "doubling",
  trimBlocks: "trim-blocks",
  onMalformed: "on-malformed",
  ignoreCase: "ignore-case",
  strict: "strict-values",
  isolate: "isolate",
  escape: "escape",
  formatters: "formatters",
  files: "files",
  aliases: "alias",
  fallbacks: "fallback",
  formats: "formats",
  globals: "global",
  ignore: "ignore",
  encoding: "encoding",
  keepEmpty: "keep-empty",
  pseudo: "pseudo",
};

function toWords(options: MessagesOptions, root: string): string[] {
  const {
    folder,
    out,
    formatters,
    syntax,
    delimiters,
    aliases = {},
    fallbacks = {},
    formats,
  } = options;
  const spelt: Readonly<Record<string, string | boolean | readonly string[] | undefined>> = {
    ...options,
    out: resolve(root, out),
    formatters: formatters && resolve(root, formatters),
    syntax: typeof syntax === "object" ? syntax.name : syntax,
    delimiters: delimiters?.join(" "),
    aliases: Object.entries(aliases).map((pair) => pair.join("=")),
    fallbacks: Object.entries(fallbacks).flatMap(([locale, tags]) =>
      [tags].flat().map((tag) => `${locale}=${tag}`),
    ),
    formats: formats && JSON.stringify(expectObject(formats, "formats")),
  };
  const flags = Object.entries(FLAGS).flatMap(([name, flag]) =>
    [spelt[name] ?? []]
      .flat()
      .flatMap((value) =>
        value === false ? [] : value === true ? `--${flag}` : `--${flag}=${value}`,
      ),
  );
  return [resolve(root, folder), ...flags];
}

/** `prefix` stands before each name in an error, and `others` are the names that the caller takes too. */
export function checkMessagesOptions(
  options: MessagesOptions,
  prefix: string,
  others: readonly string[] = [],
): MessagesOptions {
  requireKnown(options, ["folder", ...Object.keys(FLAGS), ...others], prefix);
  for (const name of ["folder", "out", "defaultLocale"] as const) {
    if (!asText(options[name])) invalidOption(prefix + name, "given, as a string");
  }
  if (options.formatters && !asText(options.formatters)) {
    invalidOption(`${prefix}formatters`, "the path of a module that exports them");
  }
  return options;
}

export class Messages {
  readonly #options: MessagesOptions;
  readonly #writeModules: WriteModules | undefined;
  #watching: AbortController | undefined;
  #lastReport = "";
  /** The bundler's, which the paths start at. */
  root = process.cwd();

  constructor(options: MessagesOptions, writeModules?: WriteModules) {
    this.#options = options;
    this.#writeModules = writeModules;
  }

  get out(): string {
    return resolve(this.root, this.#options.out);
  }

  #arguments(...more: string[]): Arguments {
    return readArguments([...toWords(this.#options, this.root), ...more], compileCommand.help);
  }

  /** Throws where nothing could be written. */
  compile(): void {
    let report = "";
    const status = compileOnce(this.#arguments(), this.out, {
      tell: (text) => (report = text),
      writeModules: this.#writeModules,
    });
    if (status) throw new Error(`The messages in ${this.#options.folder} have errors:\n${report}`);
    this.#tell(report);
  }

  /** A rebuild repeats no report. */
  #tell(report: string): void {
    if (report !== this.#lastReport) process.stderr.write(report);
    this.#lastReport = report;
  }

  /** From now on the modules are written again on each change, which the bundler sees as it sees any edit. */
  follow(): void {
    if (this.#watching) return;
    const { signal } = (this.#watching = new AbortController());
    const args = this.#arguments("--watch");
    const hooks = {
      tell: (report: string) => this.#tell(report),
      writeModules: this.#writeModules,
    };
    watchInputs(
      args,
      (findEmptied) => compileOnce(args, this.out, hooks, findEmptied),
      signal,
    ).catch((error: Error) => signal.aborted || warn(error.message));
  }

  /** In development, a broken message is only reported, since the next save may mend it. */
  watch(): void {
    if (this.#watching) return;
    this.follow();
    try {
      this.compile();
    } catch (error) {
      warn((error as Error).message);
    }
  }

  stop(): void {
    this.#watching?.abort();
    this.#watching = undefined;
  }
}
