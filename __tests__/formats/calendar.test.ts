// Sums on dates, held to Temporal.
import { Temporal } from "@js-temporal/polyfill";
import fc from "fast-check";
import { formatWith } from "../../src";
import { failure } from "../support/helpers";

const berlin = { timeZone: "Europe/Berlin" };

test.each([
  ["<d:plus(2 days)>", "2026-03-14", "2026-03-16"],
  ["<d:minus(1, week)|D>", "2026-03-14", "Saturday, March 7, 2026"],
  ["<d:plus(<n>, days)|d>", "2026-03-14", "3/17/2026"],
  ["<d:plus(1 month)>", "2024-01-31", "2024-02-29"],
  ["<d:plus(1 year)>", "2024-02-29", "2025-02-28"],
  ["<d:plus(1 day)|g>", "2026-03-28T12:00:00+01:00", "3/29/2026 12:00 PM"],
  ["<d:plus(24 hours)|g>", "2026-03-28T12:00:00+01:00", "3/29/2026 1:00 PM"],
  ["<d:plus(90 minutes)|HH:mm>", "23:00", "00:30"],
  ["<d:until(2026-03-17, days)>", "2026-03-14T23:59", "3"],
  ["<d:until(2026-03-01, weeks)>", "2026-03-14", "-1"],
  ["<d:until(2026-03-14, years)>", "2008-03-15", "17"],
  ["<d:assume(Asia/Tokyo)|iso>", "2026-03-14T09:00", "2026-03-14T00:00:00.000Z"],
  ["<d:assume(Asia/Tokyo)|iso>", "2026-03-14T09:00Z", "2026-03-14T09:00:00.000Z"],
  ["<d:iso>", new Date(0), "1970-01-01T00:00:00.000Z"],
  ["<d:iso>", "2026-03-14 09:30", "2026-03-14T09:30:00"],
  ["<d:iso>", Temporal.PlainYearMonth.from("2026-03"), "2026-03"],
  ["<d:plus(1 day)|d>", ["2026-03-14", "2026-12-31"], "3/15/2026, 1/1/2027"],
  ["[<d:plus(1 day)|d>]", null, "[]"],
])("%s of %j is %s", (template, d, text) => {
  expect(formatWith(template, { d, n: 3 }, berlin)).toBe(text);
});

test.each([
  ["<d:plus(2 hours)>", "2026-03-14", "invalid-value", "count in days"],
  ["<d:until(2026-03-15, minutes)>", "2026-03-14T09:00", "invalid-value", "count in days"],
  ["<d:plus(1.5 days)>", "2026-03-14", "invalid-format", "whole number"],
  ["<d:plus(2 days)>", "soon", "invalid-value", "a date"],
  ["<d:plus(2 days)>", 5, "invalid-value", "epoch"],
  ["<d:plus(9000 years)>", "2026-03-14", "invalid-value", "9999"],
  ["<d:plus(<n> days)>", "2026-03-14", "unknown-format", "comma"],
  ["<d:assume(Mars/Base)>", "2026-03-14", "invalid-format", "time zone"],
])("%s of %j is %s", (template, d, code, words) => {
  expect(failure(code, () => formatWith(template, { d, n: 3 })).message).toContain(words);
});

/** Among these are a change at midnight, one of half an hour, and a day that was skipped. */
const CHANGES = [
  ["Europe/Berlin", "2026-03-29T01:00Z"],
  ["Europe/Berlin", "2026-10-25T01:00Z"],
  ["America/New_York", "2024-03-10T07:00Z"],
  ["America/Sao_Paulo", "2018-11-04T03:00Z"],
  ["Australia/Lord_Howe", "2026-04-04T15:00Z"],
  ["Pacific/Apia", "2011-12-30T10:00Z"],
  ["Asia/Kolkata", "2024-02-29T00:00Z"],
  ["UTC", "2025-01-31T00:00Z"],
];
const unit = fc.constantFrom("minutes", "hours", "days", "weeks", "months", "years");
const count = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -50, max: 50 }));
const hasTime = (each) => each === "minutes" || each === "hours";

/** A moment within two days of a change, mostly within hours of it. */
const nearChange = fc
  .tuple(
    fc.constantFrom(...CHANGES),
    fc.oneof(fc.integer({ min: -8, max: 8 }), fc.integer({ min: -192, max: 192 })),
  )
  .map(([[zone, at], quarters]) =>
    Temporal.Instant.from(at)
      .add({ minutes: 15 * quarters })
      .toZonedDateTimeISO(zone),
  );
const toDate = (zoned) => new Date(zoned.epochMilliseconds);

/** A sum that starts near a change, or ends near one. */
const pair = fc.tuple(nearChange, count, unit, fc.boolean()).map(([near, n, each, isTarget]) => {
  const wall = near.toPlainDateTime().subtract({ [each]: n });
  return { start: isTarget ? wall.toZonedDateTime(near.timeZoneId) : near, n, each };
});

test("plus and minus agree with Temporal, for an instant, a wall-clock time and a day", () => {
  fc.assert(
    fc.property(pair, fc.boolean(), ({ start, n, each }, isMinus) => {
      const sum = (d) =>
        formatWith(
          `<d:${isMinus ? "minus" : "plus"}(<n>, ${each})|iso>`,
          { d, n: isMinus ? -n : n },
          { timeZone: start.timeZoneId },
        );
      const by = { [each]: n };
      const [wall, day] = [start.toPlainDateTime(), start.toPlainDate()];
      expect(sum(toDate(start))).toBe(toDate(start.add(by)).toISOString());
      expect(sum(`${wall}`)).toBe(`${wall.add(by)}`);
      if (!hasTime(each)) expect(sum(`${day}`)).toBe(`${day.add(by)}`);
    }),
  );
});

test("until agrees with Temporal, and from days on ignores the time", () => {
  fc.assert(
    fc.property(
      pair,
      unit,
      fc.integer({ min: -40, max: 40 }),
      ({ start, n, each }, asked, hours) => {
        const end = start.add({ [each]: n }).add({ hours });
        const [from, to] = hasTime(asked) ? [start, end] : [start.toPlainDate(), end.toPlainDate()];
        const data = { a: toDate(start), b: toDate(end) };
        expect(formatWith(`<a:until(<b>, ${asked})>`, data, { timeZone: start.timeZoneId })).toBe(
          `${from.until(to, { largestUnit: asked })[asked]}`,
        );
      },
    ),
  );
});

test("assume agrees with Temporal, in a gap and in an hour that comes twice", () => {
  fc.assert(
    fc.property(nearChange, fc.integer({ min: -4, max: 4 }), (near, quarters) => {
      const wall = near.toPlainDateTime().add({ minutes: 15 * quarters });
      expect(formatWith("<d:assume(<zone>)|iso>", { d: `${wall}`, zone: near.timeZoneId })).toBe(
        toDate(wall.toZonedDateTime(near.timeZoneId)).toISOString(),
      );
    }),
  );
});

test.each([
  ["<t:clock>", "P1DT3H7M23S", "27:07:23"],
  ["<t:clock>", "-00:00:05", "-0:00:05"],
  ["<t:clock(m)>", "PT1H2M5S", "62:05"],
  ["<t:duration(s)|clock>", 59.9, "0:00:59"],
])("%s of %j is %s", (template, t, text) => expect(formatWith(template, { t })).toBe(text));

test("a negative count is a number in a CSV cell", () => {
  expect(formatWith("<d:until(2026-03-01, days)>", { d: "2026-03-14" }, { escape: "csv" })).toBe(
    "-13",
  );
});
