// Each feature of `format-with/core`, put together.
import { chainFormatting } from "../formats/chain-formatting";
import { columnFormatters } from "../formats/columns/feature";
import { dateFormatters, readDatePart } from "../formats/dates/feature";
import { writeMoment } from "../formats/dates/format-date";
import { durationFormatters } from "../formats/durations/feature";
import { writeDuration } from "../formats/durations/format-duration";
import type {
  DatesFeature,
  DurationsFeature,
  FormatterFeature,
  NumbersFeature,
} from "../formats/features";
import { intlFormatters } from "../formats/intl/feature";
import { formatNumeric } from "../formats/numbers/feature";
import { showDigits } from "../formats/numbers/show-digits";
import { formatTemporal } from "../formats/temporal";
import { textFormatters } from "../formats/text/feature";
import { formatSetters } from "../options/format-options";
import { fieldsSetters, logicSetters } from "../options/logic-options";
import type { Installable, Settings } from "../options/settings";
import { assemble } from "../render/assemble";
import { logic } from "../render/logic/adapt";
import { toTaggedParts } from "../render/rich";
import type { RichFeature } from "../render/template";
import { hints } from "./hints";

/** What any one feature brings: chains of formats, the hooks, their options, and fuller errors. */
export const sharedSettings: Partial<Settings> = {
  formatting: chainFormatting,
  featureSetters: formatSetters,
  hints,
};

export const numbersFeature: NumbersFeature & Installable = {
  name: "numbers",
  settings: sharedSettings,
  format: formatNumeric,
  show: showDigits,
};

export const datesFeature: DatesFeature & Installable = {
  name: "dates",
  settings: sharedSettings,
  format: formatTemporal,
  write: writeMoment,
  readMember: readDatePart,
  formatters: dateFormatters,
};

export const durationsFeature: DurationsFeature & Installable = {
  name: "durations",
  settings: sharedSettings,
  format: formatTemporal,
  write: writeDuration,
  formatters: durationFormatters,
};

export const textFeature: FormatterFeature & Installable = {
  name: "text",
  settings: sharedSettings,
  formatters: textFormatters,
};

export const columnsFeature: FormatterFeature & Installable = {
  name: "columns",
  settings: sharedSettings,
  formatters: columnFormatters,
};

export const intlFeature: FormatterFeature & Installable = {
  name: "intl",
  settings: sharedSettings,
  formatters: intlFormatters,
};

export const logicFeature: Installable = {
  name: "logic",
  settings: { formatting: chainFormatting, featureSetters: formatSetters, hints, logic },
  setters: logicSetters,
};

export const richFeature: RichFeature & Installable = {
  name: "rich",
  settings: {},
  toParts: toTaggedParts,
  assemble,
};

export const fieldsFeature: Installable = { name: "fields", settings: {}, setters: fieldsSetters };
