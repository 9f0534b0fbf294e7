// Numbers that Intl writes whole.
import { isKnownCurrency } from "../../locale/known-codes";
import { digitsInPhrase, numberPhrase, relativePhrase } from "../../locale/phrases";
import type { Call } from "../../parse/scanner";
import {
  isNegative,
  shift,
  showExactly,
  type Decimal,
  type Numeric,
  type Shown,
} from "../../values/decimal";
import { numberIn } from "../apply-steps";
import {
  invalidFormat,
  refusedByIntl,
  spendSteps,
  type FormatRun,
  type FormatSettings,
  type StepRun,
} from "../context";
import { convert, spendOnNewCall, STEPS_PER_CALL, STEPS_PER_NEW } from "./convert";

/** As the template gave them, for Intl to judge. */
export type PhraseOptions = Readonly<Record<string, string | undefined>>;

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

function currencyOptions([currency = "", currencyDisplay]: readonly string[]): PhraseOptions {
  if (/[a-z]/.test(currency) && !isKnownCurrency(currency.toUpperCase())) {
    invalidFormat(
      currency,
      `is no ISO currency code; to take one from the data, write currency(<${currency.slice(0, 60)}>), in your delimiters`,
    );
  }
  if (/\p{Sc}/u.test(currency)) invalidFormat(currency, "is a sign; write its code, such as EUR");
  return { style: "currency", currency, currencyDisplay };
}

/** The formatters that are no more than options for Intl. */
export const PHRASES: Readonly<Record<string, (args: readonly string[]) => PhraseOptions>> = {
  currency: currencyOptions,
  compact: ([compactDisplay]) => ({ notation: "compact", compactDisplay }),
  unit: ([unit, unitDisplay]) => ({ style: "unit", unit, unitDisplay }),
};

export function writePhrase(value: unknown, call: Call, run: FormatRun): unknown {
  return convert(value, call, run, numberIn, (number, args) =>
    numberPhrase(number, run.settings.locale, PHRASES[call.name]!(args)),
  );
}

export function showPhraseDigits(
  value: Numeric,
  { name, args }: Call,
  run: FormatRun,
): Shown | undefined {
  const optionsFor = PHRASES[name];
  if (!optionsFor) return undefined;
  spendOnNewCall(args.join(), STEPS_PER_NEW.number, run);
  spendSteps(run, STEPS_PER_CALL);
  return refusedByIntl(args.join(), () => showPhrase(value, optionsFor(args), run.settings));
}

export function writeRelative(
  value: Numeric,
  [unit, numeric = "auto"]: readonly string[],
  { settings }: StepRun,
): string {
  return relativePhrase(Number(value), unit!, settings.locale, { numeric });
}

const BYTE_PREFIXES = ["", "kilo", "mega", "giga", "tera", "peta"];

export function writeBytes(
  value: Numeric,
  [display = "short"]: readonly string[],
  { settings }: StepRun,
): string {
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
}
