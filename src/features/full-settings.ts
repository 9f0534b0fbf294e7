import { coreSettings, type Settings } from "../options/settings";
import { toSettings } from "../options/to-settings";
import {
  columnsFeature,
  datesFeature,
  durationsFeature,
  intlFeature,
  numbersFeature,
  textFeature,
} from "./features";

function withAllFeatures(): Settings {
  const use = [
    numbersFeature,
    datesFeature,
    durationsFeature,
    textFeature,
    columnsFeature,
    intlFeature,
  ];
  return toSettings({ use }, coreSettings);
}

/** The defaults of every entry point but core. */
export const fullSettings: Settings = /* @__PURE__ */ withAllFeatures();
