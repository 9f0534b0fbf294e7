// Formatters that rewrite a value's text.
import { quote, ValueFormatError } from "../../errors";
import { checkLimit } from "../../limits";
import { capitalize, toLower, toUpper } from "../../locale/casing";
import { spendSteps, type FormatContext, type FormatRun } from "../context";
import type { BuiltIn, FormatterFeature } from "../features";

// Splitting and joining costs about this many list items a match.
const STEPS_PER_MATCH = 4;

function replace(value: unknown, { format, args }: FormatContext, run: FormatRun): string {
  const [from, to] = args as [string, string];
  const { limits } = run.settings;
  const text = format(value);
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

function like(value: unknown, { format, args }: FormatContext): string {
  const text = format(value);
  const sample = args[0]!;
  if (text.length > 2 * sample.length || shapeOf(text) !== shapeOf(sample)) {
    throw new ValueFormatError("invalid-value", `Expected text like ${quote(sample)}`);
  }
  return text;
}

function rewriting(rewrite: (text: string, tag: string) => string): BuiltIn {
  return {
    least: 0,
    most: 0,
    apply: (value, { format, locale }) => rewrite(format(value), locale),
  };
}

export const textFeature: FormatterFeature<"text"> = {
  name: "text",
  formatters: {
    upper: /* @__PURE__ */ rewriting(toUpper),
    lower: /* @__PURE__ */ rewriting(toLower),
    capitalize: /* @__PURE__ */ rewriting(capitalize),
    trim: /* @__PURE__ */ rewriting((text) => text.trim()),
    replace: { least: 2, most: 2, apply: replace },
    like: { least: 1, most: 1, apply: like },
  },
};
