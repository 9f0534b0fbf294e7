// Core's options, each checked and written into the settings.
import { invalidOption, quote } from "../errors";
import type { Limits } from "../limits";
import { findLocale } from "../locale/locale";
import { missingFeature } from "../missing-feature";
import { hasOwn, isObject } from "../resolve/kinds";
import { asText, expectObject, expectWord, expectWordOrFunction, unknownOption } from "./expect";
import {
  ESCAPE_NAMES,
  FEATURE_OPTIONS,
  type FeatureOption,
  type Options,
  type UseOption,
} from "./options";
import type { Draft, Installable, Setter, Setters, Settings } from "./settings";

export const setters: Setters<Exclude<keyof Options, FeatureOption | "syntax">> = {
  delimiters(draft, pair, name) {
    const isPair = Array.isArray(pair) && pair.length === 2 && pair.every(asText);
    if (!isPair) invalidOption(name, "two non-empty strings");
    [draft.open, draft.close] = pair as [string, string];
  },
  doubling(draft, value, name) {
    draft.doublesCloser = expectWord(value, name, ["both", "opener"]) === "both";
  },
  onMissing(draft, value, name) {
    draft.onMissing = expectWordOrFunction(value, name, ["throw", "keep", "empty"]);
  },
  onMalformed(draft, value, name) {
    draft.keepMalformed = expectWord(value, name, ["throw", "keep"]) === "keep";
  },
  globals(draft, value, name) {
    if (typeof value !== "function" && !isObject(value)) {
      invalidOption(name, "an object or a function");
    }
    draft.globals = value;
  },

  locale(draft, value, name) {
    const tag = asText(value);
    draft.locale =
      findLocale(tag) ?? invalidOption(name, `a known language tag, not ${quote(tag)}`);
  },
  escape(draft, value, name) {
    draft.escape = expectWordOrFunction(value, name, ESCAPE_NAMES);
  },
  limits(draft, given, name) {
    const limits = { ...draft.limits };
    for (const [key, limit] of Object.entries(expectObject(given, name))) {
      const path = `${name}.${key}`;
      if (!hasOwn(limits, key)) unknownOption(path, draft.hints?.closestOption(path));
      if (limit === undefined) continue;
      if (!(typeof limit === "number" && limit >= 0)) {
        invalidOption(path, "a number from 0");
      }
      limits[key as keyof Limits] = limit;
    }
    draft.limits = limits;
  },
};

/** `expected` says where the option's value should have come from. */
function install(draft: Draft, given: unknown, name: string, expected: string): void {
  const { settings, name: key } = Object(given) as Partial<Installable>;
  if (!settings) invalidOption(name, expected);
  const featureSetters = { ...draft.featureSetters, ...settings.featureSetters };
  Object.assign(draft, settings, {
    featureSetters,
    features: { ...draft.features, [key!]: given },
  });
}

function setterFor(name: string, { featureSetters, hints }: Settings): Setter<never> | undefined {
  if (hasOwn(setters, name)) return setters[name as keyof typeof setters];
  if (!hasOwn(FEATURE_OPTIONS, name)) {
    unknownOption(name, hints?.closestOption(name));
  }
  const owner = FEATURE_OPTIONS[name as FeatureOption];
  return (
    featureSetters?.[name as FeatureOption] ?? (owner ? missingFeature(owner, name) : undefined)
  );
}

/** `base`, with these options on top. */
export function toSettings(options: (Options & UseOption) | undefined, base: Settings): Settings {
  if (options === undefined) return base;
  const draft: Draft = { ...base };
  const { use = [], syntax } = expectObject(options, "options");
  // These go first, since other options need them or override what they set.
  for (const feature of Array.isArray(use) ? use : [null]) {
    install(draft, feature, "use", "a list of features");
  }
  if (syntax !== undefined) install(draft, syntax, "syntax", "imported from format-with/syntaxes");
  for (const name of Object.keys(options)) {
    const value = options[name as keyof Options];
    if (value !== undefined && name !== "use" && name !== "syntax") {
      setterFor(name, draft)?.(draft, value as never, name);
    }
  }
  if (draft.restyle) draft.locale = draft.restyle(draft.locale);
  return draft;
}
