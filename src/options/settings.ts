// What the options come to, once checked.
import type { FormatSettings } from "../formats/context";
import { defaultLimits } from "../limits";
import { englishLocale } from "../locale/locale";
import type { Syntax } from "../syntax/cursor";
import type { Options } from "./options";

export interface Settings extends Syntax, FormatSettings {
  readonly onMissing: NonNullable<Options["onMissing"]>;
  readonly globals: unknown;
  readonly ignoreCase: boolean;
  readonly escape: Options["escape"];
}

/** The defaults, with no feature. */
export const coreSettings: Settings = {
  open: "<",
  close: ">",
  keepMalformed: false,
  limits: defaultLimits,
  features: {},
  onMissing: "throw",
  globals: undefined,
  ignoreCase: false,
  locale: englishLocale,
  language: undefined,
  timeZone: undefined,
  currency: undefined,
  formatters: undefined,
  formatterNames: "",
  customFormat: undefined,
  escape: undefined,
};
