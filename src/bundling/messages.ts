// The option `messages`: `format-with compile`, inside the bundler's process.
import { resolve } from "node:path";
import { invalidOption } from "../base/errors";
import { asText, expectObject } from "../base/expect";
import { compileCommand, compileOnce, watchAndCompile } from "../cli/compile";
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
  globals: "global",
  ignore: "ignore",
  encoding: "encoding",
  keepEmpty: "keep-empty",
  pseudo: "pseudo",
};

function toWords(options: MessagesOptions, root: string): string[] {
  const { folder, out, formatters, syntax, delimiters, aliases = {} } = options;
  const spelt: Readonly<Record<string, string | boolean | readonly string[] | undefined>> = {
    ...options,
    out: resolve(root, out),
    formatters: formatters && resolve(root, formatters),
    syntax: typeof syntax === "object" ? syntax.name : syntax,
    delimiters: delimiters?.join(" "),
    aliases: Object.entries(aliases).map((pair) => pair.join("=")),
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

export class Messages {
  readonly #options: MessagesOptions;
  #watching: AbortController | undefined;
  #lastReport = "";
  /** The bundler's, which the paths start at. */
  root = process.cwd();

  constructor(options: MessagesOptions) {
    requireKnown(expectObject(options, "messages"), ["folder", ...Object.keys(FLAGS)], "messages.");
    for (const name of ["folder", "out", "defaultLocale"] as const) {
      if (!asText(options[name])) invalidOption(`messages.${name}`, "given, as a string");
    }
    if (options.formatters && !asText(options.formatters)) {
      invalidOption("messages.formatters", "the path of a module that exports them");
    }
    this.#options = options;
  }

  get out(): string {
    return resolve(this.root, this.#options.out);
  }

  #arguments(...more: string[]): Arguments {
    return readArguments([...toWords(this.#options, this.root), ...more], compileCommand.help);
  }

  /** Throws where nothing could be written. */
  async compile(): Promise<void> {
    let report = "";
    const status = await compileOnce(
      this.#arguments(),
      this.out,
      undefined,
      (text) => (report = text),
    );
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
    watchAndCompile(this.#arguments("--watch"), this.out, signal, (report) =>
      this.#tell(report),
    ).catch((error: Error) => signal.aborted || warn(error.message));
  }

  /** In development, a broken message is only reported, since the next save may mend it. */
  async watch(): Promise<void> {
    if (this.#watching) return;
    this.follow();
    await this.compile().catch((error: Error) => warn(error.message));
  }

  stop(): void {
    this.#watching?.abort();
    this.#watching = undefined;
  }
}
