// Formatters that hand the work to Intl.
import { asDateTime } from "../../values/date-time";
import { numberIn } from "../apply-steps";
import { convert } from "./convert";
import { writeAgo, writeDateStyle, writeTimeStyle } from "./intl-dates";
import { writeBytes, writePhrase, writeRelative } from "./intl-numbers";
import type { FormattersOf } from "./table";

export const intlFormatters: FormattersOf<"intl"> = {
  currency: writePhrase,
  compact: writePhrase,
  unit: writePhrase,
  bytes: (...given) => convert(...given, numberIn, writeBytes),
  relative: (...given) => convert(...given, numberIn, writeRelative),
  ago: (...given) => convert(...given, asDateTime, writeAgo),
  date: (...given) => convert(...given, asDateTime, writeDateStyle),
  time: (...given) => convert(...given, asDateTime, writeTimeStyle),
};
