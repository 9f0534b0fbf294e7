// The built-in formatting: any value, with or without a .NET pattern, to text.
import { checkLimit } from "../limits";
import { isDate, isObject } from "../resolve/kinds";
import { formatSymbol } from "../resolve/symbols";
import { isNumeric, type Numeric } from "../values/decimal";
import { asNumber, isGuid, readValue } from "../values/read-value";
import { unprintable } from "../values/value-errors";
import { spendSteps, type FormatContext, type FormatRun } from "./context";
import { need } from "./features";
import { patternOf, type Pattern } from "./pattern";
import { printNumber } from "./plain-number";

/** A value that formats itself, like .NET's `IFormattable`. Return `undefined` to pass. */
export interface Formattable {
  [formatSymbol](format: string, context: FormatContext): unknown;
}

/** `format` here skips the value's own method, so that the method can fall back on it. */
export function contextFor(
  run: FormatRun,
  args: readonly string[] = [],
  self?: unknown,
): FormatContext {
  return {
    args,
    locale: run.settings.locale.tag,
    timeZone: run.settings.timeZone,
    format: (value: unknown, text?: string): string =>
      (value === self ? formatBuiltIn : formatValue)(
        value,
        text ? patternOf(text) : undefined,
        run,
      ),
  };
}

/** What the value's own method makes of the format; undefined if it has none, or passes. */
export function formatItself(value: unknown, format: string, run: FormatRun): unknown {
  const method = isObject(value) && (value as Partial<Formattable>)[formatSymbol];
  return typeof method === "function"
    ? method.call(value, format, contextFor(run, [], value))
    : undefined;
}

/** The number that a value is, or that it formats itself as. */
export function numberIn(value: unknown, run: FormatRun): Numeric | undefined {
  return asNumber(formatItself(value, "", run) ?? value);
}

export function joinItems(
  items: Iterable<unknown>,
  run: FormatRun,
  depth: number,
  write: (item: unknown) => string,
): string {
  const { limits } = run.settings;
  checkLimit(limits, "nesting", depth);
  const texts: string[] = [];
  let length = 0;
  for (const item of items) {
    spendSteps(run, 1);
    const text = write(item);
    checkLimit(limits, "output", (length += text.length));
    texts.push(text);
  }
  return texts.join(", ");
}

function formatNumeric(value: Numeric, pattern: Pattern, { settings }: FormatRun): string {
  return need("numbers", pattern.text, settings).format(value, pattern, settings);
}

function formatText(text: string, pattern: Pattern, run: FormatRun): string {
  const { settings } = run;
  if (pattern.showsNumber && isNumeric(text)) return formatNumeric(text, pattern, run);
  if (isGuidFormat(pattern.text) && isGuid(text)) {
    return need("numbers", pattern.text, settings).formatGuid(text, pattern.text);
  }
  if (!pattern.showsDate || !/\d/.test(text)) return text;
  return need("dates", pattern.text, settings).format(text, pattern, run) ?? text;
}

export function isGuidFormat(format: string): boolean {
  return /^[ndbpx]$/i.test(format);
}

function formatBuiltIn(
  value: unknown,
  pattern: Pattern | undefined,
  run: FormatRun,
  depth: number = 0,
): string {
  const plain = readValue(value);
  if (typeof plain === "string") return pattern ? formatText(plain, pattern, run) : plain;
  if (typeof plain === "number" || typeof plain === "bigint") {
    return pattern ? formatNumeric(plain, pattern, run) : printNumber(plain, run.settings.locale);
  }
  if (plain === undefined) unprintable(value);
  if (!isObject(plain)) return `${plain ?? ""}`;
  if (isDate(plain)) {
    const shown = pattern ?? patternOf("G");
    return need("dates", shown.text, run.settings).format(plain, shown, run)!;
  }
  return joinItems(plain, run, depth + 1, (item) => formatValue(item, pattern, run, depth + 1));
}

export function formatValue(
  value: unknown,
  pattern: Pattern | undefined,
  run: FormatRun,
  depth: number = 0,
): string {
  const own = formatItself(value, pattern?.text ?? "", run);
  return own === undefined
    ? formatBuiltIn(value, pattern, run, depth)
    : formatBuiltIn(own, undefined, run, depth);
}
