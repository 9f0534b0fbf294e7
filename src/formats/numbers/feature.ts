import type { NumbersFeature } from "../features";
import { formatNumber } from "./format-number";
import { formatGuid } from "./guid";
import { showDigits } from "./show-digits";

export const numbersFeature: NumbersFeature = {
  name: "numbers",
  format: formatNumber,
  show: showDigits,
  formatGuid,
};
