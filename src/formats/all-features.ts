import { columnsFeature } from "./columns/feature";
import type { FormatSettings } from "./context";
import { datesFeature } from "./dates/feature";
import { intlFeature } from "./intl/feature";
import { numbersFeature } from "./numbers/feature";
import { textFeature } from "./text/feature";

export const allFeatures: FormatSettings["features"] = {
  numbers: numbersFeature,
  dates: datesFeature,
  text: textFeature,
  columns: columnsFeature,
  intl: intlFeature,
};
