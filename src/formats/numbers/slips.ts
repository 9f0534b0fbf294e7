import { ValueFormatError } from "../../errors";
import { isTimestamp, TIME_REMEDY } from "../../values/date-time";
import type { Numeric } from "../../values/decimal";
import { invalidFormat, refuseSpaces } from "../context";
import { searchedPart, type Pattern } from "../pattern";
import type { Sections } from "./sections";
import type { StandardNumberFormat } from "./standard";

/** A year, an hour with its minutes, or two fields of a date. `MM 0` may be a label and a number. */
const SURE_DATE = /^\s*(yyyy|(HH?|hh?):00|(yy|MM+|dd+|HH?|hh?)\W+(yy|MM|dd|mm))/;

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

/** Under `strict`. Alone, these letters are also a date's, and would only print the digits. */
export function refuseTimestamp(value: Numeric, { letter, precision }: StandardNumberFormat): void {
  if (precision !== undefined || !"DGR".includes(letter) || !isTimestamp(`${value}`)) return;
  throw new ValueFormatError(
    "invalid-value",
    `This number may be a timestamp, and its format would print its digits${TIME_REMEDY}; for the digits, drop the format`,
  );
}

/** Shapes that are seldom meant, each with what it does. */
const DOUBTS: readonly (readonly [RegExp, string])[] = [
  [/\|[a-z]{3,}(\(.*)?$/, "prints its bar and the word after it, which names no formatter"],
  [
    /\| *[CDEFGNP]\d* *$|^[CDEFGNP]\d* *\|/,
    "is one pattern with a bar in it, and no two formats; keep one",
  ],
  [
    /^[^\p{L}\d#]*[CFNP][0.][^\p{L}\d#]*$/u,
    "prints its letter as it is; a standard format stands alone, so put the sign outside the placeholder",
  ],
  [
    /^(C\d*|[FNP]\d+);/,
    "prints its letter as it is; a standard format has no sections, so choose the text for zero with if",
  ],
  [/^[CFNP] 0$/, "prints its letter as it is; leave out the space"],
  [/&#?\w+;/, "ends at the semicolon of an entity; put that text outside the placeholder"],
  [/^[Hh]+;mm/, "has a semicolon, and so is taken for a number's; write a colon"],
  [
    /^[CFNP]\d\d?(?<!00)\s|^\s*[a-z]\d+\s*$/i,
    "prints its first letter as it is; put it in quotes, or write a standard format alone",
  ],
  [
    /^\s*(yy|MM|dd|HH|hh|[Hh]:|[dM][-/.][dMy])[^;]*$/,
    "has both a date's fields and a number's digits, and prints one of them as text; put that text in quotes",
  ],
  [
    /\p{L}\.[^;]*[0#]/u,
    "takes the dot after a word for the decimal point; put the word and its dot in quotes",
  ],
  [
    /[1-9][,.]?0|0[,.]?[1-9]|9[,.]9/,
    "prints 1 to 9 as they are, and puts the number's digits at each 0; put text in quotes",
  ],
  [/^[^0#]*[1-9][^0#]*$/, "prints 1 to 9 as they are; for two decimals, write N2, C2 or P2"],
  [
    /[0#],00(?![0#,.])|0,0(?![0#,.])|\.[0#]+,[0#]/,
    "takes its comma for grouping; write a dot, which shows as the locale's decimal mark",
  ],
];

/** Why a number pattern that is not refused may yet be a slip. */
export function doubtAboutNumber(pattern: Pattern): string | undefined {
  const { text, showsDate, isStandard, unquoted } = pattern;
  const start = searchedPart(unquoted);
  if (/[#0]'[#0]{3}/.test(searchedPart(text))) {
    return "takes its apostrophe for a quote; write a comma, which shows as the locale's grouping mark";
  }
  // A date's pattern may hold digits as text, as yyyy-MM-01 does.
  const isSound = isStandard || (showsDate && SURE_DATE.test(start));
  return isSound ? undefined : DOUBTS.find(([shape]) => shape.test(start))?.[1];
}
