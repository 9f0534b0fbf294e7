// Values with a format.
import { oncePer } from "../../cache";
import { chainFormatting } from "../../formats/chain-formatting";
import { invalidFormat, type Feature, type FormatSite } from "../../formats/context";
import { writeFixed, type StandardNumberFormat } from "../../formats/numbers/standard";
import { printNonFinite } from "../../formats/plain-number";
import { printPlain } from "../../formats/print";
import { checkLimit } from "../../limits";
import { callSetters, expectCurrency } from "../../options/format-options";
import type { Options } from "../../options/options";
import type { Draft, Settings } from "../../options/settings";
import { isCollection, isObject } from "../../resolve/kinds";
import { isNonFinite, isNumeric } from "../../values/decimal";
import { readValue } from "../../values/read-value";
import { isTrusted } from "../../values/trusted";
import type { CompiledCall } from "./call";
import { formatIn, type BuiltInFormat } from "./print";
import { required } from "./read";
import { emit, type Escape } from "./values";

/** What a message's other formats need of the engine. */
export interface Kit {
  readonly features: readonly Feature[];
  readonly formatters?: Options["formatters"];
}

const OPTION_NAMES = ["timeZone", "currency", "now"] as const;

export function settingsFor(call: CompiledCall, { features, formatters }: Kit): Settings {
  const { locale, language, limits } = call;
  const draft = {
    locale,
    language,
    limits,
    formatting: chainFormatting,
    features: Object.fromEntries(features.map((feature) => [feature.name, feature])),
    formatters,
    formatterNames: Object.keys(formatters ?? {}).join(),
  } as Draft;
  for (const name of OPTION_NAMES) {
    if (call[name] !== undefined) callSetters[name](draft, call[name] as never, name);
  }
  return draft;
}

/** Gives the text of a value under one format. */
export type CompiledFormat = (
  call: CompiledCall,
  value: unknown,
  data: unknown,
  path: string,
  escape?: Escape,
) => string;

/** A format's text is escaped, even that of a trusted value. */
function emitFormatted(call: CompiledCall, text: string, value: unknown, escape?: Escape): string {
  return emit(call, text, isTrusted(value) ? text : value, escape);
}

/** `C`, `F`, `N` or `P` alone, the commonest formats, with only the code that they need. */
export function fixedFormat(text: string, standard: StandardNumberFormat): CompiledFormat {
  function write(call: CompiledCall, value: unknown, depth: number): string {
    const { locale, limits } = call;
    const plain = readValue(value);
    if (isNumeric(plain)) {
      if (isNonFinite(plain)) return printNonFinite(plain as number, locale);
      const currency = call.currency && expectCurrency(call.currency);
      return writeFixed(plain, standard, { locale, limits, currency });
    }
    if (isCollection(plain)) {
      checkLimit(limits, "nesting", depth + 1);
      return Array.from(plain, (item) => formatIn(call, item, format, depth + 1)).join(", ");
    }
    if (isObject(value) && looksTemporal(value, String(plain))) {
      invalidFormat(text, "is for numbers; use d for a date, or c for a duration");
    }
    return printPlain(value, plain, locale);
  }
  const format: BuiltInFormat = { text, write };
  return (call, value, _, path, escape) =>
    emitFormatted(call, formatIn(call, required(value, path), format), value, escape);
}

/** Enough to refuse a date or a duration, without the code that reads one. */
function looksTemporal(value: object, text: string): boolean {
  return "toDate" in value || "toISOString" in value || /^-?(P[\dT]|\d+[-:]\d\d)/.test(text);
}

export function chainFormat(format: string, kit: Kit): CompiledFormat {
  const site: FormatSite = { format, node: { start: 0, end: 0 }, chain: undefined };
  const settingsOf = oncePer((call: CompiledCall) => settingsFor(call, kit));
  return (call, value, data, path, escape) => {
    const settings = settingsOf(call);
    if (!chainFormatting.hasDefault(site, settings)) required(value, path);
    const shown = chainFormatting.format(value ?? null, site, {
      settings,
      hasHandler: typeof data === "function",
      steps: 0,
      characters: 0,
    });
    return typeof shown === "string"
      ? emitFormatted(call, shown, value, escape)
      : emit(call, shown.toString(), value);
  };
}
