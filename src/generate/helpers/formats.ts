// Values with a format.
import { chainFormatting } from "../../formats/chain-formatting";
import type { Feature, FormatSite } from "../../formats/context";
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
import { invalidValue } from "../../values/value-errors";
import type { CompiledCall } from "./call";
import { required } from "./read";
import { emit, printIn, unwrapIn, type Escape } from "./values";

/** `C`, `F`, `N` or `P` alone, the commonest formats, with only the code that they need. */
export function formatFixed(
  call: CompiledCall,
  given: unknown,
  text: string,
  format: StandardNumberFormat,
  depth: number = 1,
): string {
  const again = (each: unknown): string => formatFixed(call, each, text, format, depth + 1);
  checkLimit(call.limits, "nesting", depth - 1);
  const value = isObject(given)
    ? unwrapIn(call, given, text, (each) => again(each === given ? readValue(each) : each))
    : given;
  if (!Object.is(value, given)) return printIn(call, value);
  const plain = readValue(value);
  if (isNumeric(plain)) {
    if (isNonFinite(plain)) return printNonFinite(plain as number, call.locale);
    const currency = call.currency && expectCurrency(call.currency);
    return writeFixed(plain, format, { locale: call.locale, limits: call.limits, currency });
  }
  if (isCollection(plain)) return Array.from(plain, again).join(", ");

  const isTemporal =
    isObject(value) &&
    !isTrusted(value) &&
    ("toDate" in value || "toISOString" in value || /^-?(P[\dT]|\d+[-:]\d\d)/.test(String(plain)));
  return isTemporal ? invalidValue("a number", value) : printPlain(value, plain, call.locale);
}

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

export function fixedFormat(text: string, format: StandardNumberFormat): CompiledFormat {
  return (call, value, _, path, escape) =>
    emit(call, formatFixed(call, required(value, path), text, format), value, escape);
}

export function chainFormat(format: string, kit: Kit): CompiledFormat {
  const site: FormatSite = { format, node: { start: 0, end: 0 }, chain: undefined };
  let last: { call: CompiledCall; settings: Settings } | undefined;
  return (call, value, data, path, escape) => {
    if (last?.call !== call) last = { call, settings: settingsFor(call, kit) };
    const { settings } = last;
    if (!chainFormatting.hasDefault(site, settings)) required(value, path);
    const shown = chainFormatting.format(value ?? null, site, {
      settings,
      hasHandler: typeof data === "function",
      steps: 0,
      characters: 0,
    });
    return typeof shown === "string"
      ? emit(call, shown, isTrusted(value) ? shown : value, escape)
      : emit(call, shown.toString(), value);
  };
}
