// The values that programs hold, made by the real libraries.
import { Temporal } from "@js-temporal/polyfill";
import Big from "big.js";
import BigNumber from "bignumber.js";
import dayjs from "dayjs";
import dayjsDuration from "dayjs/plugin/duration";
import Decimal from "decimal.js";
import * as Immutable from "immutable";
import { DateTime, Duration } from "luxon";
import { observable } from "mobx";
import moment from "moment";
import { formatWith } from "../../src";
import { failure } from "../support/helpers";

dayjs.extend(dayjsDuration);

const show = (v, format, options = {}) =>
  formatWith(`<v:${format}>`, { v }, { timeZone: "UTC", ...options });
const AT = "2026-03-01T18:20:05Z";

describe.each([
  ["Day.js", dayjs(AT)],
  ["Moment", moment(AT)],
  ["Luxon", DateTime.fromISO(AT, { zone: "Asia/Tokyo" })],
  ["Temporal.Instant", Temporal.Instant.from(AT)],
  ["Temporal.ZonedDateTime", Temporal.Instant.from(AT).toZonedDateTimeISO("Asia/Tokyo")],
  [
    "a class with toDate",
    new (class {
      toDate() {
        return new Date(AT);
      }
    })(),
  ],
])("%s", (_, value) => {
  test("is an instant to every kind of format", () => {
    const texts = ["yyyy-MM-dd HH:mm", "date(long)", "zone(+05:30)|t", "ago"].map((format) =>
      show(value, format, { now: new Date("2026-03-04T18:00Z") }),
    );
    expect(texts).toEqual(["2026-03-01 18:20", "March 1, 2026", "11:50 PM", "3 days ago"]);
    expect(formatWith("<v.Year>", { v: value })).toBe("2026");
  });
  test("refuses a number format", () => {
    expect(failure("invalid-format", () => show(value, "N2")).message).toContain("is for numbers");
  });
});

test.each([[dayjs("x")], [moment.invalid()], [DateTime.invalid("x")], [Duration.invalid("x")]])(
  "invalid value %# is refused",
  (value) => {
    expect(() => show(value, "d")).toThrow(
      expect.objectContaining({ code: expect.stringMatching(/^(unprintable|invalid)-value$/) }),
    );
  },
);

test.each([
  [Temporal.PlainDate.from("2026-03-01"), "D", "Sunday, March 1, 2026"],
  [Temporal.PlainDate.from("2026-03-01").withCalendar("hebrew"), "O", "2026-03-01"],
  [Temporal.PlainDateTime.from("2026-03-01T23:59"), "g", "3/1/2026 11:59 PM"],
  [Temporal.PlainTime.from("14:30"), "hh\\:mm", "02:30"],
  [Temporal.PlainYearMonth.from("2026-03"), "Y", "March 2026"],
  [Temporal.PlainMonthDay.from("02-29"), "M", "February 29"],
  [Temporal.Duration.from({ minutes: 90 }), "c", "01:30:00"],
  [Duration.fromObject({ hours: -1, minutes: -30 }), "c", "-01:30:00"],
  [moment.duration(90, "minutes"), "words", "1 hour, 30 minutes"],
  [dayjs.duration(90, "minutes"), "h\\:mm", "1:30"],
  [moment.parseZone("2026-03-01T18:20+05:30"), "zone(own)|HH:mm zzz", "18:20 +05:30"],
])("%s as %s", (value, format, text) => {
  expect(show(value, format, { timeZone: "Asia/Tokyo" })).toBe(text);
});

test("a zoned time shows in its own zone unless timeZone is given", () => {
  const zoned = Temporal.Instant.from(AT).toZonedDateTimeISO("Asia/Tokyo");
  for (const value of [zoned, zoned.toString()]) {
    expect(formatWith("<0:g> <0:time(long)>", [value])).toBe("3/2/2026 3:20 AM 3:20:05 AM GMT+9");
    expect(show(value, "t")).toBe("6:20 PM");
  }
});

test.each([[Decimal], [Big], [BigNumber]])("decimal class %# is a number", (Class) => {
  const template = "<0> <0:N1> <0:plural one[a] other[<.>]> <0:select -1234.56[yes] other[no]>";
  expect(formatWith(template, [new Class("-1234.56")], { locale: "de" })).toBe(
    "-1234,56 -1.234,6 -1.234,56 yes",
  );
  failure("invalid-format", () => show(new Class(2026), "yyyy"));
});

test.each([
  [Immutable.List([1, 2])],
  [Immutable.OrderedSet([1, 2])],
  [observable([1, 2])],
  [observable.set([1, 2])],
])("collection %# is a list", (v) => {
  expect(formatWith("<v>; <v:F1>; <v:list>; <v.Count>", { v })).toBe("1, 2; 1.0, 2.0; 1 and 2; 2");
});

test("an error prints, and has a name and a message", () => {
  expect(formatWith("<e> | <e.name> | <e.message>", { e: new TypeError("boom") })).toBe(
    "TypeError: boom | TypeError | boom",
  );
});

test(".NET's names resolve, after the data's own", () => {
  const data = {
    s: "abc",
    set: new Set([1]),
    own: Object.assign([1], { Count: 9 }),
    d: new Date(AT),
  };
  const template =
    "<s.Length> <set.Count> <own.Count> <d.Year>-<d.Month>-<d.Day> <d.Hour>:<d.Minute>:<d.Second>";
  expect(formatWith(template, data, { timeZone: "Asia/Tokyo" })).toBe("3 1 9 2026-3-2 3:20:5");
  failure("missing-value", () => formatWith("<o.Count>", { o: {} }));
});
