// The rows that each feature for formats hands in.
import { readDatePart } from "../values/date-parts";
import { invalidFormat, type FormatRows } from "./context";
import { formatDateOrDuration } from "./date-or-duration";
import { bindDatePattern, writeDateTime } from "./dates/format-date";
import { writeDuration } from "./durations/format-duration";
import { bindFunction } from "./formatters/bind-function";
import { columnFormatters } from "./formatters/columns";
import { dateFormatters } from "./formatters/dates";
import { onDates, onDurations, onNumbers, onText, onValue } from "./formatters/drivers";
import { durationFormatters } from "./formatters/durations";
import { intlFormatters, showPhraseDigits } from "./formatters/intl-numbers";
import { listFormatters } from "./formatters/lists";
import { sumFormatters } from "./formatters/sums";
import { textFormatters } from "./formatters/text";
import { guardNumberText } from "./number-text";
import { bindNumberPattern, formatNumber } from "./numbers/format-number";
import { formatNumeric } from "./numbers/format-numeric";
import { showDigits } from "./numbers/show-digits";

const numbers = {
  bind: bindNumberPattern,
  format: formatNumeric,
  write: formatNumber,
  show: showDigits,
};
const dates = { bind: bindDatePattern, write: writeDateTime };

/** These are for compiled messages, which take each named formatter by itself. */
export const numberPatternRows: FormatRows = { numbers };
export const datePatternRows: FormatRows = {
  dates,
  durations: (_, { text }) => invalidFormat(text, "is no duration format; use c, g, G or words"),
  dateOrDuration: formatDateOrDuration,
};
export const timePatternRows: FormatRows = {
  dates,
  durations: writeDuration,
  dateOrDuration: formatDateOrDuration,
};

/** Each feature names the drivers that its formatters need, so that a bundle has no reader that it does not use. */
export const numbersRows: FormatRows = {
  numbers,
  formatters: sumFormatters,
  bindFunction,
  onValue,
  guardNumberText,
};

export const datesRows: FormatRows = {
  dates,
  dateOrDuration: formatDateOrDuration,
  readDatePart,
  formatters: dateFormatters,
  bindFunction,
  onValue,
  onNumbers,
  onDates,
};

export const durationsRows: FormatRows = {
  durations: writeDuration,
  dateOrDuration: formatDateOrDuration,
  formatters: durationFormatters,
  bindFunction,
  onNumbers,
  onDurations,
};

export const textRows: FormatRows = { formatters: textFormatters, bindFunction, onValue, onText };

export const columnsRows: FormatRows = {
  formatters: columnFormatters,
  bindFunction,
  onValue,
  onText,
  guardNumberText,
};

export const intlRows: FormatRows = {
  formatters: intlFormatters,
  bindFunction,
  onValue,
  onNumbers,
  onDates,
  showDigits: showPhraseDigits,
  guardNumberText,
};

export const logicRows: FormatRows = { formatters: listFormatters, bindFunction, onValue };
