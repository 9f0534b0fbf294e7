// Which codes name a real language or currency.
import { intl, partOfIntl } from "./intl";

export function isKnownLanguage(code: string): boolean {
  return !!intl("DisplayNames", "en", { type: "language", fallback: "none" }).of(code);
}

let currencies: ReadonlySet<string> | undefined;

export function isKnownCurrency(code: string): boolean {
  return (currencies ??= new Set(partOfIntl("supportedValuesOf")("currency"))).has(code);
}
