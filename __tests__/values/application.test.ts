// Values as a database, a form or another service hands them over.
import { TZDate } from "@date-fns/tz";
import dayjs from "dayjs";
import duration from "dayjs/plugin/duration";
import Long from "long";
import { DateTime, Duration } from "luxon";
import moment from "moment";
import { checkTemplate, formatWith } from "../../src";
import { createFormatter, numbers } from "../../src/core";
import { failure, node } from "../support/helpers";

dayjs.extend(duration);

const utc = { timeZone: "UTC" };
const truth = (v) => formatWith("<v:if then[then] else[else]>", { v });

/** For what needs the engine's own classes, or a flag. */
const inNode = (code, ...flags) =>
  node([
    ...flags,
    "-p",
    `const { formatWith } = require("./dist/index.cjs"); ${code}`,
  ]).stdout.trim();

test.each([
  ["Thu, 18 May 2017 17:16:33 GMT", "2017-05-18 17:16:33 +00:00"],
  ["18 May 2017 17:16 -0400", "2017-05-18 21:16:00 +00:00"],
  ["Thu,  8 Jun 2017 17:16:33 +0530 (IST)", "2017-06-08 11:46:33 +00:00"],
  ["thu, 18 may 17 17:16:33 PDT", "2017-05-19 00:16:33 +00:00"],
  ["Sunday, 06-Nov-94 08:49:37 GMT", "1994-11-06 08:49:37 +00:00"],
  ["Sun Nov  6 08:49:37 1994", "1994-11-06 08:49:37 "],
  [
    "Sun Mar 01 2026 19:20:05 GMT+0100 (Central European Standard Time)",
    "2026-03-01 18:20:05 +00:00",
  ],
  ["Sun Mar 01 2026", "2026-03-01 00:00:00 "],
  ["/Date(1772389205000)/", "2026-03-01 18:20:05 +00:00"],
  ["/Date(1772389205000-0330)/", "2026-03-01 18:20:05 +00:00"],
  ["/Date(-62135596800000)/", "0001-01-01 00:00:00 +00:00"],
  ["2026/03/01", "2026-03-01 00:00:00 "],
  ["2026/3/1 8:20", "2026-03-01 08:20:00 "],
  ["2026/03/01 12:20:05 AM", "2026-03-01 00:20:05 "],
  ["2026/03/01 18:20:05 +0900", "2026-03-01 09:20:05 +00:00"],
  [" 2026-03-01T18:20:05Z\r\n", "2026-03-01 18:20:05 +00:00"],
])("%j is a date", (d, text) => {
  expect(formatWith("<d:yyyy-MM-dd HH:mm:ss K>", { d }, utc)).toBe(text);
  expect(formatWith("<d.Year> <d:date(short)|slice(-2)>", { d }, utc)).toBe(
    `${+text.slice(0, 4)} ${text.slice(2, 4)}`,
  );
});

test.each([
  "03/04/2026",
  "13/04/2026",
  "2026/02/30",
  "2026/13/01",
  "Fri, 18 May 2017 17:16:33 GMT",
  "Thu, 18 May 2017 17:16:33 IST",
  "Thu, 18 May 2017 5:16 PM",
  "Thu, 18 Mai 2017 17:16:33 GMT",
  "/Date(999999999999999)/",
])("%j is none", (d) => {
  expect(formatWith("<d:yyyy-MM-dd>", { d })).toBe(d);
  failure("invalid-value", () => formatWith("<d:yyyy-MM-dd>", { d }, { strict: true }));
});

test("those spellings keep their offset, and compare as dates", () => {
  expect(
    formatWith(
      "<0:zone(own)|t> <1:zone(own)|t>",
      ["1 Mar 2026 18:20 +0900", "/Date(0+0100)/"],
      utc,
    ),
  ).toBe("6:20 PM 1:00 AM");
  expect(
    formatWith(
      "<if a over b then[later]>",
      { a: "Fri, 19 May 2017 00:00:00 GMT", b: "2017/05/18" },
      utc,
    ),
  ).toBe("later");
  expect(formatWith("<0:fff>", dayjs(120), utc)).toBe("120");
});

