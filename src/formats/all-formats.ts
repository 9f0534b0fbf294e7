// The formats of each feature, as `need` hands them out.
import { columnFormatters } from "./columns/feature";
import { dateFormatters, readDatePart } from "./dates/feature";
import { writeMoment } from "./dates/format-date";
import { durationFormatters } from "./durations/feature";
import { writeDuration } from "./durations/format-duration";
import type { DatesFeature, DurationsFeature, FormatterFeature, NumbersFeature } from "./features";
import { intlFormatters } from "./intl/feature";
import { formatNumeric } from "./numbers/feature";
import { showDigits } from "./numbers/show-digits";
import { formatTemporal } from "./temporal";
import { textFormatters } from "./text/feature";

export const numberFormats: NumbersFeature = {
  name: "numbers",
  format: formatNumeric,
  show: showDigits,
};

export const dateFormats: DatesFeature = {
  name: "dates",
  format: formatTemporal,
  write: writeMoment,
  readMember: readDatePart,
  formatters: dateFormatters,
};

export const durationFormats: DurationsFeature = {
  name: "durations",
  format: formatTemporal,
  write: writeDuration,
  formatters: durationFormatters,
};

export const textFormats: FormatterFeature = { name: "text", formatters: textFormatters };

export const columnFormats: FormatterFeature = { name: "columns", formatters: columnFormatters };

export const intlFormats: FormatterFeature = { name: "intl", formatters: intlFormatters };
