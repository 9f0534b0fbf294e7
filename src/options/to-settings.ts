// Each option, checked and written into the settings.
import { invalidOption, quote } from "../errors";
import type { Feature } from "../formats/context";
import type { Limits } from "../limits";
import { findLocale } from "../locale/locale";
import { isZoneName } from "../locale/zone";
import { hasOwn, isObject } from "../resolve/kinds";
import { isBlockKind } from "../syntax/nodes";
import { isWordCharacter } from "../syntax/scanner";
import {
  expectBoolean,
  expectFunction,
  expectObject,
  expectWord,
  expectWordOrFunction,
  unknownOption,
} from "./expect";
import { ESCAPE_NAMES, type Options, type UseOption } from "./options";
import type { Settings } from "./settings";

type Draft = { -readonly [Name in keyof Settings]: Settings[Name] };
type Known = Required<Options & UseOption>;
type Setter<Value> = (draft: Draft, value: NonNullable<Value>, name: string) => void;

function asText(value: unknown): string {
  return typeof value === "string" ? value : "";
}

function readLimits(given: Partial<Limits>, base: Limits): Limits {
  const limits = { ...base };
  for (const [name, limit] of Object.entries(given)) {
    if (!hasOwn(base, name)) {
      unknownOption(
        `limits.${name}`,
        Object.keys(base).map((key) => `limits.${key}`),
      );
    }
    if (limit === undefined) continue;
    if (!(typeof limit === "number" && limit >= 0)) {
      invalidOption(`limits.${name}`, "a number from 0");
    }
    limits[name as keyof Limits] = limit;
  }
  return limits;
}

function isFormatterName(name: string): boolean {
  return !!name && !isBlockKind(name) && [...name].every(isWordCharacter);
}

const setters: { readonly [Name in keyof Known]: Setter<Known[Name]> } = {
  delimiters(draft, pair, name) {
    const isPair = Array.isArray(pair) && pair.length === 2 && pair.every(asText);
    if (!isPair) invalidOption(name, "two non-empty strings");
    [draft.open, draft.close] = pair as [string, string];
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
  timeZone(draft, value, name) {
    const zone = asText(value);
    if (!isZoneName(zone)) invalidOption(name, `an IANA time zone, not ${quote(zone)}`);
    draft.timeZone = zone;
  },
  currency(draft, value, name) {
    if (!/^[a-z]{3}$/i.test(asText(value))) invalidOption(name, "an ISO 4217 code");
    draft.currency = value.toUpperCase();
  },
  formatters(draft, formatters, name) {
    for (const [key, formatter] of Object.entries(expectObject(formatters, name))) {
      if (typeof formatter !== "function" || !isFormatterName(key)) {
        invalidOption(`${name}.${key}`, "a function, named by a word that is no block keyword");
      }
    }
    draft.formatters = { ...draft.formatters, ...formatters };
    draft.formatterNames = Object.keys(draft.formatters).join();
  },
  customFormat(draft, value, name) {
    draft.customFormat = expectFunction(value, name);
  },
  escape(draft, value, name) {
    draft.escape = expectWordOrFunction(value, name, ESCAPE_NAMES);
  },
  limits(draft, value, name) {
    draft.limits = readLimits(expectObject(value, name), draft.limits);
  },
  use(draft, features, name) {
    if (!Array.isArray(features) || !features.every((each) => isObject(each) && "name" in each)) {
      invalidOption(name, "a list of features imported from format-with/core");
    }
    for (const feature of features as Feature[]) {
      draft.features = { ...draft.features, [feature.name]: feature };
    }
  },
};

/** `base`, with these options on top. */
export function toSettings(options: Options | undefined, base: Settings): Settings {
  if (options === undefined) return base;
  const draft: Draft = { ...base };
  for (const name of Object.keys(expectObject(options, "options"))) {
    const value = options[name as keyof Options];
    if (value === undefined) continue;
    if (!hasOwn(setters, name)) unknownOption(name, Object.keys(setters));
    (setters[name as keyof Known] as Setter<unknown>)(draft, value, name);
  }
  return draft;
}
