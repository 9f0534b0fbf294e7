// Slips in a .NET pattern that a render takes, and that may yet not say what its author meant.
import { isLoneField, remedyForSlips } from "../../formats/dates/slips";
import { SURE_DATE } from "../../formats/numbers/slips";
import { searchedPart, type Pattern } from "../../formats/pattern";
import { doubtAboutCase } from "../../formats/slips";
import type { Settings } from "../../render/types";
import { diagnose, type Diagnostic } from "../diagnostic";
import { patternTakes } from "../kinds/patterns";
import { slipIn, SLIPS } from "./table";

export function slipInFormat(format: string, slip: string | undefined): Diagnostic | undefined {
  return slip ? diagnose("slip-in-format", { format, slip }) : undefined;
}

/** Finds a word of which some letters are fields and others are not, as in `REF` and `at`. ISO's `T` and `Z` join fields. */
function mangledWord(unquoted: string): string | undefined {
  const isMangled = (word: string): boolean =>
    /[dMyhHmsfFtzgK]/.test(word) &&
    /[^dMyhHmsfFtzgK]/.test(word.replace(/(?<=d)T(?=[Hh])|(?<=[smfF])Z$/g, ""));
  return unquoted.match(/\p{Script=Latin}+/gu)?.find(isMangled);
}

function slipInDate(pattern: Pattern): Diagnostic | undefined {
  const { text: format, showsDate, unquoted } = pattern;
  if (isLoneField(pattern)) return diagnose("lone-date-field", { format, letter: format.trim() });
  if (format.length === 1 || !showsDate) return undefined;
  const remedy = remedyForSlips(pattern);
  if (remedy) return diagnose("date-letters-as-text", { format, remedy });
  const ofDay = slipIn(SLIPS.dayOfMonth, unquoted);
  const word = !ofDay && mangledWord(searchedPart(unquoted));
  if (word) return diagnose("word-in-date", { format, word });
  return slipInFormat(format, ofDay ?? slipIn(SLIPS.datePattern, unquoted));
}

function slipInNumber({ text, showsDate, isStandard, unquoted }: Pattern): string | undefined {
  // A date's pattern may hold digits as text, as yyyy-MM-01 does.
  const isSound = isStandard || (showsDate && SURE_DATE.test(unquoted));
  return (
    slipIn(SLIPS.writtenNumberPattern, text) ?? slipIn(isSound ? [] : SLIPS.numberPattern, unquoted)
  );
}

/** `mayBeUtc` says whether the date that reaches the pattern may be shown in UTC. */
export function slipInPattern(
  pattern: Pattern,
  mayBeUtc: () => boolean,
  settings: Settings,
): Diagnostic | undefined {
  const { text, showsDate } = pattern;
  const ofZone = showsDate && slipIn(SLIPS.localTime, text);
  const ofDate =
    slipInDate(pattern) ?? (ofZone && !mayBeUtc() ? slipInFormat(text, ofZone) : undefined);
  const ofNumber = slipInFormat(text, slipInNumber(pattern));
  return (
    slipInFormat(text, doubtAboutCase(pattern, settings)) ??
    (ofDate && patternTakes(pattern, "date", settings) ? ofDate : undefined) ??
    (ofNumber && patternTakes(pattern, "number", settings) ? ofNumber : undefined)
  );
}
