// The settings before any option or feature.
import { FormatWithError, quote } from "../base/errors";
import { defaultLimits } from "../base/limits";
import type { FeatureName } from "../formats/context";
import { englishLocale } from "../locale/locale";
import type { Rows, Settings } from "./types";

export function mergeRows(base: Rows, added: Rows): Rows {
  const formatters = { ...base.formatters, ...added.formatters };
  return { ...base, ...added, formatters, bindings: { ...base.bindings, ...added.bindings } };
}

/** `user` is the format or the option that needs the feature. */
function lacks(name: FeatureName, user: string): never {
  throw new FormatWithError(
    "missing-feature",
    `${quote(user)} needs the option use: [${name}], with import { ${name} } from "format-with/core"`,
  );
}

/**
 * Every key is here, even unset: settings are copied for each call that has options, and an object
 * that gained keys later takes twenty times as long to copy.
 */
export const bareSettings: Settings = {
  syntax: undefined,
  open: "<",
  close: ">",
  doublesCloser: true,
  keepMalformed: false,
  keepsMissing: false,
  trimBlocks: false,
  limits: defaultLimits,
  rows: {},
  features: [],
  lacks,
  bindingKey: "",
  passed: undefined,
  onMissing: "throw",
  strict: false,
  globals: undefined,
  ignoreCase: false,
  fields: undefined,
  described: undefined,
  locale: englishLocale,
  language: undefined,
  symbols: undefined,
  timeZone: undefined,
  currency: undefined,
  now: undefined,
  patterns: undefined,
  formatters: undefined,
  formatterNames: [],
  customFormat: undefined,
  hasCustomFormat: false,
  checkBare: undefined,
  templates: undefined,
  includes: undefined,
  escape: undefined,
  isolate: false,
};
