// How much of a value its format shows, which is all that a log may hold of it.
import type { FormatRules } from "../formats/context";
import type { Signatures } from "../formats/formatters/table";
import type { Pattern } from "../formats/pattern";
import { isCall, rowOf, type CallStep, type Chain, type Step } from "../formats/step";
import { isLibraryTime } from "../formats/strict";
import type { PlaceholderNode } from "../parse/nodes";
import { isCollection, isDate, isObject } from "../resolve/kinds";
import { isUsersStep } from "../syntaxes/intl-steps";
import { fromLibraryTime, handOver } from "../values/hand-over";
import { formatMethodOf, isNumber, ownText } from "../values/read-value";

/** The year, the month, and the day of the month. */
const DAY_FIELDS = [/y/, /M/, /(?<!d)dd?(?!d)/];

/** Whether it shows only a part of the day, as `yyyy` does of a birth date, or nothing of the value, as `"***"` does. */
function patternHides({ text, isStandard, showsDate, showsDuration, unquoted }: Pattern): boolean {
  if (isStandard) return /^[my]$/i.test(text);
  if (showsDuration && /[hms]/.test(unquoted)) return false;
  if (!showsDate) return !/[0#]/.test(unquoted);
  return /[yMd]/.test(unquoted) && !DAY_FIELDS.every((field) => field.test(unquoted));
}

/** The formatters whose result shows all of the value. Any other is taken to hide some, which is the safe mistake. */
// prettier-ignore
const SHOWING: ReadonlySet<string> = /* @__PURE__ */ new Set<keyof Signatures>([
  "default", "or", "plus", "minus", "times", "divide", "round", "decimals", "epoch", "zone", "assume", "iso",
  "duration", "words", "clock", "upper", "lower", "capitalize", "title", "trim", "like", "match", "url", "breaks",
  "currency", "money", "compact", "unit", "bytes", "relative", "date", "time", "sort", "reverse", "split", "json",
]);

function hides(step: Step): boolean {
  return isCall(step) ? !step.row || !SHOWING.has(step.name) : patternHides(step);
}

/** Whether the text that a format wrote shows all of this value. */
export type ShowsAll = (value: unknown, text: string) => boolean;

export function bindShowsAll(
  node: PlaceholderNode,
  { steps }: Chain,
  rules: FormatRules,
): ShowsAll {
  if (node.steps?.some((step) => isUsersStep(step, rules))) return () => false;
  const hiding = steps.filter(hides);
  if (!hiding.length) return () => true;
  if (hiding.some((step) => rowOf(step)?.feature !== "columns")) return () => false;
  // A column hides only what does not fit, and never cuts a number that a format has written.
  const isFormatted = !isCall(steps[0]!) && hiding.every((step) => rowOf(step)?.effect === "pads");
  return (value, text) =>
    (isFormatted && isNumber(value)) || (!isObject(value) && text.includes(String(value)));
}

/** Whether an argument may be what its step takes out of the text, as the first of `replace(<token>, "***")` is. */
export function mayBeSecret({ row }: CallStep, parameter: unknown): boolean {
  return !row || ["text", "separator", "operand", "date"].some((each) => each === parameter);
}

/** A value as a log may hold it. An object gives only its own text. Undefined for one that formats itself, or has no text. */
export function toRaw(value: unknown = null): unknown {
  if (!isObject(value)) return value;
  if (formatMethodOf(value)) return undefined;
  if (isCollection(value)) {
    const items = Array.from(value, (item) => toRaw(item));
    return items.includes(undefined) ? undefined : items;
  }
  // A class may have more properties than it shows, so none of its instances is handed on.
  if (isDate(value)) return new Date(+value);
  const own = handOver(value);
  if (own !== value) return own;
  return (isLibraryTime(value) ? fromLibraryTime(value) : undefined) ?? ownText(value);
}
