import type { Reader } from "format-with/react";

export const LANGUAGES = { en: "English", de: "Deutsch", pl: "Polski" };

// Without these two, a price would take each reader's own sign, and a time each machine's own zone.
export function readerFor(locale: string): Reader {
  return { locale, currency: "EUR", timeZone: "Europe/Vienna" };
}
