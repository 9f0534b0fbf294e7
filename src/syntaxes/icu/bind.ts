// ICU's placeholders, as intl-messageformat writes them.
import { COUNT_FORMAT } from "../../formats/bind-format";
import { spendSteps } from "../../formats/context";
import { STEPS_PER_CALL } from "../../formats/formatters/convert";
import { categoryOfNumber, isSmallCount } from "../../locale/plural-rules";
import { pluralTypeOf, type PlaceholderNode } from "../../parse/nodes";
import { bindPlural, formsOf, requireNumber } from "../../render/blocks/plural";
import { renderBranch } from "../../render/render";
import type { Bindings, Run, Site, Writing } from "../../render/types";
import { emitValue } from "../../render/write-value";
import { bindWithSteps } from "../intl-steps";
import { writeIntlCount } from "../intl-values";

export function printAsIcu(value: unknown): string | undefined {
  if (value === false) return "";
  return typeof value === "number" || typeof value === "bigint" ? `${value}` : undefined;
}

/** `#`, whose value the plural around it has made a number. */
function bindPound(node: PlaceholderNode): Writing {
  function write(value: unknown, run: Run): string {
    if (!isSmallCount(value)) spendSteps(run, STEPS_PER_CALL);
    const text = writeIntlCount(Number(value), run.settings.locale);
    return run.isDirect ? text : emitValue(node, value, text, run);
  }
  return { write, takesMissing: false };
}

/** It chooses as `Intl` does, on a double. To `unformat` it is a plural of ours. */
function bindIcuPlural(site: Site): Writing {
  const { node, sequences } = site;
  const { offset = 0 } = node.block!;
  const type = pluralTypeOf(node.block!);
  const { exactFor, formFor } = formsOf(node.block!, sequences);
  function write(value: unknown, run: Run): string {
    if (value === null) return "";
    const { locale, language = locale } = run.settings;
    const number = typeof value === "number" ? value : Number(requireNumber(value, run));
    const branch =
      exactFor(isSmallCount(number) ? number : String(number)) ??
      formFor(categoryOfNumber(number - offset, type, language));
    return renderBranch(branch, number - offset, run);
  }
  return { ...bindPlural(site), write };
}

export const icuBindings: Bindings = {
  value: ({ node, format }) =>
    format === COUNT_FORMAT ? bindPound(node) : bindWithSteps(node, format, printAsIcu),
  plural: bindIcuPlural,
  ordinal: bindIcuPlural,
};
