import fc from "fast-check";
import { enumValue, formatWith } from "../../src";
import { toClock } from "../../src/values/clock";
import { failure } from "../support/helpers";

const show = (value, format, options = {}) => formatWith(`<v:${format}>`, { v: value }, options);

test.each([
  [2.675, "N2", "2.68"],
  [2.5, "F0", "3"],
  [-0.03, "0.0", "0.0"],
  [-0, "F1", "0.0"],
  [1e21, "G", "1E+21"],
  [1e21, "D", "1000000000000000000000"],
  [-123, "X", "FFFFFF85"],
  [-(2 ** 31), "X", "80000000"],
  [-(2 ** 31) - 1, "X", "FFFFFFFF7FFFFFFF"],
  [-(2n ** 70n), "X", "FFFFFFFFFFFFFFC00000000000000000"],
  [-123, "N", "-123.00"],
  ["12345678901234567.89", "N2", "12,345,678,901,234,567.89"],
  ["1.5e3", "N0", "1,500"],
  [10n ** 30n, "#,0", "1,000,000,000,000,000,000,000,000,000,000"],
  [-95.8, ".E+0", "-E+3"],
  ["n/a", "C", "n/a"],
  ["", "N2", ""],
  ["2026", "yyyy-MM-dd", "2026"],
  ["2026-03-01", "N2", "2026-03-01"],
  ["2026-02-31", "d", "2026-02-31"],
  [true, "N2", "true"],
  [[1, 2.5], "F1", "1.0, 2.5"],
  [{ toString: () => "1234.5" }, "N2", "1,234.50"],
  [1e-7, "", "1e-7"],
])("%p as %s", (value, format, text) => {
  expect(show(value, format)).toBe(text);
});

test.each([
  [-1.5, "", { locale: "sv-SE" }, "−1,5"],
  [1234.5, "C", { locale: "en_GB" }, "£1,234.50"],
  [1234.5, "C", { locale: "de" }, "1.234,50 €"],
  [1234.5, "C", { locale: "de-CH", currency: "usd" }, expect.stringMatching(/^\$ 1.234\.50$/)],
  [1234.5, "C", { currency: "JPY" }, "¥1,235"],
  [-1, "C", { locale: "invariant" }, "(¤1.00)"],
  [12345678, "N0", { locale: "en-IN" }, "1,23,45,678"],
  [12345678, "C0", { locale: "ml-IN" }, "₹12,345,678"],
  ["2026-03-01", "MMM", { locale: "bg" }, "март"],
  [12, "N0", { locale: "ar-EG-u-nu-arab" }, "12"],
  ["2026-03-01", "yyyy", { locale: "th-TH" }, "2026"],
  ["2026-03-01", "MMMM, d MMMM", { locale: "el" }, "Μαρτίου, 1 Μαρτίου"],
  ["2026-03-01", "Y", { locale: "el" }, "Μάρτιος 2026"],
  ["2026-03-01T04:00", "tt", { locale: "zh-TW" }, "上午"],
  ["2026-03-01", "d", { timeZone: "Pacific/Honolulu" }, "3/1/2026"],
  ["2026-03-01T00:30:00+01:00", "g", { timeZone: "Asia/Kolkata" }, "3/1/2026 5:00 AM"],
  [
    new Date("2026-03-29T00:59:59.999Z"),
    "O",
    { timeZone: "Europe/Berlin" },
    "2026-03-29T01:59:59.9990000+01:00",
  ],
  [
    new Date("2026-03-29T01:00:00Z"),
    "O",
    { timeZone: "Europe/Berlin" },
    "2026-03-29T03:00:00.0000000+02:00",
  ],
  [new Date("0001-01-01T00:00:00Z"), "", { timeZone: "UTC" }, "1/1/0001 12:00:00 AM"],
  [
    new Date("9999-12-31T23:59:59Z"),
    "U",
    { timeZone: "Asia/Tokyo" },
    "Friday, December 31, 9999 11:59:59 PM",
  ],
])("%p as %s with %j", (value, format, options, text) => {
  expect(show(value, format, options)).toEqual(text);
});

test.each([
  [1.5, "D", "invalid-format"],
  ["1.5", "X", "invalid-format"],
  [1, "Z", "invalid-format"],
  [new Date(0), "Q", "invalid-format"],
  [new Date(0), "yyyy 'open", "invalid-format"],
  [new Date(8e15), "d", "invalid-value"],
  ["1e999999999", "N0", "limit-exceeded"],
])("%p as %s is %s", (value, format, code) => {
  failure(code, () => show(value, format));
});

test("enums", () => {
  enum Color {
    Red = 1,
    Blue,
    Green,
  }
  enum Access {
    None = 0,
    Read = 1,
    Write = 2,
    Run = 4,
  }
  enum Size {
    Small = "s",
  }
  expect(formatWith("<0> <0:G> <0:D> <0:X> <0:upper>", enumValue(Color, Color.Green))).toBe(
    "Green Green 3 00000003 GREEN",
  );
  expect(
    formatWith(
      "<0>|<1>|<2>",
      [5, 0, 8].map((bits) => enumValue(Access, bits)),
    ),
  ).toBe("Read, Run|None|8");
  expect(formatWith("<0> <0:D>", [enumValue(Size, Size.Small)])).toBe("Small s");
  failure("invalid-format", () => show(enumValue(Color, 1), "N2"));
});

test("cached zone offsets agree with Intl", () => {
  const zones = [
    "Europe/Berlin",
    "Africa/Casablanca",
    "America/Boa_Vista",
    "Australia/Lord_Howe",
    "Pacific/Apia",
  ];
  const formats = new Map(
    zones.map((timeZone) => [
      timeZone,
      new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "medium" }),
    ]),
  );
  fc.assert(
    fc.property(fc.constantFrom(...zones), fc.integer({ min: 0, max: 6e5 }), (timeZone, hours) => {
      const date = new Date(hours * 36e5);
      expect(show(date, "yyyy-MM-dd HH:mm:ss", { timeZone })).toBe(
        formats.get(timeZone).format(date),
      );
    }),
    { numRuns: 3000 },
  );
});

test("the calendar agrees with Date on every day from year 1 to 9999", () => {
  const wrong = [];
  for (
    let time = Date.parse("0000-12-30T12:00Z");
    time < Date.parse("+010000-01-03");
    time += 864e5
  ) {
    const date = new Date(time);
    const { year, month, day, weekday } = toClock(time);
    if (
      year !== date.getUTCFullYear() ||
      month !== date.getUTCMonth() ||
      day !== date.getUTCDate() ||
      weekday !== date.getUTCDay()
    ) {
      wrong.push(date);
    }
  }
  expect(wrong.slice(0, 5)).toEqual([]);
});

test("a number rounds as the numeral that JavaScript prints for it", () => {
  const nearTie = fc
    .tuple(fc.integer(), fc.nat(7))
    .map(([digits, places]) => +`${digits}5e-${places}`);
  fc.assert(
    fc.property(
      fc.oneof(nearTie, fc.integer(), fc.double({ min: -1e13, max: 1e13, noNaN: true })),
      fc.constantFrom("N", "P", "F", "C"),
      fc.nat(7),
      fc.constantFrom("en-US", "en-IN", "de-CH", "es-ES"),
      (value, letter, places, locale) => {
        const format = letter + places;
        expect(show(value, format, { locale })).toBe(show(`${value}`, format, { locale }));
      },
    ),
    { numRuns: 10000 },
  );
});
