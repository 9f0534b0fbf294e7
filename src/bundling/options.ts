// The plug-in's options, checked.
import { expectBoolean, expectObject, unknownOption } from "../base/expect";
import { suggest } from "../base/suggest";
import { fullSettings } from "../options/defaults";
import type { CatalogueOptions, Options, Widened } from "../options/options";
import { toSettings } from "../options/to-settings";

type Patterns = string | RegExp | readonly (string | RegExp)[];

/** The flags of `format-with compile`, as options. Paths start at the bundler's root. */
export interface MessagesOptions extends Pick<
  Widened<Options>,
  "delimiters" | "doubling" | "trimBlocks" | "onMalformed" | "ignoreCase" | "strict" | "isolate"
> {
  readonly folder: string;
  readonly out: string;
  readonly defaultLocale: string;
  readonly syntax?: "icu" | "i18next" | (string & {}) | Options["syntax"];
  readonly escape?: string | undefined;
  /** The path of a module that exports your formatters. */
  readonly formatters?: string | undefined;
  readonly files?: string | readonly string[] | undefined;
  readonly aliases?: Readonly<Record<string, string>> | undefined;
  readonly fallbacks?: CatalogueOptions["fallbacks"];
  readonly formats?: CatalogueOptions["formats"];
  /** The names of the values that your code gives to every message. */
  readonly globals?: readonly string[] | undefined;
  /** The codes of problems to leave out. */
  readonly ignore?: readonly string[] | undefined;
  readonly encoding?: string | undefined;
  readonly keepEmpty?: boolean | undefined;
  readonly pseudo?: boolean | undefined;
}

export interface PluginOptions {
  /** What the program gives `setDefaults`. Its locale, zone, currency and `now` may differ. */
  readonly defaults?: Widened<Options> | undefined;
  /** With `false`, `format-with/register` brings no engine, and a call that cannot be compiled fails the build. */
  readonly engine?: boolean | undefined;
  /** Runs `format-with compile` at each build. */
  readonly messages?: MessagesOptions | undefined;
  /** The files to read, as globs or regular expressions. Default: all. */
  readonly include?: Patterns | undefined;
  /** Default: those in `node_modules`, unless `include` names that folder. */
  readonly exclude?: Patterns | undefined;
}

export function requireKnown(given: object, known: readonly string[], prefix: string = ""): void {
  for (const name of Object.keys(given)) {
    if (!known.includes(name)) unknownOption(prefix + name, suggest(name, known));
  }
}

export interface CheckedOptions {
  readonly defaults: Widened<Options>;
  readonly engine: boolean;
  readonly messages: MessagesOptions | undefined;
  readonly include: (string | RegExp)[];
  readonly exclude: (string | RegExp)[];
}

export function checkOptions(given: PluginOptions = {}): CheckedOptions {
  requireKnown(expectObject(given, "options"), [
    "defaults",
    "engine",
    "messages",
    "include",
    "exclude",
  ]);
  const { defaults = {}, engine = true, messages } = given;
  toSettings(expectObject(defaults, "defaults"), fullSettings);
  const include = [given.include ?? []].flat();
  const usual = include.some((each) => `${each}`.includes("node_modules"))
    ? []
    : /[\\/]node_modules[\\/]/;
  return {
    defaults,
    engine: expectBoolean(engine, "engine"),
    messages: messages && expectObject(messages, "messages"),
    include,
    exclude: [given.exclude ?? usual].flat(),
  };
}
