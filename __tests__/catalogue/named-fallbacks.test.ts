// The options `fallbacks` and `formats`, in a catalogue, in compiled messages and in the checks.
import { checkCatalogue, createCatalogue } from "../../src";
import { icu } from "../../src/syntaxes";
import { compiled, compileIn, evaluate, toFiles } from "../support/compiled";
import { cli, failure, folderWith } from "../support/helpers";

const messages = {
  en: { a: "en", b: "en", c: "en", d: "en" },
  es: { a: "es", b: "es" },
  "es-AR": { a: "es-AR" },
  "es-MX": {},
  fr: { a: "fr", b: "fr", c: "fr" },
  ca: { a: "ca" },
  "ca-FR": {},
  de: { a: "de" },
  "de-CH": {},
};
const fallbacks = { ca: ["es", "fr"], "de-CH": ["fr"], "es-MX": ["es-AR"], gl: ["ca"] };
const FLAGS = ["ca=es", "ca=fr", "de-CH=fr", "es-MX=es-AR", "gl=ca"].flatMap((each) => [
  "--fallback",
  each,
]);
const EXPECTED = {
  ca: "ca es fr en",
  "ca-ES-valencia": "ca es fr en",
  "ca-FR": "ca es fr en",
  "de-CH": "de fr fr en",
  "de-AT": "de en en en",
  "es-MX": "es-AR es en en",
  gl: "ca en en en",
  ja: "en en en en",
};

test("a catalogue, load and all.mjs fall back alike", () => {
  const { translator } = createCatalogue({ defaultLocale: "en", messages, fallbacks });
  const readers = Object.keys(EXPECTED);
  const script = `
    import * as all from "./out/all.mjs";
    import { load } from "./out/index.mjs";
    const texts = (m, reader) => [..."abcd"].map((key) => m[key]({}, reader)).join(" ");
    const readers = ${JSON.stringify(readers)};
    console.log(JSON.stringify([
      await Promise.all(readers.map(async (locale) => texts(await load(locale)))),
      readers.map((locale) => texts(all, { locale })),
    ]));`;
  const inCatalogue = readers.map((locale) => [..."abcd"].map(translator(locale)).join(" "));
  expect([inCatalogue, ...evaluate(compiled(messages, FLAGS), script)]).toEqual(
    Array(3).fill(Object.values(EXPECTED)),
  );
  expect(translator(["ca", "fr"])("b")).toBe("es");
});

test("the checks count what a fallback has as translated, but not the original", () => {
  const untranslated = (more) =>
    checkCatalogue({ defaultLocale: "en", messages, fallbacks: more })
      .filter(({ locale }) => locale === "ca")
      .map(({ key }) => key);
  expect([{}, fallbacks, { ca: ["en"] }].map(untranslated)).toEqual([
    ["b", "c", "d"],
    ["d"],
    ["b", "c", "d"],
  ]);
});

test.each([
  [{ ca: "es" }],
  [{ "not a tag": ["es"] }],
  [{ ca: ["not a tag"] }],
  [{ en: ["es"] }],
  [null],
])("fallbacks %j is refused", (given) => {
  failure("invalid-option", () =>
    createCatalogue({ defaultLocale: "en", messages, fallbacks: given }),
  );
});

test("a command refuses a fallback that has no messages", () => {
  const result = cli(
    ["check", "locales", "--default-locale", "en", "--fallback", "ca=it"],
    toFiles(messages),
  );
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("not it") });
});

describe("formats", () => {
  const en = { rate: "{n, number, precise} {at, date, month} {at, time, short}" };
  const formats = {
    number: { precise: { minimumFractionDigits: 3 } },
    date: { month: { month: "long" } },
    time: { short: { hour: "2-digit", hourCycle: "h23" } },
  };
  const options = { defaultLocale: "en", syntax: icu, messages: { en }, timeZone: "UTC" };

  test("they name styles, and replace ICU's own, also when compiled", () => {
    const t = createCatalogue({ ...options, formats }).translator();
    const cwd = compiled({ en }, ["--syntax", "icu", "--formats", "styles.json"], {
      "styles.json": JSON.stringify(formats),
    });
    const script =
      'import { rate } from "./out/en.mjs"; console.log(JSON.stringify(rate({ n: 0.5, at: 0 }, { timeZone: "UTC" })))';
    expect([t("rate", { n: 0.5, at: 0 }), evaluate(cwd, script)]).toEqual(
      Array(2).fill("0.500 January 00"),
    );
    expect(checkCatalogue({ ...options, formats })).toEqual([]);
  });

  test("without them, the error names the option", () => {
    const { status, stderr } = compileIn(folderWith(toFiles({ en })), "--syntax", "icu");
    expect([status, stderr]).toEqual([1, expect.stringContaining("--formats")]);
  });

  test.each([
    [{ dateTime: {} }, /formats\.dateTime/],
    [{ number: { a: { minimumFractionDigit: 3 } } }, /did you mean "minimumFractionDigits"/],
    [{ date: { a: { month: "longer" } } }, /formats\.date\.a/],
    [{ date: { a: { month: {} } } }, /formats\.date\.a\.month/],
  ])("%j is refused", (given, words) => {
    expect(
      failure("invalid-option", () => createCatalogue({ ...options, formats: given })).message,
    ).toMatch(words);
  });
});
