// The value in a field's text, once its escape and padding are off.
import { SECOND } from "../base/time-units";
import { requireCount } from "../formats/chain";
import { invalidFormat } from "../formats/context";
import { requireWords } from "../formats/formatters/bind-function";
import { numberFormatOf } from "../formats/numbers/format-number";
import type { Pattern } from "../formats/pattern";
import { isZoneName } from "../locale/zone";
import type { Run, Settings } from "../render/types";
import { isPlainInteger } from "../resolve/kinds";
import { Duration, TICKS } from "../values/duration";
import type { DateFields } from "./date-fields";
import { dateReader, type DateReader } from "./date-reader";
import type { FieldFormat, TextCall } from "./field-format";
import { foldSpaces } from "./fold";
import { numberReader, type NumberReader } from "./number-reader";
import { STEP_GUESSES } from "./step-guesses";
import { durationReader, toTimeOfDay, toTimeText, type DurationReader } from "./time-reader";

export interface Found {
  readonly value: unknown;
  readonly fields: DateFields | undefined;
}

export interface ValueReader {
  readonly numbers: NumberReader | undefined;
  readonly dates: DateReader | undefined;
  readonly durations: DurationReader | undefined;
  /** `fits` says whether the placeholder writes a value as the field's text. */
  readonly read: (core: string, text: string, fits: Fits, run: Run) => Found | undefined;
}

export type Fits = (value: unknown, text: string, run: Run) => boolean;

/** What `epoch` or `duration` was given, to make this. */
function unconvert({ row, args: [unit] }: TextCall, made: Date | Duration): unknown {
  if (made instanceof Duration) {
    requireWords(row!, [unit!]);
    return Number(made.ticks) / Number(TICKS[unit!]);
  }
  return row!.takes === "number" ? +made / (unit === "s" ? SECOND : 1) : made;
}

/** A lenient reader also takes what .NET's parsers take and its formats do not write. */
export function valueReader(
  pattern: Pattern,
  { conversion, calls }: FieldFormat,
  settings: Settings,
  foldDate: (text: string) => string,
  isLenient: boolean,
): ValueReader {
  const { showsDate, showsNumber, isStandard } = pattern;
  const isDuration = conversion?.row!.gives === "duration";
  const zone = conversion?.row!.args[0] === "zone" ? conversion.args[0] : undefined;
  if (zone && zone !== "own" && !isZoneName(zone)) invalidFormat(zone, "is no time zone");
  const isNumber = showsNumber && !conversion && (isStandard || !showsDate);
  const numbers = isNumber ? numberReader(numberFormatOf(pattern), settings) : undefined;
  const isDate = showsDate && !isDuration && !(isNumber && pattern.text.length > 1);
  const timeZone = zone && zone !== "own" ? zone : settings.timeZone;
  const dates = isDate
    ? dateReader(pattern, settings.locale, timeZone, foldDate, isLenient)
    : undefined;
  const mayBeDuration = isDuration || (!conversion && (isLenient || !isStandard));
  const durations = mayBeDuration ? durationReader(pattern, isDuration) : undefined;
  const standard = isNumber ? numberFormatOf(pattern).standard : undefined;
  // G and R are the way to ask for a number in any spelling.
  const isGeneral =
    !!standard &&
    "GR".includes(standard.letter) &&
    standard.precision === undefined &&
    !calls.length;

  function readNumber(core: string, text: string, fits: Fits, run: Run): Found | undefined {
    // Most numbers are their own digits, which spares the guessing.
    if (isPlainInteger(+core) && fits(+core, text, run)) {
      return { value: +core || 0, fields: undefined };
    }
    const plain = foldSpaces(core);
    for (const value of numbers!.guess(plain)) {
      // Zeros before a full word of X or B make it positive.
      if (isLenient && core[0] === "0" && Number(value) < 0) continue;
      if ((isGeneral && numbers!.isPlain(plain)) || fits(value, text, run)) {
        return { value, fields: undefined };
      }
    }
    return undefined;
  }

  function readTemporal(core: string, text: string, fits: Fits, run: Run): Found | undefined {
    const found = dates?.read(foldDate(core), run);
    if (found?.date) {
      return conversion
        ? { value: unconvert(conversion, found.date), fields: undefined }
        : { value: found.date, fields: found.fields };
    }
    const duration = durations?.guess(core);
    const length =
      duration && (conversion ? unconvert(conversion, duration) : toTimeText(duration, core));
    if (duration && fits(length, text, run)) return { value: length, fields: found?.fields };
    return (
      found && {
        value: (!conversion && toTimeOfDay(found.fields, core)) || core,
        fields: found.fields,
      }
    );
  }

  return {
    numbers,
    dates,
    durations,
    read: (core, text, fits, run) =>
      (numbers && readNumber(core, text, fits, run)) ?? readTemporal(core, text, fits, run),
  };
}

/** Reads a field whose value is written by `call`. */
export function stepReader(call: TextCall, { conversion }: FieldFormat, run: Run): ValueReader {
  // A wrong argument is the template's fault, and no text that does not fit.
  requireCount(call.row!, call);
  requireWords(call.row!, call.args);
  run.settings.rows.formatters![call.name]!(call.args, run);
  function toValue(guess: unknown): unknown {
    const isMade = guess instanceof Date || guess instanceof Duration;
    if (conversion && isMade) return unconvert(conversion, guess);
    return guess instanceof Duration ? guess.toString() : guess;
  }
  return {
    numbers: undefined,
    dates: undefined,
    durations: undefined,
    read(core, text, fits, now) {
      const value = STEP_GUESSES[call.name]!(core, now.settings)
        .map(toValue)
        .find((each) => fits(each, text, now));
      return value === undefined ? value : { value, fields: undefined };
    },
  };
}
