// The options that callers pass, checked and turned into settings.
import { FormatWithError, invalidOption, quote } from "../errors";
import type { CustomFormat, FormatSettings, Formatter } from "../formats/context";
import { defaultCulture, findCulture } from "../formats/culture";
import { findZone, hostZone } from "../formats/date/zone";
import { defaultLimits, type Limits } from "../limits";
import { hasOwn, isObject } from "../resolve/kinds";
import { suggest } from "../suggest";
import { isBlockKind } from "../syntax/block-states";
import type { Syntax } from "../syntax/cursor";
import { isWordCharacter } from "../syntax/scanner";
import { escapes, type Escape, type EscapeName } from "./escapes";
import type { Field } from "./program";

/** A placeholder and its span in the template. */
export interface Placeholder {
  readonly path: string;
  readonly format: string | undefined;
  readonly start: number;
  readonly end: number;
}

export interface Options {
  /** The opener and the closer. Default `["<", ">"]`. */
  readonly delimiters?: readonly [open: string, close: string] | readonly string[] | undefined;
  /** What a missing value does. A function's result is formatted and escaped like any value. */
  readonly onMissing?:
    "throw" | "keep" | "empty" | ((placeholder: Placeholder) => unknown) | undefined;
  /** With `"keep"`, what is no well-formed placeholder stays text. */
  readonly onMalformed?: "throw" | "keep" | undefined;
  /** A second data source, asked when the first lacks a path's first key. */
  readonly globals?: object | undefined;
  /** Keys match in any letter case; an exact match wins. */
  readonly ignoreCase?: boolean | undefined;
  /** A language tag or `"invariant"`. Default `"en-US"`, never the host's. */
  readonly locale?: string | undefined;
  /** An IANA name or `"UTC"`. Default: the host's. */
  readonly timeZone?: string | undefined;
  /** The ISO 4217 code for `C`. Default: that of the locale's region. */
  readonly currency?: string | undefined;
  /** Your own named formatters. */
  readonly formatters?: Readonly<Record<string, Formatter>> | undefined;
  /** Offered every value and its format first, like .NET's `ICustomFormatter`. */
  readonly customFormat?: CustomFormat | undefined;
  /** Applied once to each value, never to the template's text. */
  readonly escape?: EscapeName | ((text: string) => string) | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

export interface Settings extends Syntax, FormatSettings {
  readonly onMissing: NonNullable<Options["onMissing"]>;
  readonly globals: unknown;
  readonly ignoreCase: boolean;
  readonly escape: Escape | undefined;
  /** Turns a cell into the number or date that its format needs; only the command line sets it. */
  readonly prepare: ((value: unknown, field: Field) => unknown) | undefined;
}

export const defaultSettings: Settings = {
  open: "<",
  close: ">",
  keepMalformed: false,
  limits: defaultLimits,
  onMissing: "throw",
  globals: undefined,
  ignoreCase: false,
  culture: defaultCulture,
  language: undefined,
  zone: hostZone,
  currency: undefined,
  formatters: undefined,
  formatterNames: "",
  customFormat: undefined,
  escape: undefined,
  prepare: undefined,
};

const OPTION_NAMES =
  "delimiters onMissing onMalformed globals ignoreCase locale timeZone currency formatters customFormat escape limits";

function unknownOption(name: string, known: readonly string[]): never {
  throw new FormatWithError(
    "invalid-option",
    `Unknown option ${quote(name)}${suggest(name, known)}`,
  );
}

function readLimits(given: unknown, base: Limits): Limits {
  if (!isObject(given)) invalidOption("limits", "an object");
  const limits: Record<string, unknown> = { ...base };
  for (const [name, limit] of Object.entries(given) as [string, unknown][]) {
    if (!hasOwn(base, name))
      unknownOption(
        `limits.${name}`,
        Object.keys(base).map((key) => `limits.${key}`),
      );
    if (limit === undefined) continue;
    if (!(typeof limit === "number" && limit >= 0))
      invalidOption(`limits.${name}`, "a number from 0");
    limits[name] = limit;
  }
  return limits as unknown as Limits;
}

function readFormatters(given: unknown, base: Settings["formatters"]): Record<string, Formatter> {
  if (!isObject(given)) invalidOption("formatters", "an object");
  for (const [name, formatter] of Object.entries(given)) {
    if (
      typeof formatter !== "function" ||
      !name ||
      isBlockKind(name) ||
      ![...name].every(isWordCharacter)
    ) {
      invalidOption(`formatters.${name}`, "a function, named by a word that is no block keyword");
    }
  }
  return { ...base, ...given };
}

type Draft = { -readonly [Name in keyof Settings]: Settings[Name] };

/** Sets one option, or returns what it should have been. */
function apply(draft: Draft, name: string, value: unknown): string | false {
  const text = typeof value === "string" ? value : "";
  const isFunction = typeof value === "function";
  switch (name) {
    case "locale":
      draft.culture =
        findCulture(text) ?? invalidOption(name, `a known language tag, not ${quote(text)}`);
      return false;
    case "timeZone":
      draft.zone = findZone(text) ?? invalidOption(name, `an IANA time zone, not ${quote(text)}`);
      return false;
    case "currency":
      draft.currency = text.toUpperCase();
      return !/^[a-z]{3}$/i.test(text) && "an ISO 4217 code";
    case "delimiters": {
      const pair = Array.isArray(value) ? (value as unknown[]) : [];
      [draft.open, draft.close] = pair as [string, string];
      return (
        !(pair.length === 2 && pair.every((each) => each && typeof each === "string")) &&
        "two non-empty strings"
      );
    }
    case "onMissing":
      draft.onMissing = value as "throw";
      return (
        !isFunction &&
        !["throw", "keep", "empty"].includes(text) &&
        "throw, keep, empty or a function"
      );
    case "onMalformed":
      draft.keepMalformed = text === "keep";
      return text !== "keep" && text !== "throw" && "throw or keep";
    case "globals":
      draft.globals = value;
      return !isFunction && !isObject(value) && "an object or a function";
    case "ignoreCase":
      draft.ignoreCase = value === true;
      return typeof value !== "boolean" && "true or false";
    case "customFormat":
      draft.customFormat = value as CustomFormat;
      return !isFunction && "a function";
    case "escape":
      draft.escape = isFunction
        ? (raw): string => String((value as (text: string) => unknown)(raw))
        : escapes[text as EscapeName];
      return !isFunction && !hasOwn(escapes, text) && "html, url, json, csv, shell or a function";
    case "formatters":
      draft.formatters = readFormatters(value, draft.formatters);
      draft.formatterNames = Object.keys(draft.formatters).join();
      return false;
    case "limits":
      draft.limits = readLimits(value, draft.limits);
      return false;
    default:
      return unknownOption(name, OPTION_NAMES.split(" "));
  }
}

export function toSettings(
  options: Options | undefined,
  base: Settings = defaultSettings,
): Settings {
  if (options === undefined) return base;
  if (!isObject(options)) invalidOption("options", "an object");
  const draft: Draft = { ...base };
  for (const name of Object.keys(options)) {
    const value = options[name as keyof Options];
    const expected = value !== undefined && apply(draft, name, value);
    if (expected) invalidOption(name, expected);
  }
  return draft;
}
