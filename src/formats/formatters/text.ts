// Formatters that rewrite a value's text.
import { quote, ValueFormatError } from "../../errors";
import { checkLimit } from "../../limits";
import { capitalize, capitalizeWords, toLower, toUpper } from "../../locale/casing";
import { isSimpleText } from "../../locale/graphemes";
import type { Call } from "../../parse/scanner";
import { hasOwn, isCollection, sizeOf } from "../../resolve/kinds";
import { suggest } from "../../suggest";
import { textOf } from "../apply-steps";
import { invalidFormat, spendSteps, type FormatRun, type FormatSettings } from "../context";
import { breaks, slug, url } from "./encode";
import { graphemesIn } from "./measure";
import type { FormattersOf } from "./table";

// Splitting and joining costs about this many list items a match.
const STEPS_PER_MATCH = 4;

function replace(value: unknown, { args }: Call, run: FormatRun): string {
  const [from = "", to = ""] = args;
  const { limits } = run.settings;
  const text = textOf(value, run);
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

function like(value: unknown, { args }: Call, run: FormatRun): string {
  const text = textOf(value, run);
  const sample = args[0]!;
  if (text.length > 2 * sample.length || shapeOf(text) !== shapeOf(sample)) {
    throw new ValueFormatError("invalid-value", `Expected text like ${quote(sample)}`);
  }
  return text;
}

function slice(value: unknown, { args }: Call, run: FormatRun): unknown {
  const [start, end] = args.map((argument) =>
    /^-?\d+$/.test(argument) ? +argument : invalidFormat(argument, "is no whole number"),
  );
  if (isCollection(value)) {
    spendSteps(run, sizeOf(value) ?? 0);
    return [...value].slice(start, end);
  }
  const text = textOf(value, run);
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

function title(value: unknown, _: Call, run: FormatRun): string {
  const text = textOf(value, run);
  spendSteps(run, text.length * STEPS_PER_TITLED_CHARACTER);
  return capitalizeWords(text, run.settings.locale.tag);
}

export const textFormatters: FormattersOf<"text"> = {
  upper: (value, _, run) => toUpper(textOf(value, run), run.settings.locale.tag),
  lower: (value, _, run) => toLower(textOf(value, run), run.settings.locale.tag),
  capitalize: (value, _, run) => capitalize(textOf(value, run), run.settings.locale.tag),
  trim: (value, _, run) => textOf(value, run).trim(),
  title,
  replace,
  slice,
  like,
  sub,
  match,
  url,
  slug,
  breaks,
};
