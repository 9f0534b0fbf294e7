import { numberIn } from "../../formats/context";
import { isSmallCount } from "../../locale/plural-rules";
import { isNonFinite, subtract, toDecimal } from "../../values/decimal";
import { invalidValue } from "../../values/value-errors";
import { chooseByNumber } from "../choose-branch";
import type { Field } from "../field";
import { exactKey } from "../plural";
import type { Run } from "../run";
import { renderBranch } from "../write-block";

/** `=n` is matched on the number itself; the category and `<.>` are of what is left after the offset. */
export function writeOffsetPlural(field: Field, value: unknown, run: Run): string {
  if (value === null) return "";
  const { limits } = run.settings;
  const { byValue, byKeyword } = field.branches!;
  const offset = field.node.block!.offset!;
  const number = numberIn(value, run) ?? invalidValue("a number", value);
  const isQuick = Number.isSafeInteger(number) || isNonFinite(number);
  const rest = isQuick ? (number as number) - offset : subtract(number, offset, limits);
  const exact = isNonFinite(number)
    ? undefined
    : byValue.get(isSmallCount(number) ? number : exactKey(toDecimal(number, limits)));
  return renderBranch(
    exact ?? chooseByNumber({ ...field, branches: { byValue: new Map(), byKeyword } }, rest, run),
    rest,
    run,
  );
}
