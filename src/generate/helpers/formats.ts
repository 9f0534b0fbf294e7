// Values with a format.
import { oncePer } from "../../base/cache";
import { bindFormat } from "../../formats/bind-format";
import { ENGINE_VALUES } from "../../formats/bind-steps";
import { chainOfText } from "../../formats/chain";
import { invalidFormat, type Format } from "../../formats/context";
import { printNonFinite } from "../../formats/numbers/plain";
import { writeFixed, type StandardNumberFormat } from "../../formats/numbers/standard";
import { printPlain } from "../../formats/print";
import { isLibraryTime } from "../../formats/strict";
import { currencyStyle, numberSymbols, type NumberStyle } from "../../locale/number-styles";
import { expectCurrency, expectNow, expectTimeZone } from "../../options/expect-formats";
import type { Options } from "../../options/options";
import { bareSettings, mergeRows } from "../../render/defaults";
import type { EscapeName } from "../../render/escapes";
import { hostOf } from "../../render/host";
import type { Rows, Settings } from "../../render/types";
import { isDate } from "../../resolve/kinds";
import { timeOfDate } from "../../values/date-time";
import { isNonFinite, toNumeric } from "../../values/decimal";
import { isPresent, readValue } from "../../values/read-value";
import { isTrusted } from "../../values/trusted";
import type { CompiledCall } from "./call";
import { formatIn, refuseAbsent, type BuiltInFormat } from "./print";
import { required } from "./read";
import { emit, writeOrPass, type CompiledEscape } from "./values";

/** What a message's other formats need of the engine. */
export interface Kit {
  readonly rows: readonly Rows[];
  readonly formatters?: Options["formatters"];
  readonly escape?: EscapeName;
}

export const settingsOfKit: (kit: Kit) => Settings = /* @__PURE__ */ oncePer(
  ({ rows, formatters }) => ({
    ...bareSettings,
    rows: rows.reduce(mergeRows, {}),
    formatters,
    formatterNames: Object.keys(formatters ?? {}),
    lacks: (_, format) => refuseAbsent(format),
  }),
);

export function settingsFor(call: CompiledCall, kit: Kit): Settings {
  const { locale, language, timeZone, currency, now } = call;
  return {
    ...settingsOfKit(kit),
    escape: hostOf(call.tags) ? undefined : kit.escape,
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
export function emitFormatted(
  call: CompiledCall,
  text: string,
  value: unknown,
  escape?: CompiledEscape,
): string {
  return emit(call, text, isTrusted(value) ? text : value, escape);
}

/** For a format that takes no date and no duration, and so brings no reader of either. */
export function refuseTime(value: unknown, format: string): undefined {
  if (isDate(value)) timeOfDate(value);
  if (isDate(value) || isLibraryTime(value)) {
    invalidFormat(format, "is for numbers; use d for a date, or c for a duration");
  }
  return undefined;
}

export function plainStyle({ locale }: CompiledCall): NumberStyle {
  return numberSymbols(locale).plain;
}

export function percentStyle({ locale }: CompiledCall): NumberStyle {
  return numberSymbols(locale).percentage;
}

export function moneyStyle({ locale, currency }: CompiledCall): NumberStyle {
  const code = currency ?? undefined;
  return currencyStyle(locale, code === undefined ? code : expectCurrency(code));
}

/** `C`, `F`, `N` or `P` alone, the commonest formats, with only the code that they need. */
export function fixedFormat(
  text: string,
  standard: Pick<StandardNumberFormat, "letter" | "precision">,
  styleOf: (call: CompiledCall) => NumberStyle,
): CompiledFormat {
  function write(call: CompiledCall, value: unknown): string {
    const { locale, limits } = call;
    const plain = readValue(value);
    const number = toNumeric(plain);
    if (number === undefined) return refuseTime(value, text) ?? printPlain(value, plain, locale);
    return isNonFinite(number)
      ? printNonFinite(number as number, locale)
      : writeFixed(number, standard, styleOf(call), limits);
  }
  const format: BuiltInFormat = { text, write };
  return (call, value, _, path, escape) =>
    emitFormatted(call, formatIn(call, required(value, path), format), value, escape);
}

/** For a format that only stands in for what is missing, and so lets an element through. */
export function passingElements(format: CompiledFormat): CompiledFormat {
  return (call, value, data, path, escape) => {
    const write = (): string => format(call, value, data, path, escape);
    return isPresent(value) ? writeOrPass(call, value, path, write) : write();
  };
}

export function chainFormat(text: string, kit: Kit): CompiledFormat {
  const settingsOf = oncePer((call: CompiledCall) => settingsFor(call, kit));
  let format: Format | undefined;
  return (call, value, data, path, escape) => {
    const settings = settingsOf(call);
    format ??= bindFormat(chainOfText(text, settings), settings);
    if (!format.chain.hasDefault) required(value, path);
    const run = { settings, values: ENGINE_VALUES, data, path, steps: 0, characters: 0 };
    const shown = format.write(value, run);
    return typeof shown === "string"
      ? emitFormatted(call, shown, value, escape)
      : emit(call, shown.toString(), value);
  };
}
