// Date patterns that .NET takes, and that a render refuses because they would surely print wrongly.
import { invalidFormat, refuseSpaces } from "../context";
import { searchedPart, type Pattern } from "../pattern";

/** Another library's token, which .NET takes for literal text, or a mix-up of months and minutes. */
interface Slip {
  readonly shape: RegExp;
  /** Where it cannot be meant as text: it stands in a field's place, and our token for that field is absent. */
  readonly sure?: RegExp;
  readonly remedy: string;
}

const SLIPS: readonly Slip[] = [
  {
    shape: /%[YbBaAeIpSjZ]|%H.?%M|%m.%d|%d.%m/,
    remedy: "yyyy-MM-dd HH:mm:ss for strftime's %Y-%m-%d %H:%M:%S",
  },
  {
    shape: /YY|\bY\b(?=.*\d|$)/,
    sure: /^[^y]*((?<![ABCE-LN-Z])YY+(?![ABCE-LN-X])[^y]*|[dDjM]\W+Y)$/,
    remedy: "yyyy for the year",
  },
  {
    shape: /DD|\bDo?\b/,
    sure: /^(?!.*(?<!d)dd?(?!d)).*?((M|ddd)\W{0,3}(DDD?D?(?![A-SU-X])|Do?\b)|(?<![A-Z])(D{1,4}|Do)\W{0,3}M)/,
    remedy: "dd or d for the day",
  },
  { shape: /EEE/, sure: /^(?!.*ddd)(.* )?E{3,5}([, ]|$)/, remedy: "ddd or dddd for the weekday" },
  { shape: /LLL/, sure: /^[^M]*\bL{3,5}\b[^M]*$/, remedy: "MMM or MMMM for the month" },
  { shape: /SSS/, sure: /s[.,:]?SSS/, remedy: "fff for milliseconds" },
  { shape: /ZZ|XXX/, sure: /:(mm|ss)([.,][fFS]+)? ?(ZZ|XXX)/, remedy: "zzz for the offset" },
  { shape: /h:mm(:ss)? ?[aA]\b(?!.*t)\W*$/, remedy: "tt for AM and PM" },
  { shape: /:mm(:ss)? ?[ap]m\b/i, sure: /:mm(:ss)? [ap]m([\s,]|$)/, remedy: "tt for AM and PM" },
  { shape: /^(?!.*[MHh]).*([yd][-/.]mm|mm[-/.][yd])/, remedy: "M or MM for the month" },
  {
    shape:
      /^(?!.*M)(.* )?(dd?([-/.])mm?\3yy|mm?([-/.])dd?\4yy|yyyy([-/.])mm?\5d)|^(dd?\/m|m\/(dd?|yyyy))$/,
    remedy: "M or MM for the month",
  },
  {
    shape: /^(?!.*M)(d{3,4},? )?(dd?([- ])m{3,4}\3yy|m{3,4} dd?, yy)/,
    remedy: "MMM or MMMM for the month",
  },
  { shape: /^(?!.*m).*[Hh]:MM/, remedy: "mm for minutes" },
];

/** Words that stand between the parts of a date. Each holds a field's letter, so `at` would print as `aP`. */
const JOINING_WORD = /(?<=^|\s)(at|of|the|to|from|um|om|de|del|den|las|am|pm)(?=[\s,]|$)/;

function slipsIn(pattern: Pattern): Slip[] {
  const start = searchedPart(pattern.unquoted);
  return SLIPS.filter(({ shape }) => shape.test(start));
}

/** Empty where it has none. */
export function remedyForSlips(pattern: Pattern): string {
  return [...new Set(slipsIn(pattern).map(({ remedy }) => remedy))].join(", and ");
}

/** A specifier with a space beside it, which is one of .NET's ways to show that field alone. */
export function isLoneField({ text }: Pattern): boolean {
  return /^( [dfFghHKmMstyz] ?|[dfFghHKmMstyz] )$/.test(text);
}

/** A specifier that is no standard format, of dates or of numbers. */
export function isFieldLetter(text: string): boolean {
  return /^[hHKz]$/.test(text);
}

/** `0.0 ms` and `0 items` are for numbers, whatever their letters spell. `M/d #1` is not. */
function isForNumbers(pattern: Pattern): boolean {
  const { isStandard, showsNumber, showsDate, unquoted } = pattern;
  if (!showsNumber || isStandard || showsDate) return showsNumber && isStandard;
  const hasField = /(?<!\p{L})[dMyhHms]+(?!\p{L})/u.test(unquoted);
  return !hasField || /[0#][.,][0#]|^[^\w#]*[0#]+ ?[a-zA-Z]/.test(unquoted);
}

const NUMBER_REMEDY =
  "is for numbers, and the value is a date; use a date format such as d. Only a number takes epoch or duration";

/** Refuses a format that would surely print itself in place of a date or of a part of one. */
export function refuseDateSlip(pattern: Pattern): void {
  const { text, showsNumber, showsDate, unquoted } = pattern;
  if ((text.length === 1 && showsDate) || isLoneField(pattern)) return;
  refuseSpaces(pattern);
  if (isForNumbers(pattern)) invalidFormat(text, NUMBER_REMEDY);
  const slips = slipsIn(pattern);
  const showsField = showsDate || showsNumber;
  if (slips.some(({ sure }) => !showsField || (sure?.test(searchedPart(unquoted)) ?? true))) {
    invalidFormat(
      text,
      `is not .NET's spelling; write ${remedyForSlips(pattern)}, or put literal text in quotes`,
    );
  }
  const word = JOINING_WORD.exec(searchedPart(unquoted))?.[0];
  if (word) {
    invalidFormat(
      text,
      `takes some letters of ${word} for fields of the date; write '${word}' in quotes`,
    );
  }
  const isMeantAsText = unquoted !== text && !/\w/.test(unquoted);
  if (!showsField && !isMeantAsText) {
    const alone = isFieldLetter(text) ? `; write %${text} for that field alone` : "";
    invalidFormat(text, `is no date format${alone}`);
  }
}
