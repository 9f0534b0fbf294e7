// `plural` and `ordinal`: a branch by the number's value, or else by its category.
import { numberIn } from "../../formats/apply-steps";
import { defaultLimits } from "../../limits";
import type { Locale } from "../../locale/locale";
import { categoryOf, categoryOfCount, isSmallCount } from "../../locale/plural-rules";
import { pluralTypeOf, type Block, type PluralType } from "../../parse/nodes";
import {
  fractionDigits,
  integerDigits,
  isNonFinite,
  subtract,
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
  /** By `exactKey`. */
  readonly exact: ReadonlyMap<string | number, Sequence>;
  readonly formFor: (category: string) => Sequence;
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
  return { exact, formFor };
}

const NO_EXACT: Forms["exact"] = /* @__PURE__ */ new Map();

export function requireNumber(value: unknown, run: Run): Numeric {
  return numberIn(value, run) ?? invalidValue("a number", value);
}

export function bindPlural({ node, format, sequences }: Site): Writing {
  const { offset } = node.block!;
  const type = pluralTypeOf(node.block!);
  const isBare = !format.text;
  const { exact, formFor } = formsOf(node.block!, sequences);

  /** Chooses on the digits that the reader sees. */
  function choose(value: unknown, run: Run, exacts: Forms["exact"] = exact): Sequence {
    const { locale, language = locale } = run.settings;
    if (isBare && isSmallCount(value)) {
      return exacts.get(value) ?? formFor(categoryOfCount(value, type, language));
    }
    const number = requireNumber(value, run);
    if (isNonFinite(number)) return formFor("other");
    const shown = format.show(number, run);
    return (
      (exacts.size ? exacts.get(exactKey(shown.decimal)) : undefined) ??
      formFor(categoryOfShown(shown, type, language))
    );
  }

  function write(value: unknown, run: Run): string {
    if (value === null) return "";
    if (!offset) return renderBranch(choose(value, run), value, run);
    // `=n` is matched on the number itself; the category and `<.>` are of what is left after the offset.
    const { limits } = run.settings;
    const number = requireNumber(value, run);
    const isQuick = Number.isSafeInteger(number) || isNonFinite(number);
    const rest = isQuick ? Number(number) - offset : subtract(number, offset, limits);
    const key =
      isSmallCount(number) || isNonFinite(number)
        ? Number(number)
        : exactKey(toDecimal(number, limits));
    return renderBranch(exact.get(key) ?? choose(rest, run, NO_EXACT), rest, run);
  }

  return { write, takesMissing: false, choose };
}
