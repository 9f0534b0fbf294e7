// Formatters that hand the work to Intl.
import { relativePhrase } from "../../locale/phrases";
import type { Numeric } from "../../values/decimal";
import { asMoment, type Moment } from "../../values/moment";
import { converting, yielding, type Conversion } from "../built-in";
import { numberIn } from "../context";
import type { BuiltIn, FormattersOf } from "../features";
import { writeAgo, writeDateStyle, writeTimeStyle } from "./date-phrases";
import { currencyOptions, phrasing, writeBytes } from "./number-phrases";

function dated(write: Conversion<Moment>["write"]): BuiltIn {
  return converting({ least: 0, most: 1, takes: "date", read: asMoment, write });
}

function numeric(least: number, most: number, write: Conversion<Numeric>["write"]): BuiltIn {
  return converting({ least, most, takes: "number", read: numberIn, write });
}

export const intlFormatters: FormattersOf<"intl"> = {
  currency: /* @__PURE__ */ phrasing(1, 2, currencyOptions),
  compact: /* @__PURE__ */ phrasing(
    0,
    1,
    ([compactDisplay]) => ({ notation: "compact", compactDisplay }) as object,
  ),
  unit: /* @__PURE__ */ phrasing(
    1,
    2,
    ([unit, unitDisplay]) => ({ style: "unit", unit, unitDisplay }) as object,
  ),
  bytes: /* @__PURE__ */ yielding(/* @__PURE__ */ numeric(0, 1, writeBytes)),
  relative: /* @__PURE__ */ numeric(1, 2, (value, [unit, words = "auto"], { settings }) =>
    relativePhrase(Number(value), unit!, settings.locale, { numeric: words }),
  ),
  ago: /* @__PURE__ */ yielding(/* @__PURE__ */ dated(writeAgo)),
  date: /* @__PURE__ */ dated(writeDateStyle),
  time: /* @__PURE__ */ dated(writeTimeStyle),
};
