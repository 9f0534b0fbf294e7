// Which branch of a plural, an ordinal or a select a value takes.
import { isCall } from "../formats/chain";
import { invalidValue } from "../formats/context";
import { formatValue } from "../formats/format-value";
import { isNumeric, toNumeral } from "../formats/number/decimal";
import type { Pattern } from "../formats/pattern";
import { showDigits, shownCategory, wholeCategory } from "../formats/plural";
import { isObject } from "../resolve/kinds";
import type { Field, Sequence } from "./program";
import type { Run } from "./run";
import { chainOf } from "./write-value";

function chooseByNumber(field: Field, value: unknown, run: Run): Sequence | undefined {
  const { byValue, byCategory } = field.branches!;
  const { settings } = run;
  const number =
    isObject(value) && !Array.isArray(value) ? formatValue(value, undefined, run) : value;
  if (!isNumeric(number)) invalidValue("a number", value);
  if (typeof number === "number" && !Number.isFinite(number)) return undefined;
  const pattern = chainOf(field, settings).steps.find((step): step is Pattern => !isCall(step));
  const shown = showDigits(number, pattern?.number, settings);
  const language = settings.language ?? settings.culture;
  return (
    byValue.get(toNumeral(shown[0])) ??
    byCategory[shownCategory(shown, field.kind === "ordinal", language)]
  );
}

/** Whether this is a plural or an ordinal of a whole number under a million, shown as it is. */
export function isPlainCount(field: Field, value: unknown): value is number {
  return typeof value === "number" && field.choosesByCount && value >>> 0 === value && value < 1e6;
}

export function chooseByCount(
  { branches, kind }: Field,
  count: number,
  { settings }: Run,
): Sequence {
  const { byValue, byDigit, byCategory, hasLongExact } = branches!;
  const exact = count < 10 ? byDigit[count] : hasLongExact && byValue.get(`${count}`);
  return (
    exact ||
    byCategory[wholeCategory(count, kind === "ordinal", settings.language ?? settings.culture)]!
  );
}

function chooseByText(field: Field, value: unknown, run: Run): Sequence | undefined {
  const { byValue, byKeyword } = field.branches!;
  if (value === null) return byKeyword.get("null");
  // With only `null` and `other`, any value will do, even one with no text.
  if (!byValue.size) return undefined;
  return byValue.get(
    typeof value === "number" || typeof value === "bigint"
      ? `${value}`
      : formatValue(value, undefined, run),
  );
}

export function chooseBranch(field: Field, value: unknown, run: Run): Sequence {
  if (isPlainCount(field, value)) return chooseByCount(field, value, run);
  const choose = field.kind === "select" ? chooseByText : chooseByNumber;
  return choose(field, value, run) ?? field.branches!.byKeyword.get("other")!;
}
