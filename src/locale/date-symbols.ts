// A locale's date names and patterns, read from Intl in the form that .NET gives them.
import { oncePer } from "../base/cache";
import { DAY } from "../base/time-units";
import { createIntl } from "./intl";
import type { Locale } from "./locale";

/** Abbreviated names, then full ones. */
type Names = readonly [readonly string[], readonly string[]];

export interface DateSymbols {
  /** From Sunday. */
  readonly days: Names;
  readonly months: Names;
  /** Months as written beside a day. */
  readonly genitives: Names;
  readonly dayHalves: readonly [am: string, pm: string];
  readonly era: string;
  readonly dateSeparator: string;
  readonly timeSeparator: string;
  /** The custom patterns behind `d D t T M Y`. */
  readonly patterns: Readonly<Record<"d" | "D" | "t" | "T" | "M" | "Y", string>>;
}

const INVARIANT_PATTERNS: DateSymbols["patterns"] = {
  d: "MM/dd/yyyy",
  D: "dddd, dd MMMM yyyy",
  t: "HH:mm",
  T: "HH:mm:ss",
  M: "MMMM dd",
  Y: "yyyy MMMM",
};

/** 31 days. */
const MONTH = 26784e5;
/** Sunday 2 January 2033, 04:05:06: every field has one digit, so padding shows. */
const SAMPLE = 1988251506e3;

function dateFormat(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return createIntl("DateTimeFormat", tag, {
    timeZone: "UTC",
    calendar: "gregory",
    numberingSystem: "latn",
    ...options,
  });
}

/** One field of `count` dates that lie `gap` apart. A month that is only a number is no name. */
function readNames(
  format: Intl.DateTimeFormat,
  type: string,
  count: number,
  gap: number,
): string[] {
  return Array.from({ length: count }, (_, index) => {
    const parts = format.formatToParts(SAMPLE + index * gap);
    const name = parts.find((part) => part.type === type)?.value ?? "";
    return +name ? "" : name;
  });
}

function readPattern(format: Intl.DateTimeFormat): string {
  const is12Hour = format.resolvedOptions().hour12;
  const toPattern = ({ type, value }: Intl.DateTimeFormatPart): string => {
    const letter = { day: "d", month: "M", hour: is12Hour ? "h" : "H", minute: "m", second: "s" }[
      type as "day"
    ];
    // Hawaiian numbers its months in Roman numerals, which .NET writes in digits.
    if (letter) return letter.repeat(+value || value === "i" ? value.length : 4);
    const field = { year: "yyyy", weekday: "dddd", dayPeriod: "tt", era: "g" }[type as "year"];
    return (
      field ||
      value.replace(/[a-z]+|['"%\\]/gi, (text) =>
        text < "A" || text === "\\" ? `\\${text}` : `'${text}'`,
      )
    );
  };
  // Hosts disagree on these two spaces: plain before AM and PM, narrow before the Cyrillic "г." for year.
  return format
    .formatToParts(SAMPLE)
    .map(toPattern)
    .join("")
    .replace(/\s(?=tt)/, " ")
    .replace(/y (?=[гжр]\.)/, "y\u202f");
}

function readSymbols({ base, isInvariant }: Locale): DateSymbols {
  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    dateFormat(base, options);
  const bothWidths = (read: (width: "short" | "long", index: 0 | 1) => string[]): Names => [
    read("short", 0),
    read("long", 1),
  ];
  const monthsIn = (options: Intl.DateTimeFormatOptions, fallback: readonly string[]): string[] =>
    readNames(format(options), "month", 12, MONTH).map((name, index) => name || fallback[index]!);
  // Japanese writes a month as a number and a literal.
  const writeAlone = (month: "short" | "long", fallback: readonly string[]): string[] => {
    const single = format({ month });
    return readNames(single, "month", 12, MONTH).map((name, index) => {
      const whole = single.format(SAMPLE + index * MONTH);
      return name || (+whole && fallback[index]) || whole;
    });
  };
  const long = writeAlone("long", []);
  // Bulgarian and Lithuanian shorten a month to a bare number, and Greek to its genitive. Calendars that share these months do not.
  const isHidden = +format({ month: "short" }).format(SAMPLE) > 0 || base.startsWith("el");
  const found = (isHidden ? ["buddhist", "iso8601"] : []).reduceRight(
    (fallback, calendar) => monthsIn({ month: "short", calendar }, fallback),
    writeAlone("short", long),
  );
  const alone = [found, long] as const;
  const genitives = bothWidths((month, width) => monthsIn({ month, day: "numeric" }, alone[width]));
  // Greek has a genitive even for a month alone; its plain form shows only beside a year.
  const plain = base.startsWith("el")
    ? monthsIn({ month: "long", year: "numeric" }, alone[1])
    : alone[1];
  const patterns = isInvariant
    ? INVARIANT_PATTERNS
    : {
        d: readPattern(format({ dateStyle: "short" })),
        D: readPattern(format({ dateStyle: "full" })),
        t: readPattern(format({ timeStyle: "short" })),
        T: readPattern(format({ timeStyle: "medium" })),
        M: readPattern(format({ month: "long", day: "numeric" })),
        Y: readPattern(format({ year: "numeric", month: "long" })),
      };
  return {
    days: bothWidths((weekday) => readNames(format({ weekday }), "weekday", 7, DAY)),
    months: [alone[0], plain],
    genitives,
    dayHalves: readNames(format({ hour: "numeric", hour12: true }), "dayPeriod", 2, DAY / 2) as [
      string,
      string,
    ],
    era: isInvariant ? "A.D." : readNames(format({ era: "short" }), "era", 1, 0)[0]!,
    dateSeparator: /[dMy]([^dMy]+)/.exec(patterns.d)![1]!.replaceAll("'", ""),
    timeSeparator: /[Hh]([^Hhm']+)m/.exec(patterns.T)?.[1] ?? ":",
    patterns,
  };
}

export const dateSymbols: (locale: Locale) => DateSymbols = /* @__PURE__ */ oncePer(readSymbols);
