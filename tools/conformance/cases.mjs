// The seeded questions. Each is { group, locale, timeZone, template, args }.
import { createRandom } from "../random.mjs";

export const EXACT_LOCALES = ["invariant", "en-US"];
export const OTHER_LOCALES =
  `en-GB en-IN de-DE de-CH de-AT fr-FR fr-CA es-ES es-MX it-IT pt-BR nl-NL
  sv-SE fi-FI da-DK nb-NO pl-PL cs-CZ ru-RU uk-UA tr-TR el-GR hu-HU ja-JP ko-KR zh-CN zh-TW hi-IN
  he-IL ar-EG vi-VN`.split(/\s+/);

const ZONES = `UTC Europe/Berlin Europe/London America/New_York America/Los_Angeles America/St_Johns
  America/Sao_Paulo Asia/Kolkata Asia/Kathmandu Asia/Tokyo Australia/Lord_Howe Pacific/Chatham`.split(
  /\s+/,
);

const NUMBER_PATTERNS =
  `0 0.00 #,##0 #,##0.00 #.## 00000 0.0% 0.00‰ #,##0,, 0,.0K 0.###E+0 00.00e-00
  (###)\\ ###-#### #,##0.00;(#,##0.00) 0.0;-0.0;zero +0;-0;0 0;;nil '#'0 0"%" $#,0.00`.split(
    /(?<!\\)\s+/,
  );
const NUMBER_PIECES = [
  ..."0000####..,,,%‰;; -()xé",
  "E+0",
  "e-00",
  "E0",
  "E",
  "e+",
  "'a;0'",
  '"#"',
  "\\#",
  "\\;",
  "'",
];
const DATE_PIECES =
  `d dd ddd dddd M MM MMM MMMM y yy yyy yyyy yyyyy h hh H HH m mm s ss f fff fffffff F FFF
  .FFF .FFFFFFF t tt z zz zzz K g : / %d %h 'de' "T" \\d - . , T`.split(/\s+/);
const DURATION_PIECES =
  `%d dd dddd h hh m mm s ss f fff fffffff F FFF FFFFFFF \\: \\. 'x' "-"`.split(" ");
const BAD_DURATION_PIECES = [":", " ", ".", "H", "hhh", "y", "ffffffff", "'"];
const BAD_DATE_PIECES = ["%", "%%", "'", "\\", "ffffffff"];
const TEMPLATE_PIECES = [
  ..."{{{}}}",
  "{{",
  "}}",
  "{0}",
  "{1}",
  "{0",
  "{1,",
  "{0:",
  ",",
  ":",
  "-",
  "5",
  "0",
  " ",
  "a",
  "D3",
  "{2}",
];

