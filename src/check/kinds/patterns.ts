// The signature of a .NET pattern, from its letters: the kinds that it is meant for, and those that it refuses.
import { attempt } from "../../base/errors";
import { checkLimit } from "../../base/limits";
import { layoutsOf } from "../../formats/dates/layout";
import { isFieldLetter } from "../../formats/dates/slips";
import { durationTokens, isStandardDuration } from "../../formats/durations/format-duration";
import type { Takes } from "../../formats/formatters/table";
import { numberFormatOf } from "../../formats/numbers/format-number";
import { refuseLetter } from "../../formats/numbers/standard";
import type { Pattern } from "../../formats/pattern";
import type { Settings } from "../../render/types";
import type { Known } from "./kinds";

/** Each throws what a render would throw for any value of its kind. */
const REQUIRE: Readonly<Record<Takes, (pattern: Pattern, settings: Settings) => unknown>> = {
  number(pattern, { limits }) {
    const { standard } = numberFormatOf(pattern);
    checkLimit(limits, "width", standard?.precision ?? 0);
    if (standard && !pattern.showsNumber) refuseLetter(standard);
  },
  date: (pattern, { locale }) => layoutsOf(pattern)(locale, "whole"),
  duration: (pattern) => isStandardDuration(pattern) || durationTokens(pattern),
};

/** Throws where the pattern takes no value of this kind. */
export function requireKind(pattern: Pattern, kind: Takes, settings: Settings): void {
  REQUIRE[kind](pattern, settings);
}

export function patternTakes(pattern: Pattern, kind: Known, settings: Settings): boolean {
  // Digits in text, as in a phone number, may take a pattern that places them.
  const placesDigits = !pattern.isStandard && pattern.showsNumber && !/[.,]/.test(pattern.text);
  if (kind === "boolean" || (kind === "text" && !placesDigits)) return false;
  return !attempt(() => requireKind(pattern, kind === "text" ? "number" : kind, settings));
}

/** The kinds that a pattern is plainly meant for, the likeliest first. */
export function kindsMeantBy(pattern: Pattern): Takes[] {
  const { text, showsNumber, showsDate, isStandard, unquoted } = pattern;
  if (isFieldLetter(text)) return ["date"];
  if ((showsNumber && !showsDate) || (isStandard && text.length > 1)) return ["number"];
  const isForDates = !showsNumber && (showsDate || /YY|DD|EEE|LLL/.test(unquoted));
  return isForDates ? ["date"] : ["number", "date"];
}

/** `D`, `X` and `B` refuse a fraction. */
export function takesWholeNumbers({ text, isStandard }: Pattern): boolean {
  return isStandard && /^[bdx]/i.test(text);
}

/** Whether a date pattern would show a day's midnight as its time. `s` and `u` are for programs, which want that. */
export function showsTime(pattern: Pattern, { locale }: Settings): boolean {
  const { tokens } = layoutsOf(pattern)(locale, "date");
  return !/^[su]$/.test(pattern.text) && tokens.some(({ letter }) => /[hHmsft]/.test(letter));
}
