import { formatWith } from "../../src";
import { node } from "../support/helpers";

test("every locale that Intl has works, and owes nothing to the host's", () => {
  const script = `
    const letters = [..."abcdefghijklmnopqrstuvwxyz"];
    const codes = letters.flatMap((a) => letters.flatMap((b) => ["", ...letters].map((c) => a + b + c)));
    const tags = new Set([...Intl.NumberFormat.supportedLocalesOf(codes), ...Intl.PluralRules.supportedLocalesOf(codes)]);
    
    const render = (locale) => require("format-with").formatWith(
      "<n:C> <n:P> <n:compact> <n:bytes> <n:relative(day)> <n:plural few[f] many[m] other[<.>]> <l:list> <d:F> <d:date> <t:words>|<d:d>",
      { n: 5, l: ["A", "B"], d: "2026-03-01", t: "PT90M" }, { locale });
    console.log(JSON.stringify([...tags].map((tag) => [tag, render(tag)])));`;
  const under = (LC_ALL) =>
    JSON.parse(node(["-e", script], { env: { ...process.env, LC_ALL } }).stdout);
  const results = under("en_US.UTF-8");
  expect(results.length).toBeGreaterThan(200);
  expect(under("ru_RU.UTF-8")).toEqual(results);
  // A short date has its month in digits.
  expect(results.filter(([, text]) => /undefined|NaN|\|[^3]*$/.test(text))).toEqual([]);
});

test.each([
  [
    "ru",
    5001,
    "plural(compact) one[<.> файл] few[<.> файла] many[<.> файлов] other[?]",
    "5\u00a0тыс. файлов",
  ],
  ["ru", 1201, "plural(compact(long)) one[?] many[<.> файлов] other[?]", "1,2 тысячи файлов"],
  ["fr", 1200000, "plural(compact(long)) many[<.> de vues] other[?]", "1,2 million de vues"],
  ["en", 1.01, "plural(compact) one[<.> file] other[?]", "1 file"],
  ["en", 1, "plural(currency(USD)) one[?] other[<.> are due]", "$1.00 are due"],
  ["el", "ένα", "capitalize", "Ένα"],
  ["hr", "ǆep", "capitalize", "ǅep"],
  ["ka", "ერთი", "capitalize", "ერთი"],
  ["tr", "iyi ırk", "title", "İyi Irk"],
  ["en", "ﬁne", "capitalize", "Fine"],
  ["es", ["Ana", "Inés"], "list each[<<b>><.><</b>>]", "<b>Ana</b> e <b>Inés</b>"],
  ["es", ["siete", "ocho"], "list(or) each[«<.>»]", "«siete» u «ocho»"],
  ["haw-US", "2026-03-01", "d", "1/3/2026"],
])("%s writes %p by %s", (locale, v, format, text) => {
  expect(formatWith(`<v:${format}>`, { v }, { locale })).toBe(text);
});

test.each([
  ["", "<0> <1:plural =2[two] other[x]>", "1.5 two"],
  ["", "<0:N1>", "missing-feature Intl.NumberFormat"],
  [".PluralRules", "<0:plural other[x]>", "missing-feature Intl.PluralRules"],
  [".ListFormat", "<2:list>", "missing-feature Intl.ListFormat"],
  [".Segmenter", '<"日本":left(2)>', "missing-feature Intl.Segmenter"],
  [".RelativeTimeFormat", "<1:relative(day)>", "missing-feature Intl.RelativeTimeFormat"],
  [".Locale", "<0:N1>", "1.5"],
])("without Intl%s, %s gives %s", (part, template, result) => {
  const script = `
    delete globalThis.Intl${part};
    try { console.log(require("format-with").formatWith(process.argv[1], [1.5, 2, [1, 2]], { locale: "en-US" })) }
    catch (error) { console.log(error.code, /Intl\\.\\w+/.exec(error.message)[0]) }`;
  expect(node(["-e", script, template]).stdout).toBe(`${result}\n`);
});

test.each(["Europe/Berlin", "America/New_York"])(
  "a host in %s lends its zone and not its locale",
  (TZ) => {
    const script = `console.log(require("format-with").formatWith("<0:g> <1:d> <2:N1>", [new Date(2026, 6, 1, 18), new Date(1850, 0, 1), 1234.5]))`;
    expect(
      node(["-e", script], { env: { ...process.env, TZ, LC_ALL: "de_DE.UTF-8" } }).stdout,
    ).toBe("7/1/2026 6:00 PM 1/1/1850 1,234.5\n");
  },
);

test("every format sees a change of the host's zone", () => {
  const script = `
    const show = () => require("format-with").formatWith("<0:t> <0:time(short)>", [new Date(0)]);
    const before = show();
    process.env.TZ = "Asia/Tokyo";
    console.log(before, show());`;
  expect(node(["-e", script], { env: { ...process.env, TZ: "UTC" } }).stdout).toBe(
    "12:00 AM 12:00 AM 9:00 AM 9:00 AM\n",
  );
});