test("blanks around a number are dropped", () => {
  const template =
    "<p:C> <p:currency(EUR)> <p:times(2)> <p:plural other[<.>]> <if p over 12 then[more]> [<p>]";
  expect(formatWith(template, { p: "\t12.5 " })).toBe("$12.50 €12.50 25 12.5 more [\t12.5 ]");
  expect(
    createFormatter({ use: [numbers] }).formatWith("<0:N1> <1:N1>", [" 5 apples", "Mon 5"]),
  ).toBe(" 5 apples Mon 5");
});

test("a zero of Long or of BSON is false", () => {
  expect([Long.ZERO, Long.UZERO, Long.NEG_ONE].map(truth)).toEqual(["else", "else", "then"]);
  const code = `const { Long, Int32, Double, Decimal128, ObjectId } = require("bson");
    [new Long(0), new Int32(0), new Double(-0), new Double(NaN), new Decimal128("0.00"), new Decimal128("0E-12"),
      new Long(1), new Double(1e-9), new Decimal128("-Infinity"), new ObjectId("0".repeat(24))]
      .map((v) => formatWith("<v:if then[1] else[0]>", { v })).join("")`;
  expect(inNode(code)).toBe("0000001111");
});

describe("an iterator", () => {
  function* letters(...items) {
    yield* items;
  }
  const makers = [
    letters,
    (...items) => items.values(),
    (...items) => new Set(items).values(),
    (...items) => ({ [Symbol.iterator]: () => letters(...items) }),
    (...items) => ((only) => ({ [Symbol.iterator]: () => only }))(letters(...items)),
  ];

  test.each(makers)("is false where it is empty, and loses no item to the test (%#)", (make) => {
    const template = '<if v and v then[<v:list("")>] else[none]>';
    expect(formatWith(template, { v: make() })).toBe("none");
    expect(formatWith(template, { v: make("a", "b", "c") })).toBe("abc");
    const tested = '<if v has "b" and v and not v has "z" then[<v:list("")>]>';
    expect(formatWith(tested, { v: make("a", "b", "c") })).toBe("abc");
    const v = make("a", "b");
    expect([truth(v), ...v]).toEqual(["then", "a", "b"]);
  });

  test("that was opened for the test alone is closed", () => {
    let open = 0;
    const rows = {
      *[Symbol.iterator]() {
        try {
          yield open++;
        } finally {
          open--;
        }
      },
    };
    expect([truth(rows), open, truth(new FormData())]).toEqual(["then", 0, "else"]);
  });
});

test.each([
  ["<v:if then[a]>", "invalid-value"],
  ["<if v over 1 then[a]>", "invalid-value"],
  ["<v:select null[] other[a]>", "invalid-value"],
  ["<v:list>", "invalid-value"],
  ["<v:default(x)>", "unprintable-value"],
  ["<v.name:default(x)>", "missing-value"],
  ["<v.paid:if then[a]>", "missing-value"],
])("%s on a promise names await", (template, code) => {
  const query = new (class {
    then() {}
  })();
  for (const v of [Promise.resolve({}), query]) {
    expect(failure(code, () => formatWith(template, { v })).message).toContain("await");
  }
});

test.each([{}, { onMissing: "keep" }, { fields: ["name"] }])(
  "a promise as the data names await, under %j",
  (options) => {
    const action = () => formatWith("<name:default(x)>", Promise.resolve({ name: "Ada" }), options);
    expect(failure("missing-value", action).message).toContain("await");
  },
);

test("a dictionary's methods are not its entries", () => {
  const template = "<sort:if then[a] else[b]><delete:if then[a] else[b]><get:default(c)>";
  for (const data of [new URLSearchParams("q=1"), new FormData(), new Headers()]) {
    expect(formatWith(template, data)).toBe("bbc");
  }
  expect(formatWith("<sort> <size>", new URLSearchParams("sort=up"))).toBe("up 1");
});

test.each([
  dayjs("x"),
  moment.invalid(),
  moment.duration(NaN),
  DateTime.invalid("x"),
  Duration.invalid("x"),
])("%s with no format is an error, as an invalid Date is", (v) => {
  failure("unprintable-value", () => formatWith("<v>", { v }));
  expect(formatWith("<v>", { v: `${v}` })).toBe(`${v}`);
});

test("every minute of a day survives being counted in hours", () => {
  const minutes = Array.from({ length: 1440 }, (_, index) => index);
  const expected = minutes.map((count) => formatWith("<0:duration(min)|c>", count));
  expect(minutes.map((count) => formatWith("<0:duration(h)|c>", count / 60))).toEqual(expected);
  expect(formatWith("<0:duration(h)|h\\:mm> <1:divide(60)|duration(h)|c>", [20 / 60, -20])).toBe(
    "0:20 -00:20:00",
  );
  expect(formatWith("<0:duration(s)|c>", 0.99999999)).toBe("00:00:00.9999999");
});

