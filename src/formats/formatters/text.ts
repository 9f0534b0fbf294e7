// Formatters that rewrite a value's text.
import { quote, ValueFormatError } from "../../errors";
import { checkLimit } from "../../limits";
import { capitalize, capitalizeWords, toLower, toUpper } from "../../locale/casing";
import { isSimpleText } from "../../locale/graphemes";
import type { Call } from "../../parse/scanner";
import { hasOwn, isCollection, sizeOf } from "../../resolve/kinds";
import { suggest } from "../../suggest";
import { textOf } from "../apply-steps";
import {
  invalidFormat,
  spendSteps,
  type Convert,
  type FormatRun,
  type FormatSettings,
  type StepRun,
} from "../context";
import { rewrite } from "./convert";
import { breaks, slug, url } from "./encode";
import { graphemesIn } from "./measure";
import type { FormattersOf } from "./table";

// Splitting and joining costs about this many list items a match.
const STEPS_PER_MATCH = 4;

export function replace(text: string, args: readonly string[], run: StepRun): string {
  const [from = "", to = ""] = args;
  const { limits } = run.settings;
  if (!from) return text;
  // The cost is known before the text is built, so a chain that doubles it stops early.
  const pieces = text.split(from, Math.min(limits.steps / STEPS_PER_MATCH + 2, 2 ** 31));
  const matches = pieces.length - 1;
  spendSteps(run, matches * STEPS_PER_MATCH);
  checkLimit(limits, "output", text.length + matches * (to.length - from.length));
  return pieces.join(to);
}

/** Text with each letter and digit replaced by one of its class. */
function shapeOf(text: string): string {
  return text
    .replace(/\p{Lu}/gu, "A")
    .replace(/\p{Ll}/gu, "a")
    .replace(/\d/g, "0");
}

export function like(text: string, args: readonly string[]): string {
  const sample = args[0]!;
  if (text.length > 2 * sample.length || shapeOf(text) !== shapeOf(sample)) {
    throw new ValueFormatError("invalid-value", `Expected text like ${quote(sample)}`);
  }
  return text;
}

/** Cuts a list's items, or the text that `print` gives for any other value. */
export function slice(
  value: unknown,
  args: readonly string[],
  run: StepRun,
  print: (value: unknown) => string,
): unknown {
  const [start, end] = args.map((argument) =>
    /^-?\d+$/.test(argument) ? +argument : invalidFormat(argument, "is no whole number"),
  );
  if (isCollection(value)) {
    spendSteps(run, sizeOf(value) ?? 0);
    return [...value].slice(start, end);
  }
  const text = print(value);
  if (isSimpleText(text)) return text.slice(start, end);
  return [...graphemesIn(text, run)].slice(start, end).join("");
}

function patternNamed(name: string, { patterns = {} }: FormatSettings): RegExp {
  if (hasOwn(patterns, name)) return patterns[name]!;
  return invalidFormat(
    name,
    `is not in the option patterns${suggest(name, Object.keys(patterns))}`,
  );
}

/** The replacement is text, so a `$` in it is itself. */
function sub(value: unknown, { args }: Call, run: FormatRun): string {
  const [name = "", to = ""] = args;
  const { source, flags } = patternNamed(name, run.settings);
  let added = 0;
  return textOf(value, run).replace(new RegExp(source, `${flags}g`), () => {
    spendSteps(run, STEPS_PER_MATCH);
    checkLimit(run.settings.limits, "output", (added += to.length));
    return to;
  });
}

function match(value: unknown, { args }: Call, run: FormatRun): string {
  const { source, flags } = patternNamed(args[0]!, run.settings);
  const text = textOf(value, run);
  spendSteps(run, STEPS_PER_MATCH + (text.length >> 5));
  // Under the flag m, ^ and $ would settle for one line.
  if (new RegExp(`(?:${source})(?![\\s\\S])`, `${flags}y`).test(text)) return text;
  throw new ValueFormatError(
    "invalid-value",
    `Expected text that matches the pattern ${quote(args[0]!)}`,
  );
}

// Each word is a call of its own.
const STEPS_PER_TITLED_CHARACTER = 4;

export function title(text: string, _: readonly string[], run: StepRun): string {
  spendSteps(run, text.length * STEPS_PER_TITLED_CHARACTER);
  return capitalizeWords(text, run.settings.locale.tag);
}

export const upper: Convert<string> = (text, _, run) => toUpper(text, run.settings.locale.tag);
export const lower: Convert<string> = (text, _, run) => toLower(text, run.settings.locale.tag);
export const capitalized: Convert<string> = (text, _, run) =>
  capitalize(text, run.settings.locale.tag);
export const trim: Convert<string> = (text) => text.trim();

export const textFormatters: FormattersOf<"text"> = {
  upper: (...given) => rewrite(...given, upper),
  lower: (...given) => rewrite(...given, lower),
  capitalize: (...given) => rewrite(...given, capitalized),
  trim: (...given) => rewrite(...given, trim),
  title: (...given) => rewrite(...given, title),
  replace: (...given) => rewrite(...given, replace),
  slice: (value, { args }, run) => slice(value, args, run, (each) => textOf(each, run)),
  like: (...given) => rewrite(...given, like),
  sub,
  match,
  url: (...given) => rewrite(...given, url),
  slug: (...given) => rewrite(...given, slug),
  breaks,
};
