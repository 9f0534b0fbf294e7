// ICU's placeholders, as intl-messageformat writes them.
import { spendSteps } from "../../formats/context";
import { STEPS_PER_CALL } from "../../formats/intl-costs";
import { categoryOfNumber, isSmallCount } from "../../locale/plural-rules";
import { pluralTypeOf } from "../../parse/blocks";
import { branchesByText, type Key, type PlaceholderNode } from "../../parse/nodes";
import { bindPlural, formsOf, requireNumber } from "../../render/blocks/plural";
import { bindSelect } from "../../render/blocks/select";
import { refuseNull, writeFound } from "../../render/missing";
import { renderBranch, sequenceFor } from "../../render/render";
import type { Bindings, Field, Run, Sequence, Site, Writing } from "../../render/types";
import { emitValue } from "../../render/write-value";
import { hasOwn, isDictionary, isObject } from "../../resolve/kinds";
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

/** Whether the data has the key, though perhaps with `undefined` under it. */
export function isGiven(data: unknown, key: Key): boolean {
  return isObject(data) && (isDictionary(data) ? data.has(key) : hasOwn(data, key));
}

/** Null and `undefined` go by their names, as any other value does. Only a key that is not there is missing. */
function bindIcuSelect(site: Site): Writing {
  const { node, sequences } = site;
  const usual = bindSelect(site);
  const byLabel = branchesByText(node.block!);
  const other = sequenceFor(site, "other")!;
  const branchFor = (value: null | undefined): Sequence =>
    sequences[byLabel.get(`${value}`) ?? -1] ?? other;
  function write(value: unknown, run: Run, field: Field): string {
    const isUndefined =
      value === undefined && run.settings.onMissing === "throw" && isGiven(run.data, node.keys[0]!);
    if (!isUndefined && value !== null) return writeFound(field, usual, value, run);
    if (run.settings.strict && !byLabel.has(`${value}`)) refuseNull(node, run);
    return renderBranch(branchFor(value === null ? null : undefined), null, run);
  }
  return { ...usual, write, takesMissing: true };
}

export const icuBindings: Bindings = {
  value: ({ node, format }) =>
    format.bare === "count" ? bindPound(node) : bindWithSteps(node, format, printAsIcu),
  plural: bindIcuPlural,
  ordinal: bindIcuPlural,
  select: bindIcuSelect,
};
