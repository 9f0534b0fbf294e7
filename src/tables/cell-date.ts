// A date as people type it into a table.
import { dateSymbols } from "../locale/date-symbols";
import { englishLocale, type Locale } from "../locale/locale";
import { hourOfDay, isoDate, respellDate, twoDigits } from "../values/date-spellings";
import { asDateTime } from "../values/date-time";

export type DateOrder = "dmy" | "mdy" | "ymd";

const LONGEST_CELL = 100;

const TIME =
  /(?:^|[\s,T]+)(?:at\s+)?(\d\d?):(\d\d)(?::(\d\d)([.,]\d+)?)?\s*(?:([ap])\.?\s?m\.?)?\s*(?:(Z|UTC|GMT)?([+-]\d\d(?::?\d\d)?)?)$/i;
const FILLERS = [
  "st",
  "nd",
  "rd",
  "th",
  "of",
  "de",
  "del",
  "er",
  "г",
  "年",
  "月",
  "日",
  "년",
  "월",
  "일",
];

/** The cell without its time, and that time in ISO form. */
function splitTime(cell: string): [date: string, time: string | undefined] {
  const match = TIME.exec(cell);
  if (!match) return [cell, ""];
  const [, hour, minute, second = "00", fraction = "", half, utc, offset] = match;
  const hours = half ? hourOfDay(hour!, half) : +hour!;
  const time = `T${twoDigits(hours)}:${minute}:${second}${fraction}${offset ?? (utc ? "Z" : "")}`;
  return [cell.slice(0, match.index), half && +hour! > 12 ? undefined : time];
}

/** The index of a month's or a weekday's name, in the output's language or in English. */
function findName(word: string, locale: Locale, kind: "month" | "day"): number {
  const lists = [locale, englishLocale]
    .map(dateSymbols)
    .flatMap(({ months, genitives, days }) => (kind === "day" ? days : [...months, ...genitives]));
  const wanted = word === "sept" ? [word, "sep"] : [word];
  const indexes = lists.map((names) =>
    names.findIndex((name) => wanted.includes(name.toLowerCase().replace(/\.$/, ""))),
  );
  return indexes.find((index) => index >= 0) ?? -1;
}

function toIso(fields: readonly string[], order: DateOrder, time: string): string[] {
  const [year = "", month = "", day = ""] = [..."ymd"].map(
    (letter) => fields[order.indexOf(letter)],
  );
  const iso = isoDate(year, month, day) + time;
  return asDateTime(iso) ? [iso] : [];
}

/** Every ISO 8601 date that the cell can mean: none, one, or more where the order is in doubt. */
export function readDateCell(cell: string, order: DateOrder | undefined, locale: Locale): string[] {
  const iso = respellDate(cell);
  const extent = asDateTime(iso)?.extent;
  const isDate = extent && extent !== "time" && !/^\d+$/.test(iso);
  if (isDate && iso === cell) return [cell];
  const typed = readTyped(cell, order, locale);
  return isDate && !typed.length ? [iso] : typed;
}

function readTyped(cell: string, order: DateOrder | undefined, locale: Locale): string[] {
  if (cell.length > LONGEST_CELL || /\p{No}/u.test(cell)) return [];
  const [date, time] = splitTime(cell.normalize("NFKC").trim());
  const words = /^\d{8}$/.test(date)
    ? [date.slice(0, 4), date.slice(4, 6), date.slice(6)]
    : date.toLowerCase().match(/\d+|[\p{L}\p{M}]+/gu);
  const fields: string[] = [];
  let monthAt: number | undefined;
  for (const word of words ?? []) {
    const month = /\d/.test(word) ? undefined : findName(word, locale, "month");
    if (month === undefined) fields.push(word);
    else if (month >= 0 && monthAt === undefined) monthAt = fields.push(`${month + 1}`) - 1;
    else if (!FILLERS.includes(word) && findName(word, locale, "day") < 0) return [];
  }
  if (
    fields.length !== 3 ||
    time === undefined ||
    (monthAt === undefined && /^[\d,\s]+$/.test(date) && /\D/.test(date))
  ) {
    return [];
  }
  if (fields[0]!.length === 4) return toIso(fields, "ymd", time);
  if (monthAt !== undefined) {
    return toIso(
      fields,
      monthAt ? (order === "ymd" && fields[2]!.length < 3 ? order : "dmy") : "mdy",
      time,
    );
  }
  // Wherever dates are written with dots, the day comes before the month.
  const orders: DateOrder[] = order
    ? [order]
    : /^\d+\.\s?\d+\.\s?\d{4}/.test(date)
      ? ["dmy"]
      : ["dmy", "mdy", "ymd"];
  return [...new Set(orders.flatMap((each) => toIso(fields, each, time)))];
}

/** A time with no date. */
export function readTimeCell(cell: string): string[] {
  if (cell.length > LONGEST_CELL) return [];
  const [date, time] = splitTime(cell.normalize("NFKC").trim());
  const iso = !date && time?.slice(1);
  return iso && asDateTime(iso) ? [iso] : [];
}
