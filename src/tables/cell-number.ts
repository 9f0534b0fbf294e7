// A number as people type it into a table.
import { defaultLimits } from "../base/limits";
import { isKnownCurrency } from "../locale/known-codes";
import { shift, toDecimal, toNumeral } from "../values/decimal";

export type DecimalMark = "." | ",";

const SYMBOL =
  /[A-Z]{0,2}\p{Sc}|(?<![a-z])(?:[A-Z]{3}|kr\.?|zł|Kč|Ft|Fr\.|lei|руб\.?)(?![a-z])|[円元]/u;
const SHAPE = /^([+-]?)\s*([\d.,][\d.,'’\s]*?)(e[+-]?\d{1,3})?\s*(%?)(-?)$/i;
const GROUPED = /^[1-9]\d{0,2}(?:([.,'’\s])(?:\d{3}\1)*\d{3})$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;

function withoutCurrency(text: string): string {
  return text.replace(SYMBOL, (symbol) => {
    const isOtherWord = /^[A-Z]{3}$/.test(symbol) && !isKnownCurrency(symbol);
    return isOtherWord ? symbol : "";
  });
}

function readDigits(digits: string, mark: DecimalMark): string[] {
  const [integer = "", fraction = "", extra] = digits.split(mark);
  const isSound =
    extra === undefined &&
    /^\d*$/.test(fraction) &&
    (/^\d*$/.test(integer) || GROUPED.test(integer));
  return isSound && (integer || fraction)
    ? [(integer.replace(/\D/g, "") || "0") + (fraction && `.${fraction}`)]
    : [];
}

/** Every numeral that the cell can mean: none, one, or two where the decimal mark is in doubt. */
export function readNumberCell(cell: string, mark: DecimalMark | undefined): string[] {
  // Only three digits after a dot leave it in doubt.
  if ((mark === "," ? /^-?\d+$/ : /^-?\d+(\.(\d\d?|\d{4,}))?$/).test(cell)) return [cell];
  // Normalising would make plain digits of powers, fractions and footnote marks.
  if (cell.length > 1000 || /\p{No}/u.test(cell)) return [];
  // A dash after the decimal mark stands for no cents, as in 12,-.
  const dashed = cell
    .normalize("NFKC")
    .replace(/[−–—]/g, "-")
    .replace(/(\d[.,])\s?--?(?!\d)/, (_, digits: string) => `${digits}00`);
  const text = withoutCurrency(dashed).trim();
  const inParentheses = /^\((.*)\)$/.exec(text)?.[1]?.trim();
  const [, sign, digits, exponent = "", percent, trailingMinus] =
    SHAPE.exec(inParentheses ?? text) ?? [];
  const minuses = [sign === "-", trailingMinus, inParentheses].filter(Boolean).length;
  if (!digits || minuses > 1) return [];
  // Nobody groups the digits before an exponent.
  const known = mark ?? (exponent ? (digits.includes(",") ? "," : ".") : undefined);
  const marks: DecimalMark[] = known ? [known] : [".", ","];
  return [...new Set(marks.flatMap((each) => readDigits(digits, each)))].map((plain) => {
    const numeral = (minuses ? "-" : "") + plain + exponent;
    return percent ? toNumeral(shift(toDecimal(numeral, defaultLimits), -2)) : numeral;
  });
}
