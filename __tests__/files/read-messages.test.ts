import { join } from "node:path";
import { checkCatalogue } from "../../src";
import { loadCatalogue, readMessages } from "../../src/node";
import { failure, folderWith } from "../support/helpers";

const read = (name, content, options = {}) =>
  readMessages(join(folderWith({ [name]: content }), name), options);
const load = (files, options = {}) =>
  loadCatalogue(folderWith(files), { defaultLocale: "en", ...options });
const resx = (body, head = '<?xml version="1.0" encoding="utf-8"?>') =>
  `${head}\n<root>\n${body}\n</root>`;
const entry = (name, value) =>
  `<data name="${name}" xml:space="preserve"><value>${value}</value></data>`;
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  [
    "en.json",
    '\ufeff{ // note\r\n"a": {"b": "é",}, /* x */ "n": 1.50, }',
    { "a.b": "é", n: "1.50" },
  ],
  ["en.json", utf16('\ufeff{"a":"é"}'), { a: "é" }],
  ["en.json", utf16('{"a":"é"}').swap16(), { a: "é" }],
  ["en.json", "", {}],
  [
    "nb.yaml",
    "no: Nei\rpower: off\rzip: 007\rnone: null\rempty:",
    { no: "Nei", power: "off", zip: "007", none: "null", empty: "" },
  ],
  ["pt_BR.yml", "pt-BR:\n  a: x", { a: "x" }],
  ["de.yml", "menu:\n  a: x", { "menu.a": "x" }],
  [
    "en.yml",
    "base: &b {a: x, c: y}\nmore:\n  <<: *b\n  c: z",
    { "base.a": "x", "base.c": "y", "more.a": "x", "more.c": "z" },
  ],
  [
    "S.resx",
    resx(
      `<!-- ${entry("Name1", "sample")} -->${entry("a", "  ")}${entry("b", "&lt;<![CDATA[&]]>\r\n")}`,
    ),
    { a: "  ", b: "<&\n" },
  ],
  [
    "S.resx",
    resx(
      '<data name="i" type="System.Drawing.Icon"><value>x</value></data><data name="m" mimetype="a/b"/>',
    ),
    {},
  ],
  [
    "S.resx",
    Buffer.from(
      resx(entry("a", "\xe4\xe0"), '<?xml version="1.0" encoding="windows-1251"?>'),
      "latin1",
    ),
    { a: "да" },
  ],
])("%s, case %#", (name, content, messages) => {
  const onError = jest.fn();
  expect(read(name, content, { onError })).toEqual(messages);
  expect(onError).not.toHaveBeenCalled();
});

test("other bytes are Windows-1252 with a warning, or what the option says", () => {
  const bytes = Buffer.from('{"a":"\x80\xe4"}', "latin1");
  const onError = jest.fn();
  expect(read("de.json", bytes, { onError })).toEqual({ a: "€ä" });
  expect(read("de.json", bytes, { onError, encoding: "windows-1251" })).toEqual({ a: "Ђд" });
  expect(onError.mock.calls).toEqual([
    [
      expect.objectContaining({
        code: "guessed-encoding",
        message: expect.stringMatching(/de\.json.*encoding option/),
      }),
    ],
  ]);
  failure("invalid-option", () => read("de.json", bytes, { encoding: "klingon" }));
});

const aliasBomb = Array.from(
  { length: 30 },
  (_, level) => `k${level}: &k${level} [${level ? `*k${level - 1}, *k${level - 1}` : "x"}]`,
).join("\n");

test.each([
  ["en.json", '{\n"a": "x"\n"b": "y"}', 3, "comma expected"],
  ["en.json", "[1]", 1, "Expected keys"],
  ["en.json", '{"a":'.repeat(1e5), undefined, "nested too deeply"],
  ["en.yaml", "a: x\nb: c: d", 2, "quotes"],
  ["en.yaml", "a: x\nb: {name}", 2, "quotes"],
  ["en.yaml", "a: &a [*a]", 1, "alias"],
  ["en.yaml", aliasBomb, 19, "expand too far"],
  ["S.resx", resx('<data name="a">\n<value>x</data>'), 4, "Invalid XML"],
  ["S.resx", resx(entry("a", "a <b>c</b>")), 3, "&lt;"],
  [
    "S.resx",
    resx(entry("a", "&b;"), '<!DOCTYPE root [<!ENTITY a "x"><!ENTITY b "&a;&a;">]>'),
    3,
    "entity",
  ],
  ["S.resx", resx(entry("a", "&e;"), '<!DOCTYPE root [<!ENTITY e SYSTEM "S.resx">]>'), 3, "entity"],
])("a broken %s names its line and cause, case %#", (name, content, line, cause) => {
  const error = failure("invalid-file", () => read(name, content));
  expect([error.file.endsWith(name), error.line]).toEqual([true, line]);
  expect(error.message).toContain(cause);
});

test.each([
  ["en.json", '{\n"a": "1",\n"a": "2"}', 3],
  ["en.json", '{\n"a": {"x": "1"},\n"a": {"y": "2"}}', 3],
  ["en.yaml", "a: 1\nb: 1\na: 2", 3],
  ["S.resx", resx(`${entry("a", "1")}\n${entry("a", "2")}`), 4],
])("a repeated key in %s is reported with its line", (name, content, line) => {
  const expected = [expect.objectContaining({ code: "duplicate-key", key: "a", line })];
  expect(checkCatalogue({ defaultLocale: "en", messages: { en: read(name, content) } })).toEqual(
    expected,
  );
  const errors = [];
  load({ [name]: content }, { onError: (error) => errors.push(error) });
  expect(errors).toEqual(expected);
});

test.each([
  [{ "en.json": '{"k":"en"}', "de_AT.yaml": "k: de<n>" }, "k"],
  [
    { "Strings.resx": resx(entry("k", "en")), "Strings.de-DE.resx": resx(entry("k", "de{n}")) },
    "k",
  ],
  [
    {
      "en-US/Resources.resw": resx(entry("k", "en")),
      "de-DE/Resources.resw": resx(entry("k", "de{n}")),
    },
    "k",
  ],
  [{ "en.json": '{"k":"en"}', "de/All.resw": resx(entry("k", "de{n}")) }, "k"],
  [
    { "en/cart.json": '{"k":"en"}', "en/nav.json": "{}", "de/cart.json": '{"k":"de<n>"}' },
    "cart.k",
  ],
  [{ "en.json": '{"__proto__":"en"}', "de.yml": "__proto__: de<n>" }, "__proto__"],
])("layout %#", (files, key) => {
  const catalogue = load(files);
  expect(["de", "fr"].map((locale) => catalogue.translator(locale)(key, { n: 1 }))).toEqual([
    "de1",
    "en",
  ]);
});

test("what is skipped or suspect is said, with the file", () => {
  const errors = [];
  const catalogue = load(
    { "en.json": '{"a":"{x}","b":"{y}"}', "de.json": '{\n"a":"<"}', "german.json": "{}" },
    { onError: (error) => errors.push(error) },
  );
  catalogue.translator("de")("a");
  expect(errors.map(({ code }) => code)).toEqual([
    "ignored-file",
    "wrong-delimiters",
    "broken-message",
  ]);
  expect(errors[2].message).toContain("de.json:2: ");
});

test("an absent folder, an empty one and an absent default locale are errors", () => {
  failure("unreadable-file", () =>
    loadCatalogue(join(folderWith({}), "none"), { defaultLocale: "en" }),
  );
  failure("unreadable-file", () => load({}));
  failure("invalid-messages", () => load({ "de.json": "{}" }));
});
