// Values with a format.
import { oncePer } from "../../base/cache";
import { bindFormat } from "../../formats/bind-format";
import { ENGINE_VALUES } from "../../formats/bind-steps";
import { chainOfText } from "../../formats/chain";
import { invalidFormat, type Format } from "../../formats/context";
import { printNonFinite } from "../../formats/numbers/plain";
import { writeFixed } from "../../formats/numbers/standard";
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
import type { CompiledCall } from "./call";
import { emit, type Finish } from "./finish";
import { formatIn, refuseAbsent, type BuiltInFormat } from "./print";
import { required } from "./read";
import { writeOrPass } from "./values";

/** What a message's other formats need of the engine. */
export interface Kit {
  readonly rows: readonly Rows[];
  readonly formatters?: Options["formatters"];
  readonly escape?: EscapeName;
  readonly isolate?: true;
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
    isolate: !!kit.isolate,
    strict: !!call.strict,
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
  finish?: Finish,
  inputs?: readonly string[],
) => string;

/** Under `strict`, gives the format that a run is to use in place of this one. */
export type Strictly = (
  format: BuiltInFormat,
) => (call: CompiledCall, data: unknown, hasStandIn?: boolean) => BuiltInFormat;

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
  [letter, precision]: readonly [letter: string, precision: number | null],
  styleOf: (call: CompiledCall) => NumberStyle,
  strictly?: Strictly,
): CompiledFormat {
  const standard = { letter, precision: precision ?? undefined };
  function write(call: CompiledCall, value: unknown): string | undefined {
    const number = toNumeric(readValue(value));
    if (number === undefined) return refuseTime(value, text);
    return isNonFinite(number)
      ? printNonFinite(number as number, call.locale)
      : writeFixed(number, standard, styleOf(call), call.limits);
  }
  const format: BuiltInFormat = { text, write };
  const choose = strictly?.(format);
  return (call, value, data, path, finish) =>
    emit(
      call,
      formatIn(call, required(value, path), choose?.(call, data) ?? format),
      value,
      finish,
    );
}

/** For a format that only stands in for what is missing, and so lets an element through. */
export function passingElements(format: CompiledFormat): CompiledFormat {
  return (call, value, data, path, finish) => {
    const write = (): string => format(call, value, data, path, finish);
    return isPresent(value) ? writeOrPass(call, value, path, write) : write();
  };
}

export function chainFormat(text: string, kit: Kit): CompiledFormat {
  const settingsOf = oncePer((call: CompiledCall) => settingsFor(call, kit));
  let format: Format | undefined;
  return (call, value, data, path, finish) => {
    const settings = settingsOf(call);
    format ??= bindFormat(chainOfText(text, settings), settings);
    if (!format.chain.hasDefault) required(value, path);
    const run = { settings, values: ENGINE_VALUES, data, path, steps: 0, characters: 0 };
    const shown = format.write(value, run);
    return emit(call, shown.toString(), value, finish, shown);
  };
}
