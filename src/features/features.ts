// Each feature of `format-with/core`, put together.
import {
  columnFormats,
  dateFormats,
  durationFormats,
  intlFormats,
  numberFormats,
  textFormats,
} from "../formats/all-formats";
import { chainFormatting } from "../formats/chain-formatting";
import type { Feature } from "../formats/context";
import { callSetters, formatSetters } from "../options/format-options";
import { fieldsSetters, logicSetters } from "../options/logic-options";
import type { Installable, Settings } from "../options/settings";
import { assemble } from "../render/assemble";
import { logicAdapter } from "../render/logic/adapt";
import { includeTemplate } from "../render/logic/include";
import { toRichParts } from "../render/rich";
import type { RichFeature } from "../render/template";
import { logicGrammar } from "../syntax/logic-states";
import { hints } from "./hints";

/** Any one feature also brings chains of formats, the hooks, their options, and fuller errors. */
function installable(feature: Feature, more?: Partial<Settings>): Installable {
  const featureSetters = { ...callSetters, ...formatSetters, ...more?.featureSetters };
  return { ...feature, settings: { formatting: chainFormatting, hints, ...more, featureSetters } };
}

export const numbersFeature: Installable = /* @__PURE__ */ installable(numberFormats);
export const datesFeature: Installable = /* @__PURE__ */ installable(dateFormats);
export const durationsFeature: Installable = /* @__PURE__ */ installable(durationFormats);
export const textFeature: Installable = /* @__PURE__ */ installable(textFormats);
export const columnsFeature: Installable = /* @__PURE__ */ installable(columnFormats);
export const intlFeature: Installable = /* @__PURE__ */ installable(intlFormats);

function createLogic(): Installable {
  const logic = { ...logicGrammar, ...logicAdapter, includeTemplate };
  return installable({ name: "logic" }, { logic, featureSetters: logicSetters });
}

export const logicFeature: Installable = /* @__PURE__ */ createLogic();

export const richFeature: RichFeature & Installable = {
  name: "rich",
  settings: {},
  toParts: toRichParts,
  assemble,
};

export const fieldsFeature: Installable = {
  name: "fields",
  settings: { featureSetters: fieldsSetters },
};