/** A linear congruential generator: the same questions on every machine. */
export function generateCases(count, seed = 2026) {
  const { next, below, pick, several } = createRandom(seed);
  const sign = () => pick(["", "", "-"]);
  const digits = (most) => several(most, () => pick([..."0123456789599"]));
  const int = () => ({ type: "int", value: `${+(sign() + digits(9)) || 0}` });
  const long = () => ({
    type: "long",
    value: `${sign()}${3 + below(6)}${digits(9).padEnd(9, "0")}${digits(9)}`,
  });
  // A JavaScript number stands for the decimal that it prints.
  const decimal = () => ({
    type: "decimal",
    value: `${+`${sign()}${digits(14)}e${below(18) - 14}` || 0}`,
  });
  const numeral = () => ({ type: "numeral", value: `${sign()}${digits(15)}.${digits(10)}` });
  const double = () => ({ type: "double", value: `${(next() - 0.5) * 10 ** (below(60) - 25)}` });
  const special = () => ({ type: "double", value: pick(["NaN", "Infinity", "-Infinity"]) });
  const number = () => pick([int, long, decimal, decimal, decimal, numeral])();
  const cased = (letters) => pick([...letters, ...letters.toLowerCase()]);
  const precision = () => pick(["", "", `${below(5)}`, `${below(20)}`]);

  const time = () => {
    const [from, to] = pick([
      [2, 9998],
      [1850, 1970],
      [1970, 2040],
      [2000, 2040],
    ]);
    const date = new Date(0);
    date.setUTCFullYear(from + below(to - from), below(12), 1 + below(31));
    date.setUTCHours(below(24), below(60), below(60), pick([0, 120, below(1000)]));
    return date.toISOString();
  };
  // The hours around the clock changes of Europe and North America.
  const nearChange = () => {
    const day = pick(["2026-03-08", "2026-03-29", "2026-10-25", "2026-11-01"]);
    return new Date(Date.parse(day) + below(48) * 15 * 6e4 - below(2)).toISOString();
  };
  const date = () => ({ type: "date", value: pick([time, time, time, nearChange])() });
  const instant = () => ({
    type: "instant",
    value: time().replace("Z", `${below(1e4)}${pick(["Z", "+05:30", "-08:00"])}`),
  });
  const wall = () => ({ type: "wall", value: time().slice(0, pick([16, 19, 23])) });
  const day = () => ({ type: "day", value: time().slice(0, 10) });
  const clock = () => time().slice(11, 19) + pick(["", "", `.${digits(7)}`]);
  const timeOfDay = () => ({ type: "time", value: clock() });
  const duration = () =>
    below(3)
      ? { type: "duration", value: `${sign()}${below(pick([2, 40, 1e6]))}.${clock()}` }
      : {
          type: "isoDuration",
          value: `${sign()}P${below(9)}DT${below(50)}H${below(99)}M${below(99)}.${digits(3)}S`,
        };
  const datePattern = (shape) => {
    const pieces = DATE_PIECES.filter((piece) => shape.test(piece));
    return `${pick(pieces)} ${several(5, () => `${pick(pieces)} `)}`;
  };
  const guid = () => {
    const hex = (length) => Array.from({ length }, () => pick([..."0123456789abcdefABC"])).join("");
    return { type: "guid", value: [8, 4, 4, 4, 12].map(hex).join("-") };
  };
  const text = () => ({
    type: "string",
    value: pick(["", "n/a", "Ada", "{0}", "名前", "a longer text"]),
  });
  const one = (format, argument) => ({ template: `{0:${format}}`, args: [argument] });

  const groups = {
    "standard numbers": () =>
      pick([
        () => one(cased("CEFNP") + precision(), number()),
        () => one(cased("CEFNP") + precision(), number()),
        () => one(cased("BDX") + precision(), pick([int, long])()),
        () => one(cased("G") + (1 + below(20)), number()),
        () => one(cased("GR"), pick([double, int, long, numeral])()),
        () => (below(4) ? one(cased("NC"), number()) : one(cased("CNGE"), special())),
        () =>
          below(4) ? one("N" + precision(), number()) : one(cased("AZQ") + precision(), int()),
      ])(),
    "custom numbers": () => {
      const pattern = below(2)
        ? pick(NUMBER_PATTERNS)
        : pick(["0", "#"]) + several(8, () => pick(NUMBER_PIECES));
      return below(4)
        ? one(pattern, number())
        : one(several(5, () => pick(NUMBER_PIECES)).replace(/^[xEe]+/, "0"), decimal());
    },
    "standard dates": () => {
      const letter = pick([..."dDfFgGmMoOrRstTuUyY"]);
      // DateTimeOffset has no U; ours is DateTime's.
      if (letter === "U") return one(letter, { type: "utc", value: time() });
      return below(40)
        ? one(letter, pick([date, date, instant, wall])())
        : one(pick([..."QzK"]), date());
    },
    "custom dates": () => {
      const pattern =
        pick(DATE_PIECES) + " " + several(6, () => pick(DATE_PIECES) + pick(["", " "]));
      if (!below(20)) return one(pattern + pick(BAD_DATE_PIECES), date());
      // .NET gives a wall-clock time the offset of its own host.
      return /z|^[^dMyhHmsfFtgK]*$/.test(pattern.replace(/'de'|\\d/g, ""))
        ? one(pattern, date())
        : one(pattern, pick([date, instant, wall])());
    },
    TimeSpan: () => {
      const pattern =
        several(5, () => `${pick(DURATION_PIECES)}''`) +
        (below(10) ? "" : pick(BAD_DURATION_PIECES));
      return one(below(2) ? pick([..."cccgggGGGtTdh"]) : pattern, duration());
    },
    // TimeOnly refuses g and G, which here make such text a duration.
    TimeOnly: () =>
      one(
        below(2)
          ? pick([..."tTtToOrRdDfFMYsuU"])
          : datePattern(below(9) ? /^\W?[hHmsfFt:]/ : /^[dHMy]/),
        timeOfDay(),
      ),
    // DateOnly refuses the formats that show a time, where a date here counts as its midnight.
    DateOnly: () => one(below(2) ? pick([..."dDmMoOrRyY"]) : datePattern(/^%?[dMyg/]/), day()),
    "GUIDs and enums": () =>
      below(2)
        ? one(cased("NDBPX"), guid())
        : pick([
            () => one(cased("GDXN"), { type: "color", value: `${1 + below(3)}` }),
            () => one(cased("GFDX"), { type: "access", value: `${below(33)}` }),
          ])(),
    "alignment and escapes": () => {
      const gap = () => pick(["", "", " "]);
      const hole = () =>
        `{${below(3)}${gap()},${gap()}${sign()}${below(14)}${gap()}${pick(["", ":N1", ":C", ":"])}}`;
      const template = several(5, () => pick([hole(), hole(), "{{", "}}", "{1}", "|", " é"]));
      return { template, args: [int(), text(), { type: "null", value: "" }] };
    },
    "malformed templates": () => {
      const template = several(6, () => pick(TEMPLATE_PIECES));
      // Space before a name is allowed here and not in .NET, and "aa" is a misspelt formatter here.
      return {
        template: template.replace(/\{ +/g, "{").replaceAll("aa", "a"),
        args: [int(), text()],
      };
    },
  };
  const weighted = Object.keys(groups).flatMap((name) =>
    Array(/numbers|dates/.test(name) ? 4 : 1).fill(name),
  );

  return Array.from({ length: count }, () => {
    const group = pick(weighted);
    const locale = pick(below(2) ? EXACT_LOCALES : OTHER_LOCALES);
    return { group, locale, timeZone: pick(ZONES), ...groups[group]() };
  });
}
