// A compiled format has only its own code, and must still give what the engine gives.
import { buildSync } from "esbuild";
import { formatWith } from "../../src";
import { FORMATTERS } from "../../src/formats/formatters/table";
import { generalDate } from "../../src/locale/general-date";
import { findLocale } from "../../src/locale/locale";
import { compiled, evaluate } from "../support/compiled";
import { ROOT } from "../support/helpers";

const NAMED = `default(-) or(-) plus(1) minus(0.5) times(3) divide(4) sum epoch(s) zone(UTC)|t duration(s) words
  upper lower capitalize title trim replace(a,b) slice(1,3) like(aaa) url slug breaks
  left(9) right(9) center(9) truncate(3) currency(EUR) compact unit(meter) bytes relative(day) ago date(long) time(short)
  round(1) decimals(2) money(KWD) assume(UTC) until(2026-03-20T10:00Z,hours) iso clock sort where(length) reverse split(.) json`;
const OTHERS = `C C0 N N2 P1 F0 D D3 E2 X G g d t o s c 0.0 #,##0.00;(0) 000-00 yyyy-MM-dd HH:mm MMMM hh\\:mm
  epoch(ms)|d duration(min)|words divide(100)|C date(short)|upper D|upper N1|left(9) N1|left(2) d|left(2) currency(EUR)|center(3) right(2) or(-)|N1 default(0)|currency(EUR) trim|or(-)
  money plus(1,month) minus(90,minutes)|t plus(2,days)|D clock(m) split(b)|upper|sort|json sort|slice(0,1) where(length,1)|reverse`;
const formats = `${NAMED} ${OTHERS}`.split(/\s+/);

test("the list has every named formatter that needs no option", () => {
  expect(NAMED.match(/(?<=^|\s)\w+/g).sort()).toEqual(
    Object.keys(FORMATTERS)
      .filter((name) => !["sub", "match"].includes(name))
      .sort(),
  );
});

const TESTS = [
  "over 3",
  "is 7",
  "is not 12.5",
  "upto 1e21",
  'is "abc"',
  'is not ""',
  'has "a"',
  "has 1",
  "from 2026-03-01",
  'is "01:30:00"',
  "is v",
];
const templates = [
  ...formats.map((each) => `<v:${each}>`),
  ...TESTS.map((test) => `<if v ${test} then[yes] else[no]>`),
  ...[
    "<v,9:F2>",
    "<v:list('/') each[<.:upper>] empty[none]>",
    "<v:if then[yes]>",
    "<v:plural one[a] other[<.>]>",
    "<v:select abc, 7[a] other[b]>",
  ],
];

test.each([false, true])(
  "each format and test gives each kind of value what the engine gives it; strict: %p",
  (strict) => {
    const cwd = compiled(
      { en: Object.fromEntries(templates.map((each) => [each, each])) },
      strict ? ["--strict-values"] : [],
    );
    const script = `
    import { createRequire } from "node:module";
    import * as m from "./out/all.mjs";
    const require = createRequire(${JSON.stringify(`${ROOT}/`)});
    const { formatWith, enumValue, trusted } = require("format-with");
    const [dayjs, Big, { DateTime, Duration }, { Temporal }] = ["dayjs", "big.js", "luxon", "@js-temporal/polyfill"].map(require);
    const iso = "2026-03-01T18:20:05Z";
    const values = [
      0, 7, -1234.5, 1e21, NaN, Infinity, 12n, "12.50", " 7 ", "abc", "", " ", "ß İ", true, null, undefined,
      new Date(iso), new Date(NaN), iso, "2026-03-01", "18:20", "2026-03", "Sun, 01 Mar 2026 18:20:05 GMT", "2026/03/01", "1772389205000",
      "PT1H30M", "01:30:00", "0f8fad5b-d9cb-469f-a165-70867728950e",
      dayjs(iso), DateTime.fromISO(iso), Duration.fromObject({ hours: 2 }), Temporal.Instant.from(iso), Temporal.PlainDate.from("2026-03-01"),
      new Big("1.005"), new URL("https://a.example/"), enumValue({ On: 1 }, 1), trusted("<i>"),
      [], [1, null, 2.5], [new Date(iso), "x"], new Set(["a", "b"]), {}, () => 1, Symbol("s"), Promise.resolve(),
    ];
    const outcome = (call) => { try { return call() } catch (error) { return "throws " + (error.code ?? error.stack) } };
    const differences = [];
    let texts = 0;
    for (const locale of ["en", "de-AT", "tr", "ja"]) for (const format of Object.keys(m)) for (const [index, v] of values.entries()) {
      const reader = { locale, timeZone: "Asia/Tokyo", currency: "EUR", now: new Date(1.8e12) };
      const [ours, theirs] = [() => m[format]({ v }, reader), () => formatWith(format, { v }, { ...reader, strict: ${strict} })].map(outcome);
      // The package's own error is a stranger to the compiled classes.
      const isWrapped = ours === "throws callback-failed" && theirs.startsWith("throws");
      if (ours !== theirs && !isWrapped) differences.push([locale, format, index, ours, theirs].join(" | "));
      if (!ours.startsWith("throws")) texts++;
    }
    console.log(JSON.stringify({ texts, differences: differences.slice(0, 20) }));`;
    const { texts, differences } = evaluate(cwd, script);
    expect(differences).toEqual([]);
    expect(texts).toBeGreaterThan(strict ? 5000 : 7000);
  },
);

test("a Date under a formatter for text is as G writes it", () => {
  const locales =
    "en en-GB en-CA de fr fr-CA es pt it nl pl cs ru uk bg sv fi tr el he hi th ja ko zh zh-TW ar ar-EG haw";
  for (const locale of locales.split(" ")) {
    for (const timeZone of ["UTC", "America/St_Johns", "+05:45"]) {
      for (const time of [0, 1772389205000, 1790000000000]) {
        expect([locale, generalDate(time, findLocale(locale), timeZone)]).toEqual([
          locale,
          formatWith("<0:G>", new Date(time), { locale, timeZone }),
        ]);
      }
    }
  }
});

test.each([
  ["upper", /currencyDisplay|ListFormat|Segmenter|GMT/],
  ["currency(EUR)", /ListFormat|Segmenter|GMT/],
  ["date(long)", /currencyDisplay|ListFormat|Segmenter/],
  ["C", /DateTimeFormat|ListFormat|Segmenter|GMT/],
])("%s brings no other format's code", (format, others) => {
  const cwd = compiled({
    en: { a: `<v:${format}>`, b: "unused <v:D> <v:left(3)> <v:list>" },
    de: {},
  });
  const [{ text }] = buildSync({
    stdin: { contents: 'export { a } from "./out/all.mjs";', resolveDir: cwd },
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
  }).outputFiles;
  expect([text.match(others)?.[0], text.includes("unused")]).toEqual([undefined, false]);
});
