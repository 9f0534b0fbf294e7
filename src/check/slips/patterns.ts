// Slips in a .NET pattern that a render takes, and that may yet not say what its author meant.
import { isLoneField, remedyForSlips } from "../../formats/dates/slips";
import { SURE_DATE } from "../../formats/numbers/slips";
import { searchedPart, type Pattern } from "../../formats/pattern";
import { describeMiscased } from "../../formats/slips";
import type { Settings } from "../../render/types";
import { diagnose, type Diagnostics, type Found } from "../diagnostic";
import { patternTakes } from "../kinds/patterns";
import { slipIn, SLIPS } from "./table";
import { mayBeUtc, type Zone } from "./zones";

function inFormat({ text: format }: Pattern, slip: string | undefined): Found {
  return slip && diagnose("slip-in-format", { format, slip });
}

/** Finds a word of which some letters are fields and others are not, as in `REF` and `at`. ISO's `T` and `Z` join fields. */
function mangledWord(unquoted: string): string | undefined {
  const isMangled = (word: string): boolean =>
    /[dMyhHmsfFtzgK]/.test(word) &&
    /[^dMyhHmsfFtzgK]/.test(word.replace(/(?<=d)T(?=[Hh])|(?<=[smfF])Z$/g, ""));
  return unquoted.match(/\p{Script=Latin}+/gu)?.find(isMangled);
}

function slipInDate(pattern: Pattern, zone: Zone): Found {
  const { text: format, showsDate, unquoted } = pattern;
  if (isLoneField(pattern)) return diagnose("lone-date-field", { format, field: format.trim() });
  if (format.length === 1 || !showsDate) return undefined;
  const remedy = remedyForSlips(pattern);
  if (remedy) return diagnose("date-letters-as-text", { format, remedy });
  const ofDay = slipIn(SLIPS.dayOfMonth, unquoted);
  const word = !ofDay && mangledWord(searchedPart(unquoted));
  if (word) return diagnose("word-in-date", { format, word });
  const ofZone = inFormat(pattern, slipIn(SLIPS.localTime, format));
  const own = inFormat(pattern, ofDay ?? slipIn(SLIPS.datePattern, unquoted));
  return own || (ofZone && !mayBeUtc(zone) && ofZone);
}

function slipInNumber(pattern: Pattern): Found {
  const { text, showsDate, isStandard, unquoted } = pattern;
  // A date's pattern may hold digits as text, as yyyy-MM-01 does.
  const slips = isStandard || (showsDate && SURE_DATE.test(unquoted)) ? [] : SLIPS.numberPattern;
  return inFormat(pattern, slipIn(SLIPS.writtenNumberPattern, text) ?? slipIn(slips, unquoted));
}

export function* slipsInPattern(pattern: Pattern, zone: Zone, settings: Settings): Diagnostics {
  const [ofDate, ofNumber] = [slipInDate(pattern, zone), slipInNumber(pattern)];
  yield inFormat(pattern, describeMiscased(pattern, settings));
  if (ofDate && patternTakes(pattern, "date", settings)) yield ofDate;
  if (ofNumber && patternTakes(pattern, "number", settings)) yield ofNumber;
}
