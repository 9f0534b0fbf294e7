// Which text is a number's. A column never cuts it, since what is left would be another number.
import { isCollection } from "../resolve/kinds";
import { toNumeric } from "../values/decimal";
import { asNumber, formatMethodOf } from "../values/read-value";
import { isCall, type Step } from "./chain";
import type { FormatRules } from "./context";
import { builtInRow } from "./formatters/table";

/** A number as people write one: `1,234.50`, `-1 234,5`, `($12)` or `12.5%`. */
const AMOUNT =
  /^[-+−(]?\p{Sc}?(?:\d{1,3}(?:[,.'’\p{Zs}]\d{3})+|\d+)(?:[.,]\d+)?(?:\p{Zs}?[\p{Sc}%])?[-)]?$/u;

export function spellsNumber(text: string): boolean {
  return toNumeric(text) !== undefined || AMOUNT.test(text.trim());
}

/** Whether a step is a format for numbers. Some of those, such as `d`, take dates too. */
export function formatsNumbers(step: Step, rules: FormatRules): boolean {
  if (!isCall(step)) return step.showsNumber;
  const row = builtInRow(step, rules);
  return row?.takes === "number" && row.feature === "intl";
}

/** Whether such a format writes a number of this value. One that formats itself is taken for an amount, unless the format `isForDatesToo`. */
export function holdsNumber(value: unknown, isForDatesToo: boolean): boolean {
  const items = isCollection(value) ? Array.from(value) : [value];
  return items.some(
    (item) => asNumber(item) !== undefined || (!isForDatesToo && !!formatMethodOf(item)),
  );
}

export function writesNumber(step: Step, value: unknown, rules: FormatRules): boolean {
  return formatsNumbers(step, rules) && holdsNumber(value, !isCall(step) && step.showsDate);
}
