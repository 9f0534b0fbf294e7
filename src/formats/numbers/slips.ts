import { TIME_REMEDY } from "../../values/moment";
import { invalidFormat } from "../context";
import type { Pattern } from "../pattern";
import { refuseSpaces, traitsOf } from "../pattern-traits";
import type { Sections } from "./sections";

/** Refuses a custom pattern that would print itself in place of a number. */
export function refuseNumberSlip(pattern: Pattern, [first]: Sections): void {
  const { text } = pattern;
  const { showsNumber, showsDate, unquoted } = traitsOf(pattern);
  refuseSpaces(pattern);
  // Sections of words, as in `Yes;;No`, are meant.
  if (unquoted.includes(";")) return;
  if (/^(%[-+ ,]?\d*(\.\d+)?[dfi]|,?\.\d+f|,[df]|\.[1-9]%)$/.test(text)) {
    invalidFormat(text, "is printf's or Python's spelling; write F2, N2, D5, P1 or the like");
  }
  if (showsDate && (!showsNumber || /^\s*(yy|MM|dd|HH|hh|[Hh]:)/.test(unquoted))) {
    invalidFormat(text, `is for dates${TIME_REMEDY}`);
  }
  if (/^[CFNP]\d\d?(?<!00)\s/i.test(text)) {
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
