// Reads a date by the same tokens that write it.
import { spendSteps, type FormatRun } from "../formats/context";
import { namesOf, writeField } from "../formats/dates/format-date";
import { layoutsOf, type DateLayout } from "../formats/dates/layout";
import type { DateToken } from "../formats/dates/tokens";
import type { Pattern } from "../formats/pattern";
import type { DateSymbols } from "../locale/date-symbols";
import type { Locale } from "../locale/locale";
import { zoneOf } from "../locale/zone";
import { toClock } from "../values/clock";
import { asDateTime, toEpoch } from "../values/date-time";
import {
  isWholeDate,
  noFields,
  setField,
  toInstant,
  toWallTime,
  type DateField,
  type DateFields,
} from "./date-fields";
import { refuse } from "./refuse";

/** What one token accepts. */
interface Piece {
  readonly field: DateField | undefined;
  /** The lengths that its text can have, in the order to try them. */
  readonly lengths: readonly number[];
  /** Reads from `start` up to `end`; undefined refuses that text. */
  readonly parse: (text: string, start: number, end: number) => number | undefined;
}

export interface DateReading {
  readonly fields: DateFields;
  /** Where the format has year, month and day. */
  readonly date: Date | undefined;
}

export interface DateReader {
  readonly min: number;
  readonly max: number;
  /** The fields that the format shows, each as 0. */
  readonly shows: DateFields;
  readonly read: (text: string, run: FormatRun) => DateReading | undefined;
}

type Fold = (text: string) => string;

// Reading recurses once a token.
const MOST_TOKENS = 500;

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, index) => to - index);
}

/** NaN unless all from `start` up to `end` is digits. */
function numberAt(text: string, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    value = digit >= 0 && digit <= 9 ? value * 10 + digit : NaN;
  }
  return value;
}

interface Digits {
  readonly field: DateField;
  readonly width: number;
  readonly most: number;
  readonly low: number;
  readonly high: number;
}

/** A lenient reading takes a zero that the format would not write, or a space as in syslog's `Jan  5`. */
function digits({ field, width, most, low, high }: Digits, isLenient: boolean): Piece {
  return {
    field,
    lengths: range(width, Math.max(width, most)),
    parse(text: string, start: number, end: number): number | undefined {
      const isSpaced =
        isLenient && text[start] === " " && end - start === 2 && /^(day|hour)/.test(field);
      const value = numberAt(text, isSpaced ? start + 1 : start, end);
      const isOverPadded = !isLenient && end - start > width && text[start] === "0";
      // Months count from 0.
      return !isOverPadded && value >= low && value <= high
        ? value - +(field === "month")
        : undefined;
    },
  };
}

function oneOf(field: DateField | undefined, names: readonly string[], fold: Fold): Piece {
  const folded = names.map(fold);
  const indexes = new Map(folded.map((name) => [name, folded.indexOf(name)]));
  return {
    field,
    lengths: [...new Set(folded.map((name) => name.length))].sort((a, b) => b - a),
    parse: (text, start, end) => indexes.get(text.slice(start, end)),
  };
}

function offset({ letter, count }: DateToken): Piece {
  const hasMinutes = letter === "K" || count > 2;
  return {
    field: hasMinutes ? "offset" : "offsetHours",
    // Logs write +0100 and Z as often as +01:00.
    lengths: hasMinutes ? [6, 5, 1] : range(count + 1, 3),
    parse(text: string, start: number, end: number): number | undefined {
      const sign = text[start]!;
      if (end - start === 1) return "Zz".includes(sign) ? 0 : undefined;
      const hours = numberAt(text, start + 1, hasMinutes ? start + 3 : end);
      const minutes = hasMinutes ? numberAt(text, end - 2, end) : 0;
      const isSound = hours < 24 && minutes < 60 && (end - start < 6 || text[start + 3] === ":");
      const size = hasMinutes ? hours * 60 + minutes : hours;
      return isSound && sign === "+" ? size : isSound && sign === "-" ? 0 - size : undefined;
    },
  };
}

/** `point` is the dot before an `F`, which goes when there are no digits. */
function fraction({ letter, count }: DateToken, point: string): Piece {
  const shape = point ? /^(\.\d+)?$/ : /^\d*$/;
  return {
    field: "millisecond",
    lengths: range(letter === "f" ? count : 0, count + point.length),
    parse(whole: string, start: number, end: number): number | undefined {
      const text = whole.slice(start, end);
      return shape.test(text) ? +text.slice(point.length).padEnd(3, "0").slice(0, 3) : undefined;
    },
  };
}

