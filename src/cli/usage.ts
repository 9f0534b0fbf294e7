// Reading the command line: the flags that commands share, and wrong usage.
import { parseArgs, type ParseArgsConfig } from "node:util";
import { quote } from "../base/errors";
import { suggest } from "../base/suggest";
import { checkEncoding, type Decoding } from "../files/decode";
import type { Options } from "../options/options";
import { ESCAPE_NAMES } from "../render/escapes";
import { syntaxNamed } from "../syntaxes/table";
import { warn } from "./output";

/** Wrong usage, which exits with 2. */
export class UsageError extends Error {}

/** An error in the input that is already worded for the user, which exits with 1. */
export class InputError extends Error {}

type Flags = NonNullable<ParseArgsConfig["options"]>;

export interface Arguments {
  readonly positionals: readonly string[];
  text(flag: string): string | undefined;
  list(flag: string): string[];
  has(flag: string): boolean;
}

export interface Command {
  /** Its lines that start with a flag also declare that flag, so the two cannot disagree. */
  readonly help: string;
  /** Gives the exit code. */
  run(args: Arguments): Promise<number>;
}

export const SYNTAX_HELP = `  --syntax NAME          icu or i18next, in place of our own
  --delimiters PAIR      '{}', or two strings with a space between: '\${ }' (default '<>')
  --doubling opener      a closer outside a placeholder is plain text
  --trim-blocks          drop the lines that hold only blocks' syntax and comments
  --on-malformed keep    leave what is no well-formed placeholder as text
  --ignore-case          match in any letter case
  --encoding NAME        of files that do not declare theirs (default UTF-8, then windows-1252)`;

export const FORMAT_HELP = `  --locale TAG           for numbers and dates (default en-US)
  --time-zone NAME       an IANA name, UTC or +05:30 (default: this computer's)
  --currency CODE        for the C format (default: that of the locale's region)
  --escape KIND          ${ESCAPE_NAMES.join(", ")}
${SYNTAX_HELP}`;

/** A flag takes a value where its line of help shows one. */
function flagsIn(help: string): Flags {
  const flags: Flags = { help: { type: "boolean", short: "h" } };
  for (const [line, name, value] of help.matchAll(/^ {2}--([a-z-]+)( \S)?.*/gm)) {
    flags[name!] = { type: value ? "string" : "boolean", multiple: line.endsWith("repeated") };
  }
  return flags;
}

export function readArguments(args: string[], help: string): Arguments {
  const options = flagsIn(help);
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    return {
      positionals,
      text: (flag) => values[flag] as string | undefined,
      list: (flag) => (values[flag] ?? []) as string[],
      has: (flag) => values[flag] !== undefined,
    };
  } catch (cause) {
    const { message } = cause as Error;
    const unknown = /^Unknown option '(.*?)'/.exec(message)?.[1];
    const hint = unknown?.startsWith("--")
      ? suggest(
          unknown,
          Object.keys(options).map((flag) => `--${flag}`),
        )
      : "; a template that starts with - goes after --";
    throw new UsageError(unknown ? `Unknown option ${quote(unknown)}${hint}` : message, { cause });
  }
}

export function choice<const Value extends string>(
  args: Arguments,
  flag: string,
  values: readonly Value[],
): Value | undefined {
  const value = args.text(flag) as Value | undefined;
  if (value === undefined || values.includes(value)) return value;
  throw new UsageError(`--${flag} must be one of ${values.map(quote).join(", ")}`);
}

/** A repeated flag that takes NAME=VALUE. */
export function pairsOf(args: Arguments, flag: string, shape: string): [string, string][] {
  return args.list(flag).map((pair): [string, string] => {
    const at = pair.indexOf("=");
    if (at < 1) throw new UsageError(`--${flag} takes ${shape}, not ${quote(pair)}`);
    return [pair.slice(0, at), pair.slice(at + 1)];
  });
}

function readDelimiters(pair: string): string[] {
  const words = pair.trim().split(/\s+/);
  const characters = [...pair.trim()];
  if (words.length === 2) return words;
  const half = characters.length / 2;
  if (
    words.length === 1 &&
    (half === 1 || (/^(.)\1+(.)\2+$/u.test(pair) && Number.isInteger(half)))
  ) {
    return [characters.slice(0, half).join(""), characters.slice(half).join("")];
  }
  throw new UsageError(
    "--delimiters takes two characters, as in '{}', or two strings with a space between, as in '${ }'",
  );
}

export function toOptions(args: Arguments): Options {
  const delimiters = args.text("delimiters");
  return {
    delimiters: delimiters === undefined ? undefined : readDelimiters(delimiters),
    syntax: syntaxNamed(choice(args, "syntax", ["icu", "i18next"])),
    doubling: choice(args, "doubling", ["both", "opener"]),
    trimBlocks: args.has("trim-blocks"),
    onMissing: choice(args, "on-missing", ["throw", "keep", "empty"]),
    onMalformed: choice(args, "on-malformed", ["throw", "keep"]),
    escape: choice(args, "escape", ESCAPE_NAMES),
    ignoreCase: args.has("ignore-case"),
    locale: args.text("locale"),
    timeZone: args.text("time-zone"),
    currency: args.text("currency"),
  };
}

export function decodingOf(
  args: Arguments,
  report: Decoding["report"] = ({ message }) => warn(message),
): Decoding {
  const encoding = args.text("encoding");
  checkEncoding(encoding);
  return { encoding, report };
}
