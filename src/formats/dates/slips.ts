import { invalidFormat } from "../context";
import type { Pattern } from "../pattern";
import { refuseSpaces, traitsOf } from "../pattern-traits";

/** Other libraries' tokens, which .NET takes for literal text, and mix-ups of months and minutes. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/%[YbBaAeIpSjZ]|%H.?%M|%m.%d|%d.%m/, "yyyy-MM-dd HH:mm:ss for strftime's %Y-%m-%d %H:%M:%S"],
  [/YY|\bY\b(?=.*\d|$)/, "yyyy for the year"],
  [/DD|\bDo?\b/, "dd or d for the day"],
  [/EEE/, "ddd or dddd for the weekday"],
  [/LLL/, "MMM or MMMM for the month"],
  [/SSS/, "fff for milliseconds"],
  [/ZZ|XXX/, "zzz for the offset"],
  [/h:mm(:ss)? ?[aA]\b(?!.*t)\W*$/, "tt for AM and PM"],
  [/^(?!.*[MHh]).*([yd][-/.]mm|mm[-/.][yd])/, "MM for the month"],
  [/^(?!.*m).*[Hh]:MM/, "mm for minutes"],
];

const NUMBER_REMEDY =
  "is for numbers, and the value is a date; use a date format such as d. Only a number takes epoch or duration";

/** Refuses a format that would print itself in place of a date or of a part of one. */
export function refuseDateSlip(pattern: Pattern): void {
  const { text } = pattern;
  const { isStandard, showsNumber, showsDate, unquoted } = traitsOf(pattern);
  if (text.length === 1 && showsDate) return;
  refuseSpaces(pattern);
  if (showsNumber && (isStandard || !showsDate)) invalidFormat(text, NUMBER_REMEDY);
  const remedies = SLIPS.filter(([slip]) => slip.test(unquoted)).map(([, remedy]) => remedy);
  if (remedies.length) {
    invalidFormat(
      text,
      `is not .NET's spelling; write ${remedies.join(", and ")}, or put literal text in quotes`,
    );
  }
  const isMeantAsText = unquoted !== text && !/\w/.test(unquoted);
  if (!showsDate && !isMeantAsText) invalidFormat(text, "is no date format");
}