function toPiece(token: DateToken, symbols: DateSymbols, fold: Fold, isLenient: boolean): Piece {
  const { letter, count } = token;
  const number = (field: DateField, low: number, high: number, width = Math.min(count, 2)): Piece =>
    digits({ field, width, most: `${high}`.length, low, high }, isLenient);
  switch (letter) {
    case "d":
      return count > 2 ? oneOf("weekday", namesOf(token, symbols), fold) : number("day", 1, 31);
    case "M":
      return count > 2 ? oneOf("month", namesOf(token, symbols), fold) : number("month", 1, 12);
    case "y":
      return count > 2 ? number("year", 1, 9999, count) : number("shortYear", 0, 99);
    case "h":
      return number("hour12", 1, 12);
    case "H":
      return number("hour", 0, 23);
    case "m":
      return number("minute", 0, 59);
    case "s":
      return number("second", 0, 59);
    case "t": {
      const [am, pm] = [0, 12].map((hour) => writeField(token, toClock(hour * 36e5), symbols));
      return oneOf(am === pm ? undefined : "half", [am!, pm!], fold);
    }
    case "z":
    case "K":
      return offset(token);
    case "f":
    case "F":
      return fraction(token, "");
    default:
      return oneOf(undefined, [writeField(token, toClock(0), symbols)], fold);
  }
}

function toPieces({ tokens, symbols }: DateLayout, fold: Fold, isLenient: boolean): Piece[] {
  const losesPoint = (index: number): boolean =>
    tokens[index]?.text.endsWith(".") === true && tokens[index + 1]?.letter === "F";
  return tokens.map((token, index) => {
    if (losesPoint(index)) return oneOf(undefined, [token.text.slice(0, -1)], fold);
    return losesPoint(index - 1) ? fraction(token, ".") : toPiece(token, symbols, fold, isLenient);
  });
}

/** For `O`: any ISO 8601 date or time of day, such as `toISOString` writes. */
function readIso(text: string, timeZone: string | undefined): DateReading | undefined {
  const dateTime = /^\d{4}-\d\d-\d\d(T|$)|^\d\d:/i.test(text) ? asDateTime(text) : undefined;
  if (!dateTime) return undefined;
  const date = dateTime.extent === "time" ? undefined : new Date(toEpoch(dateTime, timeZone));
  return { fields: noFields(), date };
}

const ISO_LENGTHS = { min: 5, max: 35 };

/** `read` takes text that has been through `fold`. */
export function dateReader(
  pattern: Pattern,
  locale: Locale,
  timeZone: string | undefined,
  fold: Fold,
  isLenient: boolean,
): DateReader {
  const layout = layoutsOf(pattern)(locale, "whole");
  // As in .NET, a Z that is not quoted says UTC.
  const inUtc = layout.inUtc || /^[^zK]*Z[^zK]*$/.test(pattern.unquoted);
  if (layout.tokens.length > MOST_TOKENS) refuse(`a date format has over ${MOST_TOKENS} parts`);
  const pieces = toPieces(layout, fold, isLenient);
  const shows = noFields();
  for (const { field } of pieces) if (field) shows[field] = 0;
  const isWhole = isWholeDate(shows);

  if (isLenient && /^o$/i.test(pattern.text)) {
    return { ...ISO_LENGTHS, shows, read: (text) => readIso(text, timeZone) };
  }

  function finish(fields: DateFields): DateReading | undefined {
    if (!isWhole) return toWallTime(fields) === undefined ? undefined : { fields, date: undefined };
    const date = toInstant(fields, zoneOf(timeZone));
    return date && { fields, date };
  }

  function readFrom(
    index: number,
    text: string,
    at: number,
    fields: DateFields,
    run: FormatRun,
  ): DateReading | undefined {
    if (index === pieces.length) return at === text.length ? finish(fields) : undefined;
    const { field, lengths, parse } = pieces[index]!;
    const known = field && fields[field];
    spendSteps(run, 1);
    for (const length of lengths) {
      const value = at + length > text.length ? undefined : parse(text, at, at + length);
      if (value === undefined || (field && !setField(fields, field, value))) continue;
      const reading = readFrom(index + 1, text, at + length, fields, run);
      if (reading) return reading;
      if (field) fields[field] = known;
    }
    return undefined;
  }

  return {
    min: pieces.reduce((sum, { lengths }) => sum + lengths.at(-1)!, 0),
    max: pieces.reduce((sum, { lengths }) => sum + lengths[0]!, 0),
    shows,
    read(text: string, run: FormatRun): DateReading | undefined {
      const fields = noFields();
      if (inUtc) fields.offset = 0;
      return readFrom(0, text, 0, fields, run);
    },
  };
}
