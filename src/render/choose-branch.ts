// Which branch of a plural, an ordinal or a select a value takes.
import { numberIn } from "../formats/context";
import { categoryOf, categoryOfCount, isSmallCount } from "../locale/plural-rules";
import {
  fractionDigits,
  integerDigits,
  isNonFinite,
  toNumeral,
  type Decimal,
  type Numeric,
} from "../values/decimal";
import { isNumber, readValue } from "../values/read-value";
import { invalidValue } from "../values/value-errors";
import type { Branches, Field, Sequence } from "./field";
import type { Run } from "./run";

/** What `=n` is filed under: a small count as itself, and any other number as its numeral. */
export function exactKey(decimal: Decimal): string | number {
  const numeral = toNumeral(decimal);
  return isSmallCount(+numeral) && `${+numeral}` === numeral ? +numeral : numeral;
}

function branchFor({ byKeyword }: Branches, keyword: string): Sequence {
  return byKeyword.get(keyword) ?? byKeyword.get("other")!;
}

/** Chooses on the digits that the reader sees. */
export function chooseByNumber(field: Field, value: unknown, run: Run): Sequence {
  const branches = field.branches!;
  const { settings } = run;
  const language = settings.language ?? settings.locale;
  const type = field.node.block!.kind === "ordinal" ? "ordinal" : "cardinal";
  if (isSmallCount(value) && !field.format) {
    return (
      branches.byValue.get(value) ?? branchFor(branches, categoryOfCount(value, type, language))
    );
  }
  const number = numberIn(value, run) ?? invalidValue("a number", value);
  if (isNonFinite(number)) return branchFor(branches, "other");
  const { decimal, places, counted = decimal } = settings.formatting.show(number, field, run);
  const fraction = fractionDigits(decimal).padEnd(places, "0");
  return (
    branches.byValue.get(exactKey(decimal)) ??
    branchFor(branches, categoryOf(integerDigits(counted), fraction, type, language))
  );
}

export function chooseByText(field: Field, value: unknown, run: Run): Sequence {
  const branches = field.branches!;
  if (value === null) return branchFor(branches, "null");
  // With only `null` and `other`, any value will do, even one with no text.
  if (!branches.byValue.size) return branchFor(branches, "other");
  const text = isNumber(value)
    ? `${readValue(value) as Numeric}`
    : run.settings.formatting.print(value, run);
  return branches.byValue.get(text) ?? branchFor(branches, "other");
}
