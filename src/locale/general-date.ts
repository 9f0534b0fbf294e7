// A date as `G` writes it, from Intl's own parts. For a bundle that has no code for date patterns; a test holds the two equal.
import { intl } from "./intl";
import type { Locale } from "./locale";
import { fixedOffset } from "./zone";

/** Undefined where the zone's offset has seconds, as before standard time, since `G` drops those. */
export function generalDate(
  time: number,
  locale: Locale,
  zone: string | undefined,
): string | undefined {
  const offset = fixedOffset(zone ?? "");
  const partsOf = (
    options: Intl.DateTimeFormatOptions,
    tag: string = locale.base,
  ): Intl.DateTimeFormatPart[] =>
    intl("DateTimeFormat", tag, {
      timeZone: offset === undefined ? zone : "UTC",
      calendar: "gregory",
      numberingSystem: "latn",
      ...options,
    }).formatToParts(time + (offset ?? 0) * 6e4);
  const fields = [
    ...partsOf({ year: "numeric", hour: "numeric", hour12: true }),
    ...partsOf({ month: "numeric", second: "numeric" }, "en"),
  ];
  const field = (name: string): string => fields.find(({ type }) => type === name)!.value;
  if (+field("second") !== new Date(time).getUTCSeconds()) return undefined;
  const write = (options: Intl.DateTimeFormatOptions): string =>
    partsOf(options)
      .map(({ type, value }) => {
        if (type === "year") return field(type).padStart(4, "0");
        // Hawaiian numbers its months in Roman numerals.
        if (type === "dayPeriod" || (type === "month" && !+value)) return field(type);
        if (type === "literal") {
          // As in .NET, a slash stands for the whole separator, which in Arabic has a mark of direction.
          return value
            .replace("/", value)
            .replace(/^\s$/, " ")
            .replace(/^ (?=[гжр]\.)/, "\u202f");
        }
        return locale.isInvariant ? value.padStart(2, "0") : value;
      })
      .join("");
  const clock = locale.isInvariant ? ({ hourCycle: "h23" } as const) : {};
  return `${write({ dateStyle: "short" })} ${write({ timeStyle: "medium", ...clock })}`;
}
