// The options that any feature brings, each checked and written into the settings.
import { invalidOption, quote } from "../errors";
import { withSymbols } from "../locale/locale";
import { isZoneName } from "../locale/zone";
import { createCaseReader } from "../resolve/any-case";
import { isDate, tagOf } from "../resolve/kinds";
import { suggest } from "../suggest";
import { isBlockKind } from "../syntax/nodes";
import { isWordCharacter } from "../syntax/scanner";
import { asText, expectBoolean, expectFunction, expectObject, unknownOption } from "./expect";
import type { FeatureOption } from "./options";
import type { Setters } from "./settings";

const SYMBOL_NAMES = ["decimal", "group", "minus", "currency"];

function isFormatterName(name: string): boolean {
  return !!name && !isBlockKind(name) && [...name].every(isWordCharacter);
}

export function expectCurrency(code: string): string {
  return /^[a-z]{3}$/i.test(asText(code))
    ? code.toUpperCase()
    : invalidOption("currency", "an ISO 4217 code");
}

/** Those that a compiled message takes too. */
export const callSetters: Setters<"timeZone" | "currency" | "now"> = {
  timeZone(draft, value, name) {
    const zone = asText(value);
    if (!isZoneName(zone)) {
      invalidOption(name, `an IANA time zone or an offset, not ${quote(zone)}`);
    }
    draft.timeZone = zone;
  },
  currency(draft, value) {
    draft.currency = expectCurrency(value);
  },
  now(draft, now, name) {
    const read = (date: unknown): number =>
      isDate(date) && !Number.isNaN(+date)
        ? +date
        : invalidOption(name, "a Date, or a function that gives one");
    if (typeof now !== "function") read(now);
    draft.now = () => read(typeof now === "function" ? now() : now);
  },
};

export const formatSetters: Partial<Setters<FeatureOption>> = {
  ignoreCase(draft, value, name) {
    draft.ignoreCase = expectBoolean(value, name) ? createCaseReader : undefined;
  },
  patterns(draft, given, name) {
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
      if (!SYMBOL_NAMES.includes(key)) unknownOption(`${name}.${key}`, suggest(key, SYMBOL_NAMES));
      const mayBeEmpty = key === "group" || key === "currency";
      if (symbol !== undefined && (typeof symbol !== "string" || !(symbol || mayBeEmpty))) {
        invalidOption(`${name}.${key}`, mayBeEmpty ? "a string" : "a non-empty string");
      }
    }
    const inherited = draft.restyle;
    draft.restyle = (locale) => withSymbols(inherited?.(locale) ?? locale, given);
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
};
