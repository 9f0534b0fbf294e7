// .NET's formats for TimeSpan.
import { oncePer } from "../../base/cache";
import type { Locale } from "../../locale/locale";
import { numberMarks } from "../../locale/number-marks";
import { trimZeros } from "../../values/decimal";
import type { Duration } from "../../values/duration";
import { invalidFormat, refuseSpaces, type FormatSettings } from "../context";
import { dateTokens, type DateToken } from "../dates/tokens";
import { patternOf, type Pattern } from "../pattern";

/** The longest run of each specifier. */
const LONGEST: Readonly<Record<string, number>> = { d: 8, h: 2, m: 2, s: 2, f: 7, F: 7 };

function readTokens(pattern: Pattern): readonly DateToken[] {
  const { text, showsDuration, unquoted } = pattern;
  refuseSpaces(pattern);
  const tokens =
    text.length > 1 && (showsDuration || !unquoted) && !/%['"\\]/.test(text) && dateTokens(text);
  if (tokens && tokens.every(({ letter, count }) => !letter || count <= LONGEST[letter]!)) {
    return tokens;
  }
  return invalidFormat(
    text,
    "is no duration format; use c, g, G, words, or d h m s f with all else escaped, as in hh\\:mm",
  );
}

export const durationTokens: (pattern: Pattern) => readonly DateToken[] =
  /* @__PURE__ */ oncePer(readTokens);

function writeToken({ letter, count, text }: DateToken, duration: Duration): string {
  const { days: d, hours: h, minutes: m, seconds: s, fraction } = duration;
  if (!letter) return text;
  if (letter === "f") return fraction.slice(0, count);
  if (letter === "F") return trimZeros(fraction.slice(0, count));
  return `${{ d, h, m, s }[letter as "d"]}`.padStart(count, "0");
}

function writeCustom(duration: Duration, pattern: Pattern): string {
  return durationTokens(pattern)
    .map((token) => writeToken(token, duration))
    .join("");
}

function writeGeneral(duration: Duration, isLong: boolean, locale: Locale): string {
  const days = isLong || duration.days ? `${duration.days}:` : "";
  const clock = writeCustom(duration, patternOf(isLong ? "hh\\:mm\\:ss" : "h\\:mm\\:ss"));
  const fraction = isLong ? duration.fraction : trimZeros(duration.fraction);
  return (
    (duration.negative ? "-" : "") +
    days +
    clock +
    (fraction && numberMarks(locale).decimal + fraction)
  );
}

export function isStandardDuration({ text }: Pattern): boolean {
  return /^[ctTgG]$/.test(text);
}

export function writeDuration(
  duration: Duration,
  pattern: Pattern,
  { locale }: FormatSettings,
): string {
  const { text } = pattern;
  if (!isStandardDuration(pattern)) return writeCustom(duration, pattern);
  return /g/i.test(text) ? writeGeneral(duration, text === "G", locale) : duration.toString();
}
