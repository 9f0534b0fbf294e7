// `plural` and `ordinal`: a branch by the number's value, or else by its category.
import { defaultLimits } from "../../base/limits";
import { numberIn } from "../../formats/format-value";
import { CONVERT_IT, refuseNaN } from "../../formats/strict";
import type { Locale } from "../../locale/locale";
import { categoryOf, categoryOfCount, isSmallCount } from "../../locale/plural-rules";
import { pluralTypeOf, type PluralType } from "../../parse/blocks";
import type { Block } from "../../parse/nodes";
import { printScaled, subtract, toScaled } from "../../values/arithmetic";
import {
  fractionDigits,
  integerDigits,
  isNonFinite,
  toDecimal,
  toNumeral,
  type Decimal,
  type Numeric,
  type Shown,
} from "../../values/decimal";
import { invalidValue } from "../../values/value-errors";
import { renderBranch } from "../render";
import type { Run, Sequence, Site, Writing } from "../types";

/** What `=n` is filed under: a small count as itself, and any other number as its numeral. */
export function exactKey(decimal: Decimal): string | number {
  const numeral = toNumeral(decimal);
  return isSmallCount(+numeral) && `${+numeral}` === numeral ? +numeral : numeral;
}

function categoryOfShown(
  { decimal, places, counted = decimal }: Shown,
  type: PluralType,
  language: Locale,
): string {
  return categoryOf(
    integerDigits(counted),
    fractionDigits(decimal).padEnd(places, "0"),
    type,
    language,
  );
}

/** A plural's branches. */
export interface Forms {
  /** The `=n` branches, by `exactKey`. */
  readonly exactFor: (key: string | number) => Sequence | undefined;
  readonly formFor: (category: string) => Sequence;
}

const NO_EXACT: Forms["exactFor"] = () => undefined;

function exactFinder(exact: ReadonlyMap<string | number, Sequence>): Forms["exactFor"] {
  // Most have only `=0` or `=1`, and an array finds those in a third of the time.
  const first = [exact.get(0), exact.get(1)];
  if (first.filter(Boolean).length < exact.size) return (key) => exact.get(key);
  return (key) => (key === 0 || key === 1 ? first[key] : undefined);
}

export function formsOf({ branches }: Block, sequences: readonly Sequence[]): Forms {
  const exact = new Map<string | number, Sequence>();
  const byCategory = new Map<string, Sequence>();
  branches.forEach(({ label }, index) => {
    if (label[0] === "=") {
      exact.set(exactKey(toDecimal(label.slice(1), defaultLimits)), sequences[index]!);
    } else byCategory.set(label, sequences[index]!);
  });
  const [other, one] = [byCategory.get("other")!, byCategory.get("one")];
  // Most counts are one of these two, which need no look-up.
  const formFor = (category: string): Sequence =>
    category === "other" ? other : ((category === "one" ? one : byCategory.get(category)) ?? other);
  return { exactFor: exact.size ? exactFinder(exact) : NO_EXACT, formFor };
}

export function requireNumber(value: unknown, run: Run): Numeric {
  const number = numberIn(value, run) ?? invalidValue("a number", value, CONVERT_IT);
  if (run.settings.strict) refuseNaN(number);
  return number;
}

export function bindPlural({ node, format, sequences }: Site): Writing {
  const { offset } = node.block!;
  const type = pluralTypeOf(node.block!);
  const isBare = !format.chain.text;
  const { exactFor, formFor } = formsOf(node.block!, sequences);
  // With an offset, `=n` is matched on the number itself; the category and `<.>` are of what is left.
  const exactForShown = offset ? NO_EXACT : exactFor;

  /** Chooses on the digits that the reader sees. */
  function chooseByDigits(value: unknown, run: Run): Sequence {
    const { locale, language = locale } = run.settings;
    const number = requireNumber(value, run);
    if (isNonFinite(number)) return formFor("other");
    const shown = format.show(number, run);
    return (
      (exactForShown === NO_EXACT ? undefined : exactFor(exactKey(shown.decimal))) ??
      formFor(categoryOfShown(shown, type, language))
    );
  }

  function choose(value: unknown, run: Run): Sequence {
    if (!isBare || !isSmallCount(value)) return chooseByDigits(value, run);
    const { locale, language = locale } = run.settings;
    return exactForShown(value) ?? formFor(categoryOfCount(value, type, language));
  }

  function write(value: unknown, run: Run): string {
    return value === null ? "" : renderBranch(choose(value, run), value, run);
  }

  function writeWithOffset(value: unknown, run: Run): string {
    if (value === null) return "";
    const { limits } = run.settings;
    const number = requireNumber(value, run);
    const isQuick = Number.isSafeInteger(number) || isNonFinite(number);
    const rest = isQuick
      ? Number(number) - offset!
      : printScaled(subtract(toScaled(number, limits), toScaled(offset!, limits)));
    const key =
      isSmallCount(number) || isNonFinite(number)
        ? Number(number)
        : exactKey(toDecimal(number, limits));
    return renderBranch(exactFor(key) ?? choose(rest, run), rest, run);
  }

  return { write: offset ? writeWithOffset : write, takesMissing: false, choose };
}
