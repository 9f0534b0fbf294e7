// Each option, checked and written into the settings.
import { invalidOption, quote } from "../base/errors";
import {
  asText,
  expectBoolean,
  expectFunction,
  expectObject,
  expectWord,
  expectWordOrFunction,
  unknownOption,
} from "../base/expect";
import { LIMIT_NAMES, type Limits } from "../base/limits";
import { findLocale } from "../locale/locale";
import { isReserved } from "../parse/blocks";
import { isWordCharacter } from "../parse/scanner";
import { ESCAPE_NAMES } from "../render/escapes";
import type { Settings } from "../render/types";
import { isObject, tagOf } from "../resolve/kinds";
import { expectCurrency, expectNow, expectTimeZone } from "./expect-formats";
import type { Options, Widened } from "./options";

export type Draft = { -readonly [Name in keyof Settings]: Settings[Name] };

export type SetOptions = Required<Omit<Widened<Options>, "syntax">>;

type Setters = {
  readonly [Name in keyof SetOptions]: (
    draft: Draft,
    value: NonNullable<SetOptions[Name]>,
    name: string,
  ) => void;
};

const SYMBOL_NAMES = ["decimal", "group", "minus", "currency"];

export function refuseUnknown({ rows }: Draft, name: string, known: readonly string[]): never {
  unknownOption(name, rows.guesses?.suggesting("", name, known).text);
}

/** Gives the whole name of a member of an option, as `limits.width`. */
function requireKnown(draft: Draft, name: string, key: string, known: readonly string[]): string {
  const whole = (each: string): string => `${name}.${each}`;
  if (!known.includes(key)) refuseUnknown(draft, whole(key), known.map(whole));
  return whole(key);
}

function isFormatterName(name: string): boolean {
  return !!name && !isReserved(name) && [...name].every(isWordCharacter);
}

/** These change nothing until a format is used, so without formats they are not even checked. */
function hasFormats({ features }: Draft): boolean {
  return features.some((name) => name !== "rich" && name !== "fields");
}

export const SETTERS: Setters = {
  delimiters(draft, pair, name) {
    const isPair = Array.isArray(pair) && pair.length === 2 && pair.every(asText);
    if (!isPair) invalidOption(name, "two non-empty strings");
    [draft.open, draft.close] = pair as [string, string];
  },
  doubling(draft, value, name) {
    draft.doublesCloser = expectWord(value, name, ["both", "opener"]) === "both";
  },
  trimBlocks(draft, value, name) {
    draft.trimBlocks = expectBoolean(value, name);
    if (value && draft.syntax) invalidOption(name, "left out here, since it is for our own syntax");
  },
  onMissing(draft, value, name) {
    draft.onMissing = expectWordOrFunction(value, name, ["throw", "keep", "empty"]);
    draft.keepsMissing = value === "keep";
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
      const path = requireKnown(draft, name, key, LIMIT_NAMES);
      if (limit === undefined) continue;
      if (!(typeof limit === "number" && limit >= 0)) invalidOption(path, "a number from 0");
      limits[key as keyof Limits] = limit;
    }
    draft.limits = limits;
  },
  ignoreCase(draft, value, name) {
    draft.ignoreCase = expectBoolean(value, name);
  },
  strict(draft, value, name) {
    draft.strict = expectBoolean(value, name);
  },
  isolate(draft, value, name) {
    draft.isolate = expectBoolean(value, name);
  },
  timeZone(draft, value) {
    if (hasFormats(draft)) draft.timeZone = expectTimeZone(value);
  },
  currency(draft, value) {
    if (hasFormats(draft)) draft.currency = expectCurrency(value);
  },
  now(draft, value) {
    if (hasFormats(draft)) draft.now = expectNow(value);
  },
  patterns(draft, given, name) {
    if (!hasFormats(draft)) return;
    const patterns = Object.entries(expectObject(given, name)).map(
      ([key, pattern]): [string, RegExp] => {
        if (tagOf(pattern) !== "RegExp") invalidOption(`${name}.${key}`, "a regular expression");
        return [key, new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ""))];
      },
    );
    draft.patterns = { ...draft.patterns, ...Object.fromEntries(patterns) };
  },
  symbols(draft, given, name) {
    for (const [key, symbol] of Object.entries(expectObject(given, name))) {
      const path = requireKnown(draft, name, key, SYMBOL_NAMES);
      const mayBeEmpty = key === "group" || key === "currency";
      if (symbol !== undefined && (typeof symbol !== "string" || !(symbol || mayBeEmpty))) {
        invalidOption(path, mayBeEmpty ? "a string" : "a non-empty string");
      }
    }
    const stated = Object.entries(given).filter(([, symbol]) => symbol !== undefined);
    draft.symbols = { ...draft.symbols, ...Object.fromEntries(stated) };
  },
  formatters(draft, formatters, name) {
    for (const [key, formatter] of Object.entries(expectObject(formatters, name))) {
      if (typeof formatter !== "function" || !isFormatterName(key)) {
        invalidOption(`${name}.${key}`, "a function, named by a word that is no block keyword");
      }
    }
    draft.formatters = { ...draft.formatters, ...formatters };
    draft.formatterNames = Object.keys(draft.formatters);
  },
  customFormat(draft, value, name) {
    draft.customFormat = expectFunction(value, name);
    draft.hasCustomFormat = true;
  },
  templates(draft, given, name) {
    if (!draft.rows.includeTemplate) draft.lacks("logic", name);
    for (const [key, text] of Object.entries(expectObject(given, name))) {
      if (typeof text !== "string") invalidOption(`${name}.${key}`, "a string");
    }
    draft.templates = { ...draft.templates, ...given };
  },
  fields(draft, given, name) {
    Object.assign(draft, (draft.rows.readFields ?? draft.lacks("fields", name))(given));
  },
};
