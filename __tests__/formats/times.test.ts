import fc from "fast-check";
import { formatSymbol, formatWith } from "../../src";
import { failure } from "../support/helpers";

const NOW = new Date("2026-03-04T15:00Z");
const show = (v, format, options = {}) =>
  formatWith(`<v:${format}>`, { v }, { timeZone: "America/New_York", now: NOW, ...options });

test.each([
  ["14:30:00", "h:mm tt", "2:30 PM"],
  ["14:30:00", "hh\\:mm", "14:30"],
  ["14:30:00", "t", "2:30 PM"],
  ["18:45", "time(short)", "6:45 PM"],
  ["1.02:03:04", "hh\\:mm", "02:03"],
  ["36:00:00", "c", "1.12:00:00"],
  ["P1W", "%d", "7"],
  ["-PT1.5H", "g", "-1:30:00"],
  ["2026-03-01 18:20:05 +0100", "g", "3/1/2026 12:20 PM"],
  ["2026-03-01 18:20:05 UTC", "t", "1:20 PM"],
  ["20240709T140500Z", "u", "2024-07-09 14:05:00Z"],
  ["20240709", "yyyy-MM-dd", "2024-07-09"],
  ["20240709", "N0", "20,240,709"],
  ["2024-07", "MMMM yyyy", "July 2024"],
  ["2026-03-01T18:20", "time(long)", "6:20:00 PM EST"],
  ["2025-01-15T22:00", "U", "Thursday, January 16, 2025 3:00:00 AM"],
  ["2025-01-31", "O", "2025-01-31"],
  [1772389205, "epoch(s)|u", "2026-03-01 18:20:05Z"],
  ["1772389205000", "epoch(ms)|date(long)", "March 1, 2026"],
  [[0, 86400], "epoch(s)|%d", "31, 1"],
  [65.5, "duration(s)|m\\:ss\\.f", "1:05.5"],
  [0.1, "duration(h)", "00:06:00"],
  [90, "duration(min)|words", "1 hour, 30 minutes"],
  ["PT1H30M", "words(narrow)", "1h 30m"],
  ["PT0S", "words", "0 seconds"],
  [NOW, "zone(Asia/Tokyo)", "3/5/2026 12:00:00 AM"],
  [NOW, "zone(-03:30)|time(long)", "11:30:00 AM GMT-03:30"],
  ["2026-03-01T18:20+01:00", "zone(own)|O", "2026-03-01T18:20:00.0000000+01:00"],
  ["2026-03-04T16:59:59Z", "ago", "in 2 hours"],
  ["2026-03-04T09:00", "ago", "1 hour ago"],
  ["2026-03-01", "ago", "3 days ago"],
  ["2026-03-04", "ago", "today"],
  [NOW, "ago", "now"],
  [1500, "bytes", "1.5 kB"],
  [999_999, "bytes", "1 MB"],
  [12, "bytes", "12 bytes"],
  ["o'neil van-damme 3rd", "title", "O'neil Van-Damme 3rd"],
  ["👩‍👩‍👧e\u0301xy", "slice(0,2)", "👩‍👩‍👧e\u0301"],
  ["1234567", "slice(-4)", "4567"],
])("%p as %s", (value, format, text) => {
  expect(show(value, format)).toBe(text);
});

test.each([
  ["14:30:00", "d", "invalid-value", "time of day"],
  ["14:30:00", "date(long)", "invalid-value", "time of day"],
  ["2024-07", "d", "invalid-value", "year and month"],
  ["P1M", "c", "invalid-value", "Months and years"],
  ["PT1H", "hh:mm", "invalid-format", "hh\\:mm"],
  [5400, "words", "invalid-value", "duration(s)"],
  [1772389205000, "epoch(s)", "invalid-value", "epoch(ms)"],
  [1, "duration(weeks)", "invalid-format", "ms, s, min, h, d"],
  [NOW, "zone(Mars)", "invalid-format", "time zone"],
  [NOW, "zone(own)", "invalid-value", "offset"],
  ["2026-03-01T18:20", "zone(UTC)", "invalid-value", "offset"],
])("%p as %s is %s", (value, format, code, remedy) => {
  expect(failure(code, () => show(value, format)).message).toContain(remedy);
});

test("timeZone takes an offset, and now a function", () => {
  expect(show(NOW, "HH:mm zzz", { timeZone: "+05:30" })).toBe("20:30 +05:30");
  expect(show(NOW, "ago", { now: () => new Date(+NOW + 6e4) })).toBe("1 minute ago");
  failure("invalid-option", () => show(NOW, "ago", { now: 5 }));
});

test("symbols stand in for the locale's", () => {
  const symbols = { decimal: "·", group: "_", minus: "~", currency: "Cr" };
  const template = "<0> <0:N1> <0:C> <0:P0> <0:#,0.0> <0:plural other[<.>]> <0:unit(meter)>";
  expect(formatWith(template, [-1234.5], { symbols })).toBe(
    "~1234·5 ~1_234·5 ~Cr1_234·50 ~123_450% ~1_234·5 ~1_234·5 ~1_234·5 m",
  );
  expect(formatWith("<0:N1>", [-1234.5])).toBe("-1,234.5");
  failure("invalid-option", () => formatWith("", {}, { symbols: { decimal: "" } }));
});

test("a context's format takes named formatters, and the built-in ones first", () => {
  const formatters = { currency: (value, { format }) => `${format(value, "currency(JPY)")}!` };
  expect(show(5, "currency", { formatters })).toBe("¥5!");
});

test("hooks that already answer to a newer formatter's name still do", () => {
  const size = { [formatSymbol]: (format) => (format === "bytes" ? "mine" : undefined) };
  expect(show(size, "bytes")).toBe("mine");
  const customFormat = (_, format) => (format === "words" ? "one" : undefined);
  expect(show(1, "words|upper", { customFormat })).toBe("ONE");
});

test("ISO text as JSON carries it reads as the same text with an offset does", () => {
  const dates = fc.date({
    min: new Date("0001-01-02Z"),
    max: new Date("9999-12-30Z"),
    noInvalidDate: true,
  });
  const write = (text) => formatWith("<0:O> <0:zone(own)|O>", text, { timeZone: "Asia/Tokyo" });
  fc.assert(
    fc.property(dates, fc.boolean(), (date, isWhole) => {
      const text = date.toISOString().replace(isWhole ? /\.\d+/ : "", "");
      expect(write(text)).toBe(write(text.replace("Z", "+00:00")));
    }),
  );
  expect(formatWith("<0:D>", "2026-02-30T10:00:00Z")).toBe(
    formatWith("<0:D>", "2026-02-30T10:00:00+00:00").replace("+00:00", "Z"),
  );
});

test("around a change of the clocks, each instant has its own offset, in whatever order they come", () => {
  const change = Date.UTC(2031, 2, 30, 1);
  const gaps = fc.oneof(fc.integer({ min: -2e8, max: 2e8 }), fc.integer({ min: -2, max: 2 }));
  fc.assert(
    fc.property(gaps, (gap) => {
      const offset = formatWith("<0:zzz>", new Date(change + gap), { timeZone: "Europe/Berlin" });
      expect(offset).toBe(gap < 0 ? "+01:00" : "+02:00");
    }),
  );
});
