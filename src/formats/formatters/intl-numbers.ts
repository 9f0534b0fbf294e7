// Numbers that Intl writes whole.
import { BoundedCache, oncePer } from "../../base/cache";
import { isKnownCurrency } from "../../locale/known-codes";
import type { Locale } from "../../locale/locale";
import { minorDigitsOf } from "../../locale/minor-units";
import {
  digitsInPhrase,
  numberPhrase,
  numberPhraser,
  relativePhrase,
  type NumberPhraser,
} from "../../locale/phrases";
import {
  fractionDigits,
  isNegative,
  shift,
  showExactly,
  toDecimal,
  toNumeral,
  trimZeros,
  type Decimal,
  type Numeric,
  type Shown,
} from "../../values/decimal";
import { refuseValue } from "../../values/value-errors";
import {
  invalidFormat,
  refusedByIntl,
  spendSteps,
  type FormatRows,
  type FormatSettings,
  type StepRun,
} from "../context";
import { callKey, spendOnNewCall, STEPS_PER_CALL } from "../intl-costs";
import { onEachValue, readFinite } from "./each-value";
import { ago, date, time } from "./intl-dates";
import type { BuiltInFor, FormattersOf } from "./types";

/** As the template gave them, for Intl to judge. */
type PhraseOptions = Readonly<Record<string, string | number | undefined>>;

const MILLION: Decimal = { negative: false, digits: "1", point: 7 };

/** `5K` shows 5,000, and `$1.00` two decimals. */
function showPhrase(
  value: Numeric,
  options: PhraseOptions,
  { locale, limits }: FormatSettings,
): Shown {
  const digits = digitsInPhrase(value, locale, options);
  // A language may spell the number in the unit's word, as Arabic does for 1 and 2.
  if (!digits) return showExactly(value, limits);
  const shown = showExactly(isNegative(value) ? `-${digits}` : digits, limits);
  const power =
    options.notation && +digits ? Math.round(Math.log10(Math.abs(Number(value)) / +digits)) : 0;
  if (!power) return shown;
  const decimal = shift(shown.decimal, power);
  // In French and Spanish, "1.2 million" takes the form that a round million does.
  return { decimal, places: 0, counted: power > 5 ? MILLION : decimal };
}

function currencyOptions([code = "", currencyDisplay]: readonly string[]): PhraseOptions {
  if (/[a-z]/.test(code) && !isKnownCurrency(code.toUpperCase())) {
    const path = code.slice(0, 60).replace(/^[<{]+|[>}]+$/g, "");
    const remedy = `to take one from the data, write currency(<${path}>), in your delimiters`;
    invalidFormat(code, `is no ISO currency code; ${remedy}`);
  }
  if (/\p{Sc}/u.test(code)) invalidFormat(code, "is a sign; write its code, such as EUR");
  return { style: "currency", currency: code, currencyDisplay };
}

function moneyOptions([code = ""]: readonly string[]): PhraseOptions {
  const digits = minorDigitsOf(code);
  return {
    ...currencyOptions([code]),
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  };
}

/** The formatters that are no more than options for Intl. */
const PHRASES: Readonly<Record<string, (args: readonly string[]) => PhraseOptions>> = {
  currency: currencyOptions,
  money: moneyOptions,
  compact: ([compactDisplay]) => ({ notation: "compact", compactDisplay }),
  unit: ([name, unitDisplay]) => ({ style: "unit", unit: name, unitDisplay }),
};

/** The writers that each locale has made, by a formatter's name and arguments. */
const phrasers = /* @__PURE__ */ oncePer<Locale, BoundedCache<string, NumberPhraser>>(
  () => new BoundedCache(50),
);

function phrase(name: string, args: readonly string[], { settings }: StepRun): NumberPhraser {
  const known = phrasers(settings.locale);
  const key = callKey(name, args);
  return known.get(key) ?? known.keep(key, numberPhraser(settings.locale, PHRASES[name]!(args)));
}

export const currency: BuiltInFor<"currency"> = (args, run) => phrase("currency", args, run);
export const compact: BuiltInFor<"compact"> = (args, run) => phrase("compact", args, run);
export const unit: BuiltInFor<"unit"> = (args, run) => phrase("unit", args, run);

/** The language says nothing of an amount's currency, so the locale's own is never taken. */
function codeOfMoney([given]: readonly string[], { settings }: StepRun): string {
  return (
    given ??
    settings.currency ??
    invalidFormat("money", "needs a currency; write money(EUR), or set the option currency")
  );
}

function toMajorUnits(minor: Numeric, code: string, { settings }: StepRun): string {
  const decimal = toDecimal(minor, settings.limits);
  if (trimZeros(fractionDigits(decimal))) {
    refuseValue(
      "money takes whole minor units, such as cents; for an amount such as 12.50 write currency(…), or round the cents",
    );
  }
  return toNumeral(shift(decimal, -minorDigitsOf(code)));
}

export const money: BuiltInFor<"money"> = (args, run) => {
  const code = codeOfMoney(args, run);
  const write = refusedByIntl(code, () => phrase("money", [code], run));
  return onEachValue(run, STEPS_PER_CALL, (value) =>
    write(toMajorUnits(readFinite(value, "money", run), code, run)),
  );
};

export const showPhraseDigits: NonNullable<FormatRows["showDigits"]> = (value, name, args, run) => {
  const optionsFor = PHRASES[name];
  if (!optionsFor) return undefined;
  spendOnNewCall(args.join(), "number", run);
  spendSteps(run, STEPS_PER_CALL);
  if (optionsFor === moneyOptions) {
    const code = codeOfMoney(args, run);
    const decimal = toDecimal(toMajorUnits(value, code, run), run.settings.limits);
    return { decimal, places: minorDigitsOf(code) };
  }
  return refusedByIntl(args, () => showPhrase(value, optionsFor(args), run.settings));
};

export const relative: BuiltInFor<"relative"> = (
  [timeUnit = "", numeric = "auto"],
  { settings },
) => {
  if (!/^(second|minute|hour|day|week|month|quarter|year)s?$/.test(timeUnit)) {
    invalidFormat(timeUnit, "is no unit of time");
  }
  return (value) => relativePhrase(Number(value), timeUnit, settings.locale, { numeric });
};

const BYTE_PREFIXES = ["", "kilo", "mega", "giga", "tera", "peta"];

export const bytes: BuiltInFor<"bytes"> =
  ([display = "short"], { settings }) =>
  (value) => {
    let amount = Number(value);
    let power = 0;
    // From 999.95, one decimal would round up to 1,000.
    for (; Math.abs(amount) >= 999.95 && power < BYTE_PREFIXES.length - 1; power++) amount /= 1000;
    // Intl's short form of plain bytes is "500 byte".
    const unitDisplay = !power && display === "short" ? "long" : display;
    return numberPhrase(amount, settings.locale, {
      style: "unit",
      unit: `${BYTE_PREFIXES[power]}byte`,
      unitDisplay,
      maximumFractionDigits: 1,
    });
  };

// prettier-ignore
export const intlFormatters: FormattersOf<"intl"> = {
  currency, money, compact, unit, bytes, relative, ago, date, time,
};
