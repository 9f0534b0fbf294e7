// PostgreSQL 15 wrote these texts, in each of its output styles.
import { formatWith, unformat } from "../../src";
import { failure } from "../support/helpers";

const write = (format, v, options = {}) =>
  formatWith(`<v:${format}>`, { v }, { timeZone: "UTC", ...options });

// prettier-ignore
const INTERVALS = [
  ["3.02:00:00", "3 days 02:00:00", "@ 3 days 2 hours", "3 2:00:00", "P3DT2H"],
  ["1.00:00:00", "1 day", "@ 1 day", "1 0:00:00", "P1D"],
  ["-1.00:00:00", "-1 days", "@ 1 day ago", "-1 0:00:00", "P-1D"],
  ["-21:57:00", "-1 days +02:03:00", "@ 1 day -2 hours -3 mins ago", "+0-0 -1 +2:03:00", "P-1DT2H3M"],
  ["21:57:00", "1 day -02:03:00", "@ 1 day -2 hours -3 mins", "+0-0 +1 -2:03:00", "P1DT-2H-3M"],
  ["-3.04:05:06.7890000", "-3 days -04:05:06.789", "@ 3 days 4 hours 5 mins 6.789 secs ago", "-3 4:05:06.789", "P-3DT-4H-5M-6.789S"],
  ["4.04:00:00", "100:00:00", "@ 100 hours", "100:00:00", "PT100H"],
  ["-00:00:01.5000000", "-00:00:01.5", "@ 1.5 secs ago", "-0:00:01.5", "PT-1.5S"],
  ["4.01:00:00", "3 days 25:00:00", "@ 3 days 25 hours", "3 25:00:00", "P3DT25H"],
  ["00:00:00", "00:00:00", "@ 0", "0:00:00", "PT0S"],
];

test.each(INTERVALS)("an interval of %s, in each style", (constant, ...spellings) => {
  expect(spellings.map((text) => write("c", text))).toEqual(spellings.map(() => constant));
  expect(new Set(spellings.map((text) => write("words", text))).size).toBe(1);
});

test.each(["1 year 2 mons", "1 mon", "@ 1 year", "-1-2 +3 -4:05:06", "P-1Y-2M3DT-4H-5M-6S"])(
  "%s has no fixed length",
  (text) => {
    expect(failure("invalid-value", () => write("c", text)).message).toContain("in days");
  },
);

test("what people write too still passes a format that is not for it", () => {
  expect([write("d", "3 days"), write("words", "2 years"), write("C", "P-1D")]).toEqual([
    "3 days",
    "2 years",
    "P-1D",
  ]);
  expect(write("t", "Sat Jul 04 20:00:00 2026 CST")).toBe("Sat Jul 04 20:00:00 2026 CST");
  expect(write("t", "10:00-12:00")).toBe("10:00-12:00");
  expect(write("words", "3 days", { locale: "de" })).toBe("3 Tage");
  expect(unformat("<v:c>", "1 mon 02:00:00")).toBeUndefined();
});

test("intervals compare by length, and those of months by their text", () => {
  const holds = (test, a, b) => formatWith(`<if a ${test} b then[y] else[n]>`, { a, b });
  expect([
    holds("over", "10 days", "3 days 02:00:00"),
    holds("is", "1 mon", "1 mon"),
    holds("is", "1 mon", "2 mons"),
  ]).toEqual(["y", "y", "n"]);
});

test.each([
  ["14:30:00+02", "t", "UTC", "12:30 PM"],
  ["14:30:00+02", "HH:mm zzz", "Asia/Tokyo", "21:30 +09:00"],
  ["14:30:00+02", "zone(own)|t", "UTC", "2:30 PM"],
  ["14:30:00+02", "time(short)", "Europe/Istanbul", "3:30 PM"],
  ["14:30:00.5-03:30", "O", "UTC", "18:00:00.5000000+00:00"],
  ["14:30:00Z", "T", "UTC", "2:30:00 PM"],
  ["1900-01-01 12:19:32+00:19:32", "s", "UTC", "1900-01-01T12:00:00"],
  ["1850-01-01T07:03:58-04:56:02", "s", "UTC", "1850-01-01T12:00:00"],
  ["1900-01-01 00:00:00+00:19:32", "zone(own)|d", "UTC", "1/1/1900"],
  ["Sun Mar 01 10:20:05.123456 2026 PST", "O", "UTC", "2026-03-01T18:20:05.1234560+00:00"],
  ["Sun 01 Mar 22:20:05 2026 +04", "s", "UTC", "2026-03-01T18:20:05"],
  ["Sat 14 Mar 18:20:05 2026", "s", "Asia/Tokyo", "2026-03-14T18:20:05"],
])("%s under %s in %s", (text, format, timeZone, result) => {
  expect(write(format, text, { timeZone })).toBe(result);
});

test("a time with an offset has no day, and compares as the zone's clocks show it", () => {
  failure("invalid-value", () => write("d", "14:30:00+02"));
  const template = "<if v over 12:00 and v under 13:00 then[lunch]>";
  expect(formatWith(template, { v: "14:30:00+02" }, { timeZone: "UTC" })).toBe("lunch");
});
