// Reads a date by the same tokens that write it.
import { spendSteps, type FormatRun } from "../formats/context";
import { namesOf, writeField } from "../formats/dates/format-date";
import type { DateLayout } from "../formats/dates/layout";
import type { DateToken } from "../formats/dates/tokens";
import type { DateSymbols } from "../locale/date-symbols";
import { zoneOf } from "../locale/zone";
import { toClock } from "../values/clock";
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

function digits(
  field: DateField,
  width: number,
  most: number,
  low: number,
  high: number,
  first: number = 0,
): Piece {
  return {
    field,
    lengths: range(width, Math.max(width, most)),
    parse(text: string, start: number, end: number): number | undefined {
      const value = numberAt(text, start, end);
      const isOverPadded = end - start > width && text[start] === "0";
      return !isOverPadded && value >= low && value <= high ? value - first : undefined;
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

function toPiece(token: DateToken, symbols: DateSymbols, fold: Fold): Piece {
  const { letter, count } = token;
  const width = Math.min(count, 2);
  switch (letter) {
    case "d":
      return count > 2
        ? oneOf("weekday", namesOf(token, symbols), fold)
        : digits("day", width, 2, 1, 31);
    case "M":
      return count > 2
        ? oneOf("month", namesOf(token, symbols), fold)
        : digits("month", width, 2, 1, 12, 1);
    case "y":
      return count > 2 ? digits("year", count, 4, 1, 9999) : digits("shortYear", count, 2, 0, 99);
    case "h":
      return digits("hour12", width, 2, 1, 12);
    case "H":
      return digits("hour", width, 2, 0, 23);
    case "m":
      return digits("minute", width, 2, 0, 59);
    case "s":
      return digits("second", width, 2, 0, 59);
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

function toPieces({ tokens, symbols }: DateLayout, fold: Fold): Piece[] {
  const losesPoint = (index: number): boolean =>
    tokens[index]?.text.endsWith(".") === true && tokens[index + 1]?.letter === "F";
  return tokens.map((token, index) => {
    if (losesPoint(index)) return oneOf(undefined, [token.text.slice(0, -1)], fold);
    return losesPoint(index - 1) ? fraction(token, ".") : toPiece(token, symbols, fold);
  });
}

/** `read` takes text that has been through `fold`. */
export function dateReader(layout: DateLayout, fold: Fold): DateReader {
  if (layout.tokens.length > MOST_TOKENS) refuse(`a date format has over ${MOST_TOKENS} parts`);
  const pieces = toPieces(layout, fold);
  const shows = noFields();
  for (const { field } of pieces) if (field) shows[field] = 0;
  const isWhole = isWholeDate(shows);

  function finish(fields: DateFields, run: FormatRun): DateReading | undefined {
    if (!isWhole) return toWallTime(fields) === undefined ? undefined : { fields, date: undefined };
    const date = toInstant(fields, zoneOf(run.settings.timeZone));
    return date && { fields, date };
  }

  function readFrom(
    index: number,
    text: string,
    at: number,
    fields: DateFields,
    run: FormatRun,
  ): DateReading | undefined {
    if (index === pieces.length) return at === text.length ? finish(fields, run) : undefined;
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
      if (layout.inUtc) fields.offset = 0;
      return readFrom(0, text, 0, fields, run);
    },
  };
}
