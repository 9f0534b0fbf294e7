import type { Feature } from "../formats/context";
import { coreSettings, type Settings } from "../options/settings";
import { toSettings } from "../options/to-settings";
import {
  columnsFeature,
  datesFeature,
  durationsFeature,
  fieldsFeature,
  intlFeature,
  logicFeature,
  numbersFeature,
  richFeature,
  textFeature,
} from "./features";

function withFeatures(base: Settings, ...use: Feature[]): Settings {
  return toSettings({ use }, base);
}

/** The defaults for calls that give plain text, whose bundles need not carry rich text. */
export const textSettings: Settings = /* @__PURE__ */ withFeatures(
  coreSettings,
  numbersFeature,
  datesFeature,
  durationsFeature,
  textFeature,
  columnsFeature,
  intlFeature,
  logicFeature,
  fieldsFeature,
);

/** The defaults of every entry point but core. */
export const fullSettings: Settings = /* @__PURE__ */ withFeatures(textSettings, richFeature);
