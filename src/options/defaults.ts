import { GUESSES } from "../guesses/all";
import { usualGuesses } from "../guesses/usual";
import { bindList } from "../render/blocks/list";
import { bindPlural } from "../render/blocks/plural";
import { bindSelect } from "../render/blocks/select";
import { bareSettings } from "../render/defaults";
import type { Settings } from "../render/types";
import { ALL_BUT_RICH, richFeature } from "./features";
import { toSettings } from "./to-settings";

/** What core has with no feature. */
export const coreSettings: Settings = /* @__PURE__ */ Object.assign({}, bareSettings, {
  rows: {
    bindings: { plural: bindPlural, ordinal: bindPlural, select: bindSelect, list: bindList },
    guesses: usualGuesses,
  },
});

/** The defaults for calls that give plain text, whose bundles need not carry rich text. */
export const textSettings: Settings = /* @__PURE__ */ toSettings(
  { use: ALL_BUT_RICH },
  coreSettings,
);

/** The defaults of every entry point but core. The checks and the editor are for authors, so these always have the guesses. */
export const fullSettings: Settings = /* @__PURE__ */ toSettings(
  { use: [richFeature] },
  /* @__PURE__ */ withGuesses(textSettings),
);

function withGuesses(settings: Settings): Settings {
  return { ...settings, rows: { ...settings.rows, guesses: GUESSES } };
}
