// Values with a format.
import { oncePer } from "../../cache";
import { FormatWithError } from "../../errors";
import { bindFormat } from "../../formats/bind-format";
import { invalidFormat, type FeatureName, type Format } from "../../formats/context";
import { printNonFinite } from "../../formats/numbers/plain";
import { writeFixed, type StandardNumberFormat } from "../../formats/numbers/standard";
import { printPlain } from "../../formats/print";
import { checkLimit } from "../../limits";
import { expectCurrency, expectNow, expectTimeZone } from "../../options/expect-formats";
import type { Options } from "../../options/options";
import { bareSettings, mergeRows } from "../../render/defaults";
import type { EscapeName } from "../../render/escapes";
import type { Rows, Settings } from "../../render/types";
import { isCollection, isObject } from "../../resolve/kinds";
import { dateTimeOfObject } from "../../values/date-time";
import { isNonFinite, toNumeric } from "../../values/decimal";
import { asDuration } from "../../values/duration";
import { readValue } from "../../values/read-value";
import { isTrusted } from "../../values/trusted";
import type { CompiledCall } from "./call";
import { describeAbsentFormat, formatIn, type BuiltInFormat } from "./print";
import { required } from "./read";
import { emit, type CompiledEscape } from "./values";

/** What a message's other formats need of the engine. */
export interface Kit {
  readonly rows: readonly Rows[];
  readonly formatters?: Options["formatters"];
  readonly escape?: EscapeName;
}

/** Only a value that formats itself can ask for a format that its message does not name. */
function lacks(_feature: FeatureName, format: string): never {
  throw new FormatWithError("missing-feature", describeAbsentFormat(format));
}

export const settingsOfKit: (kit: Kit) => Settings = /* @__PURE__ */ oncePer(
  ({ rows, formatters, escape }) => ({
    ...bareSettings,
    rows: rows.reduce(mergeRows, {}),
    formatters,
    escape,
    formatterNames: Object.keys(formatters ?? {}),
    lacks,
  }),
);

export function settingsFor(call: CompiledCall, kit: Kit): Settings {
  const { locale, language, timeZone, currency, now } = call;
  return {
    ...settingsOfKit(kit),
    locale,
    language,
    timeZone: timeZone === undefined ? undefined : expectTimeZone(timeZone),
    currency: currency === undefined ? undefined : expectCurrency(currency),
    now: now === undefined ? undefined : expectNow(now),
  };
}

/** Gives the text of a value under one format. */
export type CompiledFormat = (
  call: CompiledCall,
  value: unknown,
  data: unknown,
  path: string,
  escape?: CompiledEscape,
) => string;

/** A format's text is escaped, even that of a trusted value. */
function emitFormatted(
  call: CompiledCall,
  text: string,
  value: unknown,
  escape?: CompiledEscape,
): string {
  return emit(call, text, isTrusted(value) ? text : value, escape);
}

/** `C`, `F`, `N` or `P` alone, the commonest formats, with only the code that they need. */
export function fixedFormat(text: string, standard: StandardNumberFormat): CompiledFormat {
  function write(call: CompiledCall, value: unknown, depth: number): string {
    const { locale, limits } = call;
    const plain = readValue(value);
    const number = toNumeric(plain);
    if (number !== undefined) {
      if (isNonFinite(number)) return printNonFinite(number as number, locale);
      const currency = call.currency && expectCurrency(call.currency);
      return writeFixed(number, standard, { locale, limits, currency });
    }
    if (isCollection(plain)) {
      checkLimit(limits, "nesting", depth + 1);
      return Array.from(plain, (item) => formatIn(call, item, format, depth + 1)).join(", ");
    }
    if (isObject(value) && (dateTimeOfObject(value) ?? asDuration(value))) {
      invalidFormat(text, "is for numbers; use d for a date, or c for a duration");
    }
    return printPlain(value, plain, locale);
  }
  const format: BuiltInFormat = { text, write };
  return (call, value, _, path, escape) =>
    emitFormatted(call, formatIn(call, required(value, path), format), value, escape);
}

export function chainFormat(text: string, kit: Kit): CompiledFormat {
  const settingsOf = oncePer((call: CompiledCall) => settingsFor(call, kit));
  let format: Format | undefined;
  return (call, value, data, path, escape) => {
    const settings = settingsOf(call);
    format ??= bindFormat(text, settings);
    if (!format.hasDefault) required(value, path);
    const shown = format.write(value, { settings, data, path, steps: 0, characters: 0 });
    return typeof shown === "string"
      ? emitFormatted(call, shown, value, escape)
      : emit(call, shown.toString(), value);
  };
}
