// Which branch of a plural, an ordinal or a select a value takes.
import { numberIn } from "../formats/context";
import { categoryOfCount, isSmallCount } from "../locale/plural-rules";
import { isNonFinite, type Numeric } from "../values/decimal";
import { isNumber, readValue } from "../values/read-value";
import { invalidValue } from "../values/value-errors";
import type { Branches, Field, Sequence } from "./field";
import { categoryOfShown, exactKey } from "./plural";
import type { Run } from "./run";

export function branchFor({ byKeyword }: Branches, keyword: string): Sequence {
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
  const shown = settings.formatting.show(number, field, run);
  return (
    branches.byValue.get(exactKey(shown.decimal)) ??
    branchFor(branches, categoryOfShown(shown, type, language))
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
