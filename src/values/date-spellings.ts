// Dates as mail, HTTP, JavaScript, old .NET services and year-first forms spell them, put into ISO 8601.
import { MINUTE } from "../base/time-units";

const MONTHS = /* @__PURE__ */ "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const WEEKDAYS = /* @__PURE__ */ "sunday monday tuesday wednesday thursday friday saturday".split(
  " ",
);

/** The names that RFC 2822 gives a meaning. Any other could be one of several zones. */
// prettier-ignore
const ZONE_HOURS: Readonly<Record<string, string>> = {
  UT: "+00", UTC: "+00", GMT: "+00", Z: "+00",
  EDT: "-04", EST: "-05", CDT: "-05", CST: "-06", MDT: "-06", MST: "-07", PDT: "-07", PST: "-08",
};

/** The spellings that name their month. All that follows the time is its zone. */
const WITH_NAMES = [
  // RFC 2822, HTTP and cookies.
  /^(?:(?<weekday>[a-z]+)(?:, ?| ))?(?<day>\d\d?)[ -](?<month>[a-z]{3})[ -](?<year>\d{4}|\d\d) (?<time>[\d:]+)(?<zone>.*)$/i,
  // Date#toString and toDateString.
  /^(?<weekday>[a-z]{3}) (?<month>[a-z]{3}) (?<day>\d\d?) (?<year>\d{4})(?: (?<time>[\d:]+)(?<zone>.*))?$/i,
  // C's asctime, which HTTP also takes. PostgreSQL adds a zone, and may put the day first. Its CST may be China's.
  /^(?<weekday>[a-z]{3}) (?<month>[a-z]{3}) (?<day>\d\d?) (?<time>[\d:.]+) (?<year>\d{4})(?! C)(?<zone>.*)$/i,
  /^(?<weekday>[a-z]{3}) (?<day>\d\d?) (?<month>[a-z]{3}) (?<time>[\d:.]+) (?<year>\d{4})(?! C)(?<zone>.*)$/i,
];

export function twoDigits(digits: string | number): string {
  return `${digits}`.padStart(2, "0");
}

/** A year of two digits goes by RFC 2822's rule. */
export function isoDate(year: string, month: string | number, day: string): string {
  const fullYear = year.length === 2 ? (+year < 50 ? "20" : "19") + year : year;
  return `${fullYear}-${twoDigits(month)}-${twoDigits(day)}`;
}

/** `half` is the first letter of AM or PM. */
export function hourOfDay(hour: string, half: string): number {
  return (+hour % 12) + (half.toLowerCase() === "p" ? 12 : 0);
}

/** What is left as it was is either an offset, or makes the whole text no date. */
function isoZone(written: string): string {
  const zone = written.replace(/\(.*\)$/, "").trim();
  return ZONE_HOURS[zone.toUpperCase()] ?? zone.replace(/^(GMT|UTC)(?=[+-])/i, "");
}

function fromNames(text: string): string | undefined {
  const fields = WITH_NAMES.map((shape) => shape.exec(text)?.groups).find(Boolean);
  if (!fields) return undefined;
  const { weekday, day = "", month = "", year = "", time, zone = "" } = fields;
  const date = isoDate(year, MONTHS.indexOf(month.toLowerCase()) + 1, day);
  const name = WEEKDAYS[new Date(date).getUTCDay()];
  // Either the weekday or the day is wrong, and we cannot tell which.
  if (weekday && ![name, name?.slice(0, 3)].includes(weekday.toLowerCase())) return undefined;
  return time ? `${date} ${time}${isoZone(zone)}` : date;
}

function fromSlashes(text: string): string | undefined {
  const [, year, month = "", day = "", time = ""] =
    /^(\d{4})\/(\d\d?)\/(\d\d?)(?:,?([ T].+))?$/.exec(text) ?? [];
  const on24Hours = time.replace(
    /^ (0?[1-9]|1[0-2])(:[\d:.]+) ?([ap])m\b/i,
    (_, hour: string, rest: string, half: string) => ` ${hourOfDay(hour, half)}${rest}`,
  );
  return year && isoDate(year, month, day) + on24Hours;
}

/** The number is the instant. The offset after it says only where it was written. */
function fromMilliseconds(text: string): string | undefined {
  const [, time, sign = "+", hours = "00", minutes = "00"] =
    /^\/Date\((-?\d{1,15})(?:([+-])(\d\d)(\d\d))?\)\/$/.exec(text) ?? [];
  if (!time) return undefined;
  const wall = new Date(+time + +`${sign}${+hours * 60 + +minutes}` * MINUTE);
  return wall.toISOString().replace("Z", `${sign}${hours}:${minutes}`);
}

const LONGEST = 200;

/** The text without the blanks around it, and in ISO 8601 if it has one of these spellings. The order of day and month is never guessed. */
export function respellDate(written: string): string {
  const text = written.trim();
  if (text.length > LONGEST || !/\d\d/.test(text)) return text;
  const even = text.replace(/\s+/g, " ");
  return fromSlashes(even) ?? fromMilliseconds(even) ?? fromNames(even) ?? text;
}
