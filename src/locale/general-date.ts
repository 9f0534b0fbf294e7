// A date as `G` writes it, from Intl's own parts. For a bundle that has no code for date patterns; a test holds the two equal.
import { createIntl } from "./intl";
import type { Locale } from "./locale";
import { fixedOffset } from "./zone";

export function generalDate(time: number, locale: Locale, zone: string | undefined): string {
  const offset = fixedOffset(zone ?? "");
  const partsOf = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormatPart[] =>
    createIntl("DateTimeFormat", locale.base, {
      timeZone: offset === undefined ? zone : "UTC",
      calendar: "gregory",
      numberingSystem: "latn",
      ...options,
    }).formatToParts(time + (offset ?? 0) * 6e4);
  const fields = partsOf({ year: "numeric", hour: "numeric", hour12: true });
  const write = (options: Intl.DateTimeFormatOptions): string =>
    partsOf(options)
      .map(({ type, value }) => {
        const alone = fields.find((each) => each.type === type)?.value;
        if (type === "year") return alone!.padStart(4, "0");
        if (type === "dayPeriod") return alone;
        if (type === "literal") {
          return value.replace(/^\s$/, " ").replace(/^ (?=[гжр]\.)/, "\u202f");
        }
        return locale.isInvariant ? value.padStart(2, "0") : value;
      })
      .join("");
  const clock = locale.isInvariant ? ({ hourCycle: "h23" } as const) : {};
  return `${write({ dateStyle: "short" })} ${write({ timeStyle: "medium", ...clock })}`;
}
