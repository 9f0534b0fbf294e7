// A value and a format's steps in, text out: the hooks, the named formatters and .NET's formats.
import { checkLimit } from "../limits";
import { isDate, isObject } from "../resolve/kinds";
import { formatSymbol } from "../resolve/symbols";
import type { Call } from "../syntax/scanner";
import type { Numeric } from "../values/decimal";
import { formatMethodOf, readValue, type Plain } from "../values/read-value";
import { isCall, splitChain, unknownFormat } from "./chain";
import { spendSteps, type FormatContext, type FormatRun } from "./context";
import { featureOfValue, need } from "./features";
import { builtInNamed, isUsersFormatter, owners, takesNull } from "./formatters";
import { patternOf, type Pattern } from "./pattern";
import { joinItems, printPlain } from "./print";

/** A value that formats itself, like .NET's `IFormattable`. Return `undefined` to pass. */
export interface Formattable {
  [formatSymbol](format: string, context: FormatContext): unknown;
}

/** `format` here skips the own method of `self`, so that the method can fall back on it. */
export function contextFor(
  run: FormatRun,
  args: readonly string[] = [],
  self?: unknown,
): FormatContext {
  return {
    args,
    locale: run.settings.locale.tag,
    timeZone: run.settings.timeZone,
    format: (value: unknown, text: string = ""): string =>
      formatForUser(value, text, run, value === self),
  };
}

/** Built-in names come first, so that a user's formatter can wrap the one that it hides. */
function formatForUser(value: unknown, format: string, run: FormatRun, isSelf: boolean): string {
  const chain = format ? splitChain(format, run.settings) : undefined;
  if (!chain || chain.only) return (isSelf ? formatBuiltIn : formatValue)(value, chain?.only, run);
  let result = (isSelf ? readValue(value) : value) ?? null;
  for (const step of chain.steps) {
    result =
      (isCall(step) ? callFormatter(step, result, run, true) : applyPattern(result, step, run)) ??
      null;
  }
  return formatValue(result, undefined, run);
}

/** What the value's own method makes of the format; undefined if it has none, or passes. */
export function formatItself(value: unknown, format: string, run: FormatRun): unknown {
  return formatMethodOf(value)?.call(value, format, contextFor(run, [], value));
}

// Past this length, each two characters of a pattern cost a step.
const ORDINARY_PATTERN = 48;

/** Hands the value to the feature that its shape calls for. Undefined where the pattern does not apply. */
function formatByFeature(
  value: unknown,
  plain: Plain | undefined,
  pattern: Pattern,
  run: FormatRun,
): string | undefined {
  const { settings } = run;
  const { length } = pattern.text;
  if (length > ORDINARY_PATTERN) spendSteps(run, (length - ORDINARY_PATTERN) / 2);
  const name = featureOfValue(plain);
  if (name === "numbers") {
    return need(name, pattern.text, settings).format(plain as Numeric, value, pattern, run);
  }
  if (name === "dates" && !isObject(value) && !(typeof plain === "string" && /^-*\d/.test(plain))) {
    return undefined;
  }
  // Either of the two can tell which one the value is for.
  const { dates, durations } = settings.features;
  return need(dates ? "dates" : durations ? "durations" : name, pattern.text, settings).format(
    value,
    pattern,
    run,
  );
}

function formatBuiltIn(
  value: unknown,
  pattern: Pattern | undefined,
  run: FormatRun,
  depth: number = 1,
): string {
  const plain = readValue(value);
  if (isDate(plain)) pattern ??= patternOf("G");
  else if (isObject(plain)) {
    return joinItems(plain, run, depth, (item) => formatValue(item, pattern, run, depth + 1));
  }
  return (
    (pattern && formatByFeature(value, plain, pattern, run)) ??
    printPlain(value, plain, run.settings.locale)
  );
}

export function formatValue(
  value: unknown,
  pattern: Pattern | undefined,
  run: FormatRun,
  depth: number = 1,
): string {
  const own = formatItself(value, pattern?.text ?? "", run);
  return own === undefined
    ? formatBuiltIn(value, pattern, run, depth)
    : formatBuiltIn(own, undefined, run, depth);
}

export function applyPattern(value: unknown, pattern: Pattern, run: FormatRun): unknown {
  if (!pattern.word) return formatValue(value, pattern, run);
  const own = formatItself(value, pattern.text, run);
  if (own !== undefined) return own;
  // A handler saw the format, so its text has already taken it into account.
  if (run.hasHandler && typeof value === "string") return value;
  throw unknownFormat(pattern, run.settings);
}

export function callFormatter(
  call: Call,
  value: unknown,
  run: FormatRun,
  prefersBuiltIn?: boolean,
): unknown {
  const { name, args } = call;
  const { settings } = run;
  if (value === null && !takesNull(name)) return null;
  spendSteps(run, 1);
  const context = contextFor(run, args);
  const isUsers = isUsersFormatter(name, settings) && !(prefersBuiltIn && owners.has(name));
  const result = isUsers
    ? settings.formatters![name]!(value, context)
    : builtInNamed(name, settings).apply(value, context, run, call);
  if (typeof result === "string") {
    checkLimit(settings.limits, "output", (run.characters += result.length));
  }
  return result ?? null;
}
