// Values with no format.
import { checkLimit } from "../limits";
import type { Locale } from "../locale/locale";
import type { Numeric } from "../values/decimal";
import { isNumber, type Plain } from "../values/read-value";
import { unprintable } from "../values/value-errors";
import { spendSteps, type FormatRun } from "./context";
import { printNumber } from "./numbers/plain";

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

/** `plain` is what `value` reads as, which is neither a list nor a date. */
export function printPlain(value: unknown, plain: Plain | undefined, locale: Locale): string {
  if (plain === undefined) unprintable(value);
  return isNumber(value)
    ? printNumber(plain as Numeric, locale)
    : `${(plain as string | null) ?? ""}`;
}
