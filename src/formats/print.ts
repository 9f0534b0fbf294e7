// Values with no format.
import { checkLimit } from "../base/limits";
import type { Locale } from "../locale/locale";
import { isObject } from "../resolve/kinds";
import type { Numeric } from "../values/decimal";
import { isNumber, type Plain } from "../values/read-value";
import { invalidDate, unprintable } from "../values/value-errors";
import { spendSteps, type FormatRun } from "./context";
import { printNumber } from "./numbers/plain";
import { refuseNullItem } from "./strict";

export function joinItems(
  items: Iterable<unknown>,
  run: FormatRun,
  depth: number,
  write: (item: unknown) => string,
): string {
  const { limits, strict } = run.settings;
  checkLimit(limits, "nesting", depth);
  const texts: string[] = [];
  let length = 0;
  for (const item of items) {
    spendSteps(run, 1);
    if (strict && (item ?? null) === null) refuseNullItem(run);
    const text = write(item);
    checkLimit(limits, "output", (length += text.length));
    texts.push(text);
  }
  return texts.join(", ");
}

/** What dayjs, moment and Luxon print for a value that they could not read. */
const INVALID_TIME = /^Invalid (Date|DateTime|Duration|Interval)$/i;

/** `plain` is what `value` reads as, which is neither a list nor a date. */
export function printPlain(value: unknown, plain: Plain | undefined, locale: Locale): string {
  if (plain === undefined) unprintable(value);
  if (isObject(value) && "isValid" in value && INVALID_TIME.test(`${plain as string}`)) {
    invalidDate();
  }
  return isNumber(value)
    ? printNumber(plain as Numeric, locale)
    : `${(plain as string | null) ?? ""}`;
}
