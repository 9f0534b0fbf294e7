// One placeholder in reverse: which texts it can take, and the value in each.
import { ValueFormatError } from "../base/errors";
import { readWidth } from "../formats/context";
import { fit } from "../formats/formatters/measure";
import { numberFormatOf } from "../formats/numbers/format-number";
import type { Field, Run } from "../render/types";
import { align } from "../render/write-value";
import type { DateFields } from "./date-fields";
import type { DateReader } from "./date-reader";
import { describeFormat, unpad, type FieldFormat } from "./field-format";
import { foldLetters, foldSpaces } from "./fold";
import { unescapeOf, unisolating } from "./unescape";
import { stepReader, valueReader, type ValueReader } from "./value-reader";

export interface Reading {
  readonly value: unknown;
  /** The field's text with any escape undone. */
  readonly text: string;
  readonly fields: DateFields | undefined;
  /** The padding of the block around it, where that stood inside its quotes. */
  readonly blanks?: number;
  /** Whether it is a number that is wider than its column. */
  readonly overflows?: true;
}

/** A cheap outer bound on a field's text; `read` has the last word. */
export interface Extent {
  readonly min: number;
  readonly max: number;
  /** Finds the first character that the text cannot hold. */
  readonly stop: RegExp | undefined;
  /** A length that the text may have in spite of `stop`: `D` is digits, or a date. */
  readonly grace: number;
}

export interface FieldReader extends Extent {
  /** Text with nothing to say where it ends. */
  readonly isFree: boolean;
  /** Plain or aligned text, which is read at no cost. */
  readonly isVerbatim: boolean;
  /** Whether a lenient reader takes more: other spellings, or a number that is wider than its column. */
  readonly hasLenientReadings: boolean;
  readonly dates: DateReader | undefined;
  readonly read: (text: string, run: Run) => Reading | undefined;
  /** Whether the placeholder writes this value as this text. */
  readonly writes: (value: unknown, text: string, run: Run) => boolean;
}

// The longest emoji takes 15 code units for its 2 columns; accents can pile up too.
const UNITS_PER_COLUMN = 16;

// The largest double has 309 digits, and a mark between each three.
const WIDEST_NUMBER = 500;

function stopAt(characters: string): RegExp | undefined {
  return characters ? new RegExp(`[${characters}]`, "gu") : undefined;
}

function outside(alphabet: string): RegExp {
  const listed = [...new Set(alphabet)]
    .map((char) => `\\u{${char.codePointAt(0)!.toString(16)}}`)
    .join("");
  return stopAt(`^\\d${listed}${/\s/.test(alphabet) ? "\\p{Zs}" : ""}`)!;
}

function measure(
  format: FieldFormat,
  values: ValueReader | undefined,
  run: Run,
  isLenient: boolean,
): [min: number, max: number] {
  const last = format.isCheckable || format.padding ? format.calls.at(-1) : undefined;
  const size = last?.args[0] ?? "";
  if (last?.row?.args[0] === "width") {
    const columns = readWidth(size, run);
    const mayOverflow = isLenient && format.padding && format.isCheckable;
    return [
      format.padding ? columns >> 1 : 0,
      columns * UNITS_PER_COLUMN + (mayOverflow ? WIDEST_NUMBER : 0),
    ];
  }
  if (last?.row?.args[0] === "sample") return [[...size].length, 2 * size.length];
  if (last) return [0, Infinity];
  if (format.writer) return [1, WIDEST_NUMBER];
  if (!values?.numbers) {
    return values?.dates && !values.durations
      ? [values.dates.min, values.dates.max]
      : [0, values?.durations?.max ?? Infinity];
  }
  const { standard } = numberFormatOf(format.pattern!);
  return [standard ? ("DXB".includes(standard.letter) && standard.precision) || 1 : 0, Infinity];
}

function withoutLeadingZeros(text: string): string {
  return text.trim().replace(/^([^\da-f]*)0+(?=[\da-f])/i, "$1");
}

/** `withinLine` keeps text fields from crossing a line break. */
export function fieldReader(
  field: Field,
  run: Run,
  withinLine: boolean,
  isLenient: boolean,
): FieldReader {
  const { settings } = run;
  const { alignment } = field.node;
  const format = describeFormat(field, settings);
  const { pattern, writer, calls, isCheckable } = format;
  const undoEscape = settings.escape && unescapeOf(settings.escape);
  const unescape = settings.isolate ? unisolating(undoEscape) : undoEscape;
  const anyCase = settings.ignoreCase || /^x\d*$/i.test(pattern?.text ?? "");
  const foldCased = (text: string): string => foldLetters(foldSpaces(text));
  const fold = anyCase ? foldCased : foldSpaces;
  const foldDate = format.changesCase ? foldCased : fold;
  const values = writer
    ? stepReader(writer, format, run)
    : pattern && valueReader(pattern, format, settings, foldDate, isLenient);
  const { numbers, dates, durations } = values ?? {};

  function writes(value: unknown, text: string, now: Run): boolean {
    try {
      const written = align(field.format.write(value, now).toString(), alignment);
      if (written === text || (values && fold(written) === fold(text))) return true;
      const mayBePadded =
        isLenient &&
        !!numbers &&
        text.length >= written.length &&
        (!!alignment || text === text.trim());
      return mayBePadded && withoutLeadingZeros(fold(written)) === withoutLeadingZeros(fold(text));
    } catch (error) {
      if (error instanceof ValueFormatError) return false;
      throw error;
    }
  }

  function readCore(core: string, text: string, now: Run): Reading | undefined {
    if (!values) {
      const isRight = !calls.length || !isCheckable || writes(core, text, now);
      return isRight ? { value: core, text, fields: undefined } : undefined;
    }
    const found = values.read(core, text, writes, now);
    return found && { value: found.value, text, fields: found.fields };
  }

  /** A column ends its field, so a number that is wider counts only where nothing else fits. */
  function overflows(core: string, now: Run): boolean {
    if (!isCheckable || !format.padding) return false;
    const columns = readWidth(format.padding.args[0]!, now);
    return core.length > columns && fit(core, columns, now).isCut;
  }

  const isAsWritten = !unescape && !alignment && !calls.length;

  function read(written: string, now: Run): Reading | undefined {
    if (isAsWritten) return readCore(written, written, now);
    const text = unescape ? unescape.undo(written) : written;
    if (text === undefined || text.length < Math.abs(alignment)) return undefined;
    for (const core of unpad(text, alignment, format)) {
      const reading = readCore(core, text, now);
      if (reading && !overflows(core, now)) return reading;
      if (reading && isLenient) return { ...reading, overflows: true };
    }
    return format.hasDefault && writes(null, text, now)
      ? { value: null, text, fields: undefined }
      : undefined;
  }

  const [min, max] = unescape ? [0, Infinity] : measure(format, values, run, isLenient);
  const isBareNumber = numbers && !calls.length && !unescape;
  return {
    min: Math.max(min, Math.abs(alignment)),
    max: Math.max(max, Math.abs(alignment)),
    stop: isBareNumber
      ? outside(numbers.alphabet + (alignment ? " " : ""))
      : stopAt((unescape?.stops ?? "") + (withinLine && max === Infinity ? "\\r\\n" : "")),
    grace:
      isBareNumber && (dates || durations)
        ? Math.max(dates?.max ?? 0, durations?.max ?? 0, Math.abs(alignment))
        : 0,
    isFree: !values && !alignment && !format.isBounded,
    hasLenientReadings: !!pattern || !!format.padding,
    isVerbatim: !values && !calls.length && !unescape,
    dates,
    read,
    writes,
  };
}
