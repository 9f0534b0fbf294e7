// Formatters that rewrite a value's text.
import { quote, ValueFormatError } from "../../base/errors";
import { withFacts } from "../../base/facts";
import { checkLimit } from "../../base/limits";
import { capitalizeFirst, capitalizeWords, toLower, toUpper } from "../../locale/casing";
import { isSimpleText } from "../../locale/graphemes";
import { hasOwn, isCollection, sizeOf } from "../../resolve/kinds";
import { refuseValue } from "../../values/value-errors";
import { invalidFormat, spendSteps, type StepRun } from "../context";
import { breaks, slug, url } from "./encode";
import { graphemesIn } from "./measure";
import type { BuiltInFor, FormattersOf } from "./types";

// Splitting and joining costs about this many list items a match.
const STEPS_PER_MATCH = 4;

export function splitAt(text: string, separator: string, run: StepRun): string[] {
  const most = Math.min(run.settings.limits.steps / STEPS_PER_MATCH + 2, 2 ** 31);
  const pieces = text.split(separator, most);
  spendSteps(run, (pieces.length - 1) * STEPS_PER_MATCH);
  return pieces;
}

export const replace: BuiltInFor<"replace"> =
  ([from = "", to = ""], run) =>
  (text) => {
    const { limits } = run.settings;
    if (!from) return text;
    // The cost is known before the text is built, so a chain that doubles it stops early.
    const pieces = splitAt(text, from, run);
    checkLimit(limits, "output", text.length + (pieces.length - 1) * (to.length - from.length));
    return pieces.join(to);
  };

/** Text with each letter and digit replaced by one of its class. */
function shapeOf(text: string): string {
  return text
    .replace(/\p{Lu}/gu, "A")
    .replace(/\p{Ll}/gu, "a")
    .replace(/\d/g, "0");
}

export const like: BuiltInFor<"like"> =
  ([sample = ""]) =>
  (text) => {
    if (text.length <= 2 * sample.length && shapeOf(text) === shapeOf(sample)) return text;
    refuseValue(`Expected text like ${quote(sample)}`);
  };

/** Cuts a list's items, or the text of any other value. */
export const slice: BuiltInFor<"slice"> = (args, run) => {
  const [start, end] = args.map((argument) =>
    /^-?\d+$/.test(argument) ? +argument : invalidFormat(argument, "is no whole number"),
  );
  return (value) => {
    if (isCollection(value)) {
      spendSteps(run, sizeOf(value) ?? 0);
      return [...value].slice(start, end);
    }
    const text = run.values.textOf(value, run);
    if (isSimpleText(text)) return text.slice(start, end);
    return [...graphemesIn(text, run)].slice(start, end).join("");
  };
};

function patternNamed(name: string, { settings: { patterns = {}, rows } }: StepRun): RegExp {
  if (hasOwn(patterns, name)) return patterns[name]!;
  const lead = `Format ${quote(name)} is not in the option patterns`;
  const { text = lead, about } = rows?.guesses?.suggesting(lead, name, Object.keys(patterns)) ?? {};
  throw withFacts(new ValueFormatError("invalid-format", text), { about });
}

/** The replacement is text, so a `$` in it is itself. */
export const sub: BuiltInFor<"sub"> = ([name = "", to = ""], run) => {
  const { source, flags } = patternNamed(name, run);
  let added = 0;
  return (text) =>
    text.replace(new RegExp(source, `${flags}g`), () => {
      spendSteps(run, STEPS_PER_MATCH);
      checkLimit(run.settings.limits, "output", (added += to.length));
      return to;
    });
};

export const match: BuiltInFor<"match"> = ([name = ""], run) => {
  const { source, flags } = patternNamed(name, run);
  return (text) => {
    spendSteps(run, STEPS_PER_MATCH + (text.length >> 5));
    // Under the flag m, ^ and $ would settle for one line.
    if (new RegExp(`(?:${source})(?![\\s\\S])`, `${flags}y`).test(text)) return text;
    const message = `Expected text that matches the pattern ${quote(name)}`;
    refuseValue(message);
  };
};

// Each word is a call of its own.
const STEPS_PER_TITLED_CHARACTER = 4;

export const title: BuiltInFor<"title"> = (_, run) => (text) => {
  spendSteps(run, text.length * STEPS_PER_TITLED_CHARACTER);
  return capitalizeWords(text, run.settings.locale.tag);
};

export const upper: BuiltInFor<"upper"> = (_, run) => (text) =>
  toUpper(text, run.settings.locale.tag);
export const lower: BuiltInFor<"lower"> = (_, run) => (text) =>
  toLower(text, run.settings.locale.tag);
export const capitalize: BuiltInFor<"capitalize"> = (_, run) => (text) =>
  capitalizeFirst(text, run.settings.locale.tag);
export const trim: BuiltInFor<"trim"> = () => (text) => text.trim();

// prettier-ignore
export const textFormatters: FormattersOf<"text"> = {
  upper, lower, capitalize, title, trim, replace, slice, like, sub, match, url, slug, breaks,
};
