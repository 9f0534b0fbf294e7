import { TIME_REMEDY } from "../../values/moment";
import { invalidFormat } from "../context";
import type { Pattern } from "../pattern";
import { refuseSpaces, traitsOf } from "../pattern-traits";
import type { Sections } from "./sections";

/** A year, an hour with its minutes, or two fields of a date. `MM 0` may be a label and a number. */
const SURE_DATE = /^\s*(yyyy|(HH?|hh?):00|(yy|MM+|dd+|HH?|hh?)\W+(yy|MM|dd|mm))/;

/** A standard format and then text. With digits of its own, as in `F1 0`, it may be a label. */
const STANDARD_AND_TEXT = /^[CFNP]\d\d?(?<!00)\s/i;

/** Refuses a custom pattern that would surely print itself in place of a number. */
export function refuseNumberSlip(pattern: Pattern, [first]: Sections): void {
  const { text } = pattern;
  const { showsNumber, showsDate, unquoted } = traitsOf(pattern);
  // ` Q0` and ` D00` may be a letter and a number.
  if (!/^\s*([^B-GNPRX]0|[a-z]00+)\s*$/i.test(text)) refuseSpaces(pattern);
  // Sections of words, as in `Yes;;No`, are meant.
  if (unquoted.includes(";")) return;
  if (/^(%[-+ ,]?\d*(\.\d+)?[dfi]|,?\.\d+f|,[df]|\.[1-9]%)$/.test(text)) {
    invalidFormat(text, "is printf's or Python's spelling; write F2, N2, D5, P1 or the like");
  }
  if (showsDate && (!showsNumber || SURE_DATE.test(unquoted))) {
    invalidFormat(text, `is for dates${TIME_REMEDY}`);
  }
  if (STANDARD_AND_TEXT.test(text) && !/\s.*[0#]/.test(unquoted.slice(0, 200))) {
    invalidFormat(
      text,
      `would print itself; put the text after ${text.split(/\s/)[0]} outside the placeholder`,
    );
  }
  const showsDigits = first.tokens.some(
    ({ kind }) => kind === "digit" || kind === "point" || kind === "exponent",
  );
  const isMeantAsText =
    /['"\\]/.test(text) && !/[\da-df-z]/i.test(unquoted.replace(/['"].*|e[+-]?0+/gis, ""));
  if (!showsDigits && !isMeantAsText) {
    const hint = /YY|DD/.test(unquoted) ? TIME_REMEDY : "; put 0 or # where the digits go";
    invalidFormat(text, `shows no digit of a number${hint}`);
  }
}

/** Why a number pattern that is not refused may yet be a slip. */
export function doubtAboutNumber(pattern: Pattern): string | undefined {
  const { text } = pattern;
  const { showsNumber, isStandard, unquoted } = traitsOf(pattern);
  if (isStandard || !showsNumber) return undefined;
  if (STANDARD_AND_TEXT.test(text) || /^\s*[a-z]\d+\s*$/i.test(text)) {
    return "prints its first letter as it is; put it in quotes, or write a standard format alone";
  }
  return /^\s*(yy|MM|dd|HH|hh|[Hh]:|[dM][-/.][dMy])[^;]*$/.test(unquoted)
    ? "has both a date's fields and a number's digits, and prints one of them as text; put that text in quotes"
    : undefined;
}
