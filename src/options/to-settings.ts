// Core's options, each checked and written into the settings.
import { invalidOption, missingFeature, quote } from "../errors";
import type { Feature } from "../formats/context";
import { LIMIT_NAMES, type Limits } from "../limits";
import { findLocale } from "../locale/locale";
import { hasOwn, isObject } from "../resolve/kinds";
import {
  asText,
  expectBoolean,
  expectObject,
  expectWord,
  expectWordOrFunction,
  unknownOption,
} from "./expect";
import {
  ESCAPE_NAMES,
  FEATURE_OPTIONS,
  type FeatureOption,
  type Options,
  type UseOption,
} from "./options";
import type { Draft, Installable, Setter, Setters, Settings } from "./settings";

const setters: Setters<Exclude<keyof Options, FeatureOption>> = {
  syntax(draft, value, name) {
    const { settings } = value as unknown as Partial<Installable>;
    Object.assign(
      draft,
      settings?.dialect ? settings : invalidOption(name, "imported from format-with/syntaxes"),
    );
  },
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
  ignoreCase(draft, value, name) {
    draft.ignoreCase = expectBoolean(value, name);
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
      if (!hasOwn(limits, key)) {
        unknownOption(
          `${name}.${key}`,
          draft.hints?.closest(
            `${name}.${key}`,
            LIMIT_NAMES.map((each) => `${name}.${each}`),
          ),
        );
      }
      if (limit === undefined) continue;
      if (!(typeof limit === "number" && limit >= 0)) {
        invalidOption(`${name}.${key}`, "a number from 0");
      }
      limits[key as keyof Limits] = limit;
    }
    draft.limits = limits;
  },
};

export function install(draft: Draft, features: readonly Feature[]): void {
  if (!Array.isArray(features) || !features.every((each) => isObject(each) && "settings" in each)) {
    invalidOption("use", "a list of features imported from format-with/core");
  }
  for (const feature of features as Installable[]) {
    const featureSetters = {
      ...draft.featureSetters,
      ...feature.settings.featureSetters,
      ...feature.setters,
    };
    Object.assign(draft, feature.settings, {
      featureSetters,
      features: { ...draft.features, [feature.name]: feature },
    });
  }
}

function setterFor(name: string, { featureSetters, hints }: Settings): Setter<never> | undefined {
  if (hasOwn(setters, name)) return setters[name as keyof typeof setters];
  if (!hasOwn(FEATURE_OPTIONS, name)) {
    unknownOption(name, hints?.closest(name, Object.keys({ ...setters, ...FEATURE_OPTIONS })));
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
  // Other options may need these features.
  if (expectObject(options, "options").use !== undefined) install(draft, options.use!);
  for (const name of Object.keys(options)) {
    const value = options[name as keyof Options];
    if (value !== undefined && name !== "use") {
      setterFor(name, draft)?.(draft, value as never, name);
    }
  }
  // Stated delimiters win over those of a syntax, in whichever order they come.
  if (options.syntax && options.delimiters) {
    setters.delimiters(draft, options.delimiters, "delimiters");
  }
  if (draft.restyle) draft.locale = draft.restyle(draft.locale);
  return draft;
}
