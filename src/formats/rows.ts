// The rows that each feature for formats hands in.
import { readDatePart } from "../values/date-parts";
import type { FormatRows } from "./context";
import { formatDateOrDuration } from "./date-or-duration";
import { bindDatePattern, writeDateTime } from "./dates/format-date";
import { writeDuration } from "./durations/format-duration";
import { columnFormatters } from "./formatters/columns";
import { dateFormatters } from "./formatters/dates";
import { durationFormatters } from "./formatters/durations";
import { intlFormatters } from "./formatters/intl";
import { showPhraseDigits } from "./formatters/intl-numbers";
import { sumFormatters } from "./formatters/sums";
import { textFormatters } from "./formatters/text";
import { writesNumber } from "./number-text";
import { bindNumberPattern } from "./numbers/format-number";
import { formatNumeric } from "./numbers/format-numeric";
import { showDigits } from "./numbers/show-digits";

const numbers = { bind: bindNumberPattern, format: formatNumeric, show: showDigits };
const dates = { bind: bindDatePattern, write: writeDateTime };

/** These two are for compiled messages, which take each named formatter by itself. */
export const numberPatternRows: FormatRows = { numbers };
export const timePatternRows: FormatRows = {
  dates,
  durations: writeDuration,
  dateOrDuration: formatDateOrDuration,
};

export const numberRows: FormatRows = { numbers, formatters: sumFormatters };

export const dateRows: FormatRows = {
  dates,
  dateOrDuration: formatDateOrDuration,
  formatters: dateFormatters,
  readDatePart,
};

export const durationRows: FormatRows = {
  durations: writeDuration,
  dateOrDuration: formatDateOrDuration,
  formatters: durationFormatters,
};

export const textRows: FormatRows = { formatters: textFormatters };

export const columnRows: FormatRows = { formatters: columnFormatters, writesNumber };

export const intlRows: FormatRows = { formatters: intlFormatters, showDigits: showPhraseDigits };
