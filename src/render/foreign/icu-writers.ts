// ICU's placeholders, as intl-messageformat writes them.
import { STEPS_PER_CALL } from "../../formats/built-in";
import { numberIn, spendSteps } from "../../formats/context";
import { writeIntlCount } from "../../formats/foreign/intl-values";
import { categoryOfNumber, isSmallCount } from "../../locale/plural-rules";
import { isCounted } from "../../syntax/nodes";
import { invalidValue } from "../../values/value-errors";
import { branchFor } from "../choose-branch";
import type { Field } from "../field";
import type { Run } from "../run";
import { renderBranch } from "../write-block";
import { writeValue } from "../write-value";
import { foreignWriter } from "./steps";

export function printAsIcu(value: unknown): string | undefined {
  if (value === false) return "";
  return typeof value === "number" || typeof value === "bigint" ? `${value}` : undefined;
}

const writeArgument = /* @__PURE__ */ foreignWriter(printAsIcu);

/** `#`, whose value the plural around it has made a number. */
function writePound(field: Field, value: unknown, run: Run): string {
  if (!isSmallCount(value)) spendSteps(run, STEPS_PER_CALL);
  const text = writeIntlCount(value as number, run.settings.locale);
  return run.isDirect ? text : writeValue(field, value, run, text);
}

function writeIcuPlural({ node, branches }: Field, value: unknown, run: Run): string {
  if (value === null) return "";
  const { kind, offset = 0 } = node.block!;
  const { locale, language = locale } = run.settings;
  const number =
    typeof value === "number"
      ? value
      : Number(numberIn(value, run) ?? invalidValue("a number", value));
  const branch =
    branches!.byValue.get(isSmallCount(number) ? number : String(number)) ??
    branchFor(
      branches!,
      categoryOfNumber(number - offset, kind === "ordinal" ? kind : "cardinal", language),
    );
  return renderBranch(branch, number - offset, run);
}

export function adaptIcu(field: Field): void {
  const { block } = field.node;
  field.format = "";
  if (isCounted(block)) field.write = writeIcuPlural;
  else if (!block) field.write = field.isCount ? writePound : writeArgument;
}