test("a dayjs duration is as long as it was made, unless that was in months", () => {
  const lengths = [
    dayjs.duration(31, "days"),
    dayjs.duration(-400, "days"),
    dayjs.duration({ days: 45, hours: 2 }),
  ];
  expect(lengths.map((v) => formatWith("<v:words>", { v }))).toEqual([
    "31 days",
    "-400 days",
    "45 days, 2 hours",
  ]);
  for (const v of [
    dayjs.duration(1, "month"),
    dayjs.duration({ months: 2, days: 3 }),
    dayjs.duration(NaN),
  ]) {
    failure("invalid-value", () => formatWith("<v:words>", { v }));
  }
});

test("a TZDate has its own zone, which only zone(own) shows", () => {
  const dates = [new TZDate(0, "Asia/Tokyo"), new TZDate(0, "+05:30")];
  expect(formatWith("<0:zone(own)|t> <1:zone(own)|t> <0:t>", dates, utc)).toBe(
    "9:00 AM 5:30 AM 12:00 AM",
  );
});

test("the members of the engine's own Temporal are data", () => {
  const code = `formatWith("<d.year> <d.dayOfWeek> <t.hours> <d.constructor:default(-)>",
    { d: Temporal.PlainDate.from("2026-03-01"), t: Temporal.Duration.from("PT2H") })`;
  expect(inNode(code, "--harmony-temporal")).toBe("2026 7 2 -");
});

// As .NET gives them.
test.each([
  ["lt-LT", "lapkr. 5 lapkr."],
  ["bg-BG", "ное 5 ное"],
  ["el-GR", "Νοέ 5 Νοε"],
])("the short months of %s", (locale, text) => {
  expect(formatWith("<0:MMM> <0:d MMM>", "2026-11-05", { locale })).toBe(text);
});

test.each([
  ["d/m/yyyy", "M or MM for the month"],
  ["m/d/yy", "M or MM for the month"],
  ["dd.mm.yyyy HH:mm", "M or MM for the month"],
  ["d mmm yyyy", "MMM or MMMM for the month"],
  ["yyyy-MM-dd at HH:mm", "write 'at' in quotes"],
  ["d de MMMM", "write 'de' in quotes"],
  ["h:mm am", "write tt for AM and PM"],
])("%s is refused with its remedy", (format, remedy) => {
  const template = `<0:${format}>`;
  expect(failure("invalid-format", () => formatWith(template, new Date(0))).message).toContain(
    remedy,
  );
  expect(checkTemplate(template)).toMatchObject([{ severity: "error" }]);
});

describe("a shell's default", () => {
  const shell = { delimiters: ["${", "}"] };

  test.each([
    ["${PORT:-8080}", { PORT: 3000 }, "invalid-format"],
    ["${PORT:=8080}", { PORT: "3000" }, "invalid-format"],
    ["${PORT:-8080}", {}, "missing-value"],
  ])("%s on %j names default", (template, data, code) => {
    expect(failure(code, () => formatWith(template, data, shell)).message).toContain(
      'default("8080")',
    );
    expect(checkTemplate(template, shell)).toMatchObject([{ severity: "error" }]);
  });

  test.each([
    ["${v:-localhost}", "db", "db"],
    ["${v:-0}", 5, "-5"],
  ])("%s, which some may want, is a warning", (template, v, text) => {
    expect(formatWith(template, { v }, shell)).toBe(text);
    expect(checkTemplate(template, shell)).toMatchObject([{ severity: "warning" }]);
    failure("invalid-format", () => formatWith(template, { v }, { ...shell, strict: true }));
  });

  test("is kept for the shell, and is no number pattern", () => {
    expect(formatWith("${PORT:-8080}", {}, { ...shell, onMissing: "keep" })).toBe("${PORT:-8080}");
    const template = "${v:-0.00} ${v:-$#,##0} ${d:-yyyy}";
    expect(formatWith(template, { v: 5, d: "2026-03-01" }, { ...shell, strict: true })).toBe(
      "-5.00 -$5 -2026",
    );
    expect(checkTemplate(template, shell)).toEqual([]);
  });
});
