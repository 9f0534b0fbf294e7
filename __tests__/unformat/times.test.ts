import { compileMatcher, formatWith, unformat } from "../../src";

const options = { timeZone: "America/New_York" };

test.each([
  ["yyyy-MM-ddTHH:mm:ssZ", "2023-01-06T14:35:00Z", new Date("2023-01-06T14:35Z")],
  ["yyyy-MM-ddTHH:mm:ss'Z'", "2023-01-06T14:35:00Z", new Date("2023-01-06T19:35Z")],
  ["M/d/yyyy", "03/01/2024", new Date("2024-03-01T05:00Z")],
  ["d", "03/01/2024", new Date("2024-03-01T05:00Z")],
  ["D", "007", 7],
  ["D", "-007", -7],
  ["D4", "007", undefined],
  ["X", "0F", 15],
  ["X", "00FFFFFFFF", 4294967295],
  ["O", "2023-01-06T14:35:00.120Z", new Date("2023-01-06T14:35:00.120Z")],
  ["O", "2025-01-31", new Date("2025-01-31T05:00Z")],
  ["MMM d HH:mm:ss", "Jan  5 06:07:08", "Jan  5 06:07:08"],
  ["MMM d yyyy", "Jan  5 2026", new Date("2026-01-05T05:00Z")],
  ["h:mm tt", "2:30 PM", "14:30:00"],
  ["HH:mm", "07:15", "07:15"],
  ["hh\\:mm", "00:30", "00:30"],
  ["m\\:ss", "1:05", "00:01:05"],
  ["d\\.hh\\:mm", "1.02:03", "1.02:03:00"],
  ["c", "-1.02:03:04", "-1.02:03:04"],
  ["g", "1:2:03:04.5", "1:2:03:04.5"],
  ["duration(s)|m\\:ss", "1:05", 65],
  ["epoch(s)|u", "2026-03-01 18:20:05Z", 1772389205],
  ["zone(Asia/Tokyo)|s", "2026-03-01T09:00:00", new Date("2026-03-01T00:00Z")],
])("%s reads %s", (format, text, value) => {
  expect(unformat(`<v:${format}>`, text, options)?.v).toEqual(value);
});

test.each(["t", "T", "hh\\:mm\\:ss", "m\\:ss", "c", "G", "h tt"])(
  "a time written by %s is written the same once read",
  (format) => {
    const text = formatWith(`<v:${format}>`, { v: "14:30:05" });
    expect(formatWith(`<v:${format}>`, unformat(`<v:${format}>`, text))).toBe(text);
  },
);

test("a strict reading wins over a lenient one", () => {
  expect(unformat("<a><b:D>", "x007")).toEqual({ a: "x00", b: 7 });
  expect(
    [...compileMatcher("id=<n:D>").matchAll("id=007 id=0 id=12")].map(({ data }) => data.n),
  ).toEqual([7, 0, 12]);
});
