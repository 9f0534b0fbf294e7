// Each feature of `format-with/core`, as the rows that it hands in.
import {
  columnsRows,
  datesRows,
  durationsRows,
  intlRows,
  logicRows,
  numbersRows,
  textRows,
} from "../formats/rows";
import { assemble } from "../render/assemble";
import { bindIf } from "../render/blocks/if";
import { readClock } from "../render/clock";
import { bindInclude, includeTemplate } from "../render/include";
import { bindName } from "../render/name";
import { bindListedPaths } from "../render/read-listed";
import { toTaggedParts } from "../render/rich";
import { readFields } from "./read-fields";
import type { FeatureRows } from "./to-settings";

export const numbersFeature: FeatureRows = { name: "numbers", rows: numbersRows };
export const datesFeature: FeatureRows = {
  name: "dates",
  rows: /* @__PURE__ */ Object.assign({ readClock }, datesRows),
};
export const durationsFeature: FeatureRows = { name: "durations", rows: durationsRows };
export const textFeature: FeatureRows = { name: "text", rows: textRows };
export const columnsFeature: FeatureRows = { name: "columns", rows: columnsRows };
export const intlFeature: FeatureRows = { name: "intl", rows: intlRows };

export const logicFeature: FeatureRows = {
  name: "logic",
  rows: /* @__PURE__ */ Object.assign(
    { bindings: { if: bindIf }, bindName, bindInclude, includeTemplate },
    logicRows,
  ),
};

export const richFeature: FeatureRows = {
  name: "rich",
  rows: { rich: { toParts: toTaggedParts, assemble } },
};

export const fieldsFeature: FeatureRows = {
  name: "fields",
  rows: { readFields, bindPaths: bindListedPaths },
};

export const ALL_BUT_RICH: readonly FeatureRows[] = [
  numbersFeature,
  datesFeature,
  durationsFeature,
  textFeature,
  columnsFeature,
  intlFeature,
  logicFeature,
  fieldsFeature,
];
