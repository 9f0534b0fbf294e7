import { allFeatures } from "../formats/all-features";
import { coreSettings, type Settings } from "./settings";

function withAllFeatures(): Settings {
  return { ...coreSettings, features: allFeatures };
}

/** The defaults of every entry point but core. */
export const fullSettings: Settings = /* @__PURE__ */ withAllFeatures();
