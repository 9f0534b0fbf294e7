import { loadCatalogue } from "../../src/node";
import { cli, failure, folderWith, node } from "../support/helpers";

const resx = (text) => `<root><data name="a"><value>${text}</value></data></root>`;
const json = (a) => JSON.stringify({ a });
const xliff12 = (body) =>
  `<xliff version="1.2"><file source-language="en" target-language="de" original="A.resx"><body>${body}</body></file></xliff>`;

function load(files, options = {}) {
  const errors = [];
  const catalogue = loadCatalogue(folderWith(files), {
    defaultLocale: "en",
    onError: (error) => errors.push(error),
    ...options,
  });
  return { catalogue, errors, t: catalogue.translator("de") };
}

const check = (files, ...flags) => cli(["check", ".", "--default-locale", "en", ...flags], files);

test.each([
  [{ "Car.resx": resx("en"), "Car.de.resx": resx("de") }, {}, "a", ["de", "en"]],
  [
    { "S.resx": resx("en"), "S.de.resx": resx("de"), "S.zh-CHS.resx": resx("zh") },
    {},
    "a",
    ["de", "en", "zh-Hans"],
  ],
  [
    { "app_en.arb": json("en"), "app_de.arb": json("de"), "app_pt_BR.arb": json("pt") },
    {},
    "a",
    ["de", "en", "pt-BR"],
  ],
  [
    { "en/x/y.json": json("en"), "de/x/y.json": json("de") },
    { files: "{locale}/{group}.json" },
    "x.y.a",
    ["de", "en"],
  ],
  [
    { "en/x.json": json("en"), "deutsch/y.json": json("de") },
    { files: "{locale}/*.json", aliases: { deutsch: "de" } },
    "a",
    ["de", "en"],
  ],
  [
    { "V/I.resx": resx("en"), "V/I.de.resx": resx("de") },
    { files: ["{group}.resx", "{group}.{locale}.resx"] },
    "V.I.a",
    ["de", "en"],
  ],
  [
    { "my_app_en.json": json("en"), "my_app_de_AT.json": json("de") },
    { files: "{group}_{locale}.json" },
    "my_app.a",
    ["de-AT", "en"],
  ],
])("%j loads", (files, options, key, locales) => {
  const { catalogue, errors, t } = load(files, options);
  expect([t(key), catalogue.locales.sort(), errors]).toEqual(["de", locales, []]);
});

test("a stray file changes no key, and is named", () => {
  const { t, errors } = load({
    "en/translation.json": json("en"),
    "de/translation.json": json("de"),
    "de/translation_old.json": json("old"),
  });
  expect([t("a"), errors]).toMatchObject([
    "de",
    [{ code: "ignored-file", file: expect.stringContaining("translation_old") }],
  ]);
});

test.each([
  [{ "en.json": json("x"), "de.po": "" }, /de\.po\n.*\n.*convert it/],
  [{ "en.json": json("x"), "strings.xml": "" }, /strings\.xml\n/],
  [
    { "Shared.resx": resx("x"), "Views/Home/Index.de.resx": resx("x") },
    /Index\.de\.resx\n.*\n.*--files '\{group\}\.\{locale\}\.resx'/,
  ],
  [{ "en.yaml": "a: ~" }, /"a" is ~/],
  [
    {
      "en.json":
        '{"a":"Hi {{name}}","b":"Bye {{name}}","c":"Yo {{name}}","d":"Use <camera_name> here"}',
    },
    /wrong-delimiters\n.*--delimiters '\{\{ \}\}'/,
  ],
  [{ "en.json": '{"a_one":"x","a_other":"y"}' }, /foreign-syntax.*\n.*--syntax i18next/],
  ...["Edit $t(x)", "1 video | {count} videos", "@:a", "%{n}", "Hi %s", "$NAME$"].map((text) => [
    { "en.json": JSON.stringify({ a: text, b: "<x>", c: "<y>" }) },
    /foreign-syntax in a\n.*(syntax|delimiters)/,
  ]),
])("check and loading both speak up about %j", (files, report) => {
  expect(check(files).stdout).toMatch(report);
  expect(load(files).errors).toHaveLength(1);
});

test("ordinary text is no foreign syntax", () => {
  const texts = {
    a: "100% sure, 5%d",
    b: "mail a@b: now",
    c: "A | B",
    d: "$5 or $6",
    e: "%m/%d/%Y",
  };
  expect(check({ "en.json": JSON.stringify(texts), "README.md": "", "index.ts": "" }).stdout).toBe(
    "No problems\n",
  );
});

test("check shows how complete each locale is, and --ignore mutes a code", () => {
  const files = { "en.json": '{"a":"x","b":"y","c":"z"}', "de.json": '{"a":"x","q":"y"}' };
  expect(check(files).stdout).toMatch(/^de +33% +2$/m);
  expect(
    check(files, "--strict", "--ignore", "untranslated", "--ignore", "unused-key"),
  ).toMatchObject({ status: 0, stdout: "No problems\n" });
  expect(check(files, "--ignore", "untranslatd").status).toBe(2);
});

test("a Flutter file is ICU with plain apostrophes, and its notes are skipped", () => {
  const arb = JSON.stringify({
    "@@locale": "en",
    a: "'{n}' isn''t {n, plural, other{#}}",
    "@a": { description: "note" },
  });
  const { t } = load({ "app_en.arb": arb });
  expect([t("a", { n: 1200 }), t.has("@a.description")]).toEqual(["'1200' isn''t 1.200", false]);
});

test("XLIFF 1.2 gives its targets, and its sources where there is no original", () => {
  const { t, catalogue } = load({
    "A.de.xlf":
      xliff12(`<group><trans-unit id="a"><source>Hi {0}</source><target>Hallo <x equiv-text="{0}"/> <g id="1"><ph>{1}</ph></g></target></trans-unit></group>
      <trans-unit id="2" resname="b"><source>Bye</source><target state="new">Bye</target></trans-unit>`),
  });
  expect([t("a", ["A", "B"]), t("b"), catalogue.translator("en")("a", ["A"])]).toEqual([
    "Hallo A B",
    "Bye",
    "Hi A",
  ]);
  const unnamed = xliff12("\n<trans-unit><source>x</source></trans-unit>");
  expect(failure("invalid-file", () => load({ "de.xlf": unnamed })).line).toBe(2);
  failure("invalid-file", () => load({ "en.json": "{}", "fr.xlf": xliff12("") }));
});

test("XLIFF 2.0 joins its segments", () => {
  const unit = `<unit id="a"><originalData><data id="d">&lt;n&gt;</data></originalData>
    <segment><source>A.</source><target>B.</target></segment><ignorable><source> </source></ignorable>
    <segment><source>x</source><target><ph id="1" dataRef="d"/>!</target></segment></unit>`;
  const { t } = load({
    "en.json": json("x"),
    "de.xliff": `<xliff version="2.0" srcLang="en" trgLang="de"><file id="f">${unit}</file></xliff>`,
  });
  expect(t("a", { n: 1 })).toBe("B. 1!");
});

test.each([
  ["icu", "{n, plural, one {# x} other {# y}}"],
  ["i18next", "{{count}} {{a.b}}"],
])("the comparison tool runs on %s", (syntax, text) => {
  const folder = folderWith({ "en/app.json": json(text), "pl/app.json": json(text) });
  expect(node(["tools/compare/run.mjs", folder, "--syntax", syntax])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^2 messages, 12 renders, 0 different/),
  });
});
