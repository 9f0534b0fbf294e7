// Which codes name a real language, currency or zone.
import { intl, partOfIntl } from "./intl";
import { isZoneName } from "./zone";

export function isKnownLanguage(code: string): boolean {
  return !!intl("DisplayNames", "en", { type: "language", fallback: "none" }).of(code);
}

let currencies: ReadonlySet<string> | undefined;

export function isKnownCurrency(code: string): boolean {
  return (currencies ??= new Set(partOfIntl("supportedValuesOf")("currency"))).has(code);
}

/** None in an engine that cannot list them. */
export function zoneNames(): string[] {
  return globalThis.Intl?.supportedValuesOf?.("timeZone") ?? [];
}

/** The zone that Intl takes a name for; undefined where it refuses the name. */
export function resolveZone(timeZone: string): string | undefined {
  if (!isZoneName(timeZone)) return undefined;
  return intl("DateTimeFormat", "en-US", { timeZone }).resolvedOptions().timeZone;
}
