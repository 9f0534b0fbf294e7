// Number patterns that .NET takes, and that a render refuses because they would surely print wrongly.
import { TIME_REMEDY } from "../../values/date-time";
import { invalidFormat, refuseSpaces } from "../context";
import { searchedPart, type Pattern } from "../pattern";
import type { Sections } from "./sections";

/** A year, an hour with its minutes, or two fields of a date. `MM 0` may be a label and a number. */
export const SURE_DATE = /^\s*(yyyy|(HH?|hh?):00|(yy|MM+|dd+|HH?|hh?)\W+(yy|MM|dd|mm))/;

/** A standard format and then text. With digits of its own, as in `F1 0`, it may be a label. */
const STANDARD_AND_TEXT = /^([CFNP](?:\d\d?(?<!00)(?=\s)|[1-9](?=[^\w.,])))/i;

/** Refuses a custom pattern that would surely print itself in place of a number. */
export function refuseNumberSlip(pattern: Pattern, [first]: Sections): void {
  const { text, showsNumber, showsDate, unquoted } = pattern;
  // ` Q0` and ` D00` may be a letter and a number.
  if (!/^\s*([^B-GNPRX]0|[a-z]00+)\s*$/i.test(text)) refuseSpaces(pattern);
  // Sections of words, as in `Yes;;No`, are meant.
  if (unquoted.includes(";")) return;
  if (/^(%[-+ ,]?\d*(\.\d+)?[dfi]|,?\.\d+f|,[df]|\.[1-9]%)$/.test(text)) {
    invalidFormat(text, "is printf's or Python's spelling; write F2, N2, D5, P1 or the like");
  }
  if (/^[CDEFGNP]\d*\|[CDEFGNP]\d*$/i.test(text)) {
    invalidFormat(text, "is two number formats, and a number takes one; keep the last");
  }
  const standard = STANDARD_AND_TEXT.exec(text)?.[1];
  if (standard && !/[0#]/.test(searchedPart(unquoted).slice(standard.length))) {
    const percent = text.includes("%") ? ", or write P for a share of 1" : "";
    invalidFormat(
      text,
      `would print itself; put the text after ${standard} outside the placeholder${percent}`,
    );
  }
  if (showsDate && (!showsNumber || SURE_DATE.test(unquoted))) {
    invalidFormat(text, `is for dates${TIME_REMEDY}`);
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
