import { join } from "node:path";
import { loadCatalogue, readMessages } from "../../src/node";
import { failure, folderWith } from "../support/helpers";

const header = (more = "") =>
  `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=UTF-8\\n"\n${more}\n`;
const entry = (id, text, above = "") => `${above}msgid "${id}"\nmsgstr "${text}"\n\n`;
const read = (text) => readMessages(join(folderWith({ "de.po": text }), "de.po"));

function open(files, options = {}) {
  const errors = [];
  const onError = ({ message }) => errors.push(message);
  const catalogue = loadCatalogue(folderWith(files), {
    defaultLocale: "en",
    syntax: "icu",
    onError,
    ...options,
  });
  return { errors, locales: catalogue.locales, de: catalogue.translator("de") };
}

test("an entry's key is its msgid, after its context", () => {
  const text =
    header() +
    entry("items", 'a \\"b\\"\\n\\t\\\\', '#. A note\n#: a.tsx:1\nmsgctxt "cart"\n') +
    'msgid ""\n"two "\n"lines"\nmsgstr ""\n"zwei "\n  "Zeilen"\n' +
    entry("__proto__", "p") +
    entry("unsure", "u", '#, fuzzy, javascript-format\n#| msgid "old"\n') +
    '#, fuzzy\n#~ msgid "gone"\n#~ msgstr "weg"\n\n' +
    entry("last", "\\303\\244\\\\303");
  expect(Object.entries(read(text))).toEqual([
    ["cart.items", 'a "b"\n\t\\'],
    ["two lines", "zwei Zeilen"],
    ["__proto__", "p"],
    ["unsure", ""],
    ["last", "ä\\303"],
  ]);
});

test("it needs no header, and heeds the charset of one", () => {
  const latin2 = Buffer.from(
    header().replace("UTF-8", "ISO-8859-2") + entry("a", "\xb3"),
    "latin1",
  );
  const resaved = header().replace("UTF-8", "ISO-8859-2") + entry("a", "ł");
  expect(
    [entry("a", "ł"), latin2, resaved, `\ufeff${entry("a", "ł").replaceAll("\n", "\r\n")}`].map(
      read,
    ),
  ).toEqual(Array(4).fill({ a: "ł" }));
});

test.each([
  ['msgid "a"\nmsgstr "say "hi""\n', 2],
  ['msgid "a"\nmsgstr “b”\n', 2],
  ['msgid "a"\nmsgstr "\\344"\n', 2],
  ['msgid "a"\n\nmsgid "b"\nmsgstr ""\n', 3],
  ['msgid "a"\nmsgstr "b"\nmsgstr "c"\n', 3],
  ['msgid "a"\nmsgstr "b"\n\nmsgid "c"\n', 4],
  ["<<<<<<< HEAD\n", 1],
])("%j is refused at its line", (text, line) => {
  expect(failure("invalid-file", () => read(text)).line).toBe(line);
});

test("an original with no translation is its msgid, and a translation with none falls back", () => {
  const plural = "{n, plural, one {# file} other {# files}}";
  const { de, errors } = open({
    "en/LC_MESSAGES/web.po": header() + entry(plural, "") + entry("Hi", "Hello"),
    "de/LC_MESSAGES/web.po": header() + entry(plural, "") + entry("Hi", "Hallo"),
    "web.pot": header(),
  });
  expect([de(plural, { n: 2 }), de("Hi"), errors]).toEqual(["2 files", "Hallo", []]);
});

test("Lingui's apostrophe before a tag is one", () => {
  const text = entry("a", "l'<0>offre</0> '{b}' d''<0/>");
  const own = (generator) =>
    open({ "en.po": header(`"X-Generator: ${generator}\\n"\n`) + text }).de("a", { b: 1 });
  expect(own("@lingui/cli")).toBe("l'<0>offre</0> {b} d'<0/>");
  expect(own("next-intl")).not.toContain("l'");
});

test.each([
  ['msgid "a"\nmsgid_plural "as"\nmsgstr[0] "x"\nmsgstr[1] "xs"\n', /msgid_plural/],
  [entry("a", "%d Dateien"), /printf/],
  [entry("a", "%5.1g", "#, c-format\n"), /printf/],
])("gettext's own forms are refused by name, and fall back", (text, words) => {
  const { de, errors } = open({
    "en.po": entry("a", "A") + entry("b", "B"),
    "de.po": `${text}\n${entry("b", "5 %s", "#, no-c-format\n")}`,
  });
  expect([de("a"), de("b"), errors[0]]).toEqual(["A", "5 %s", expect.stringMatching(words)]);
});

test.each([
  [{ "en.json": '{"a": "A"}' }, {}],
  [{ "en.json": '{"a": "A"}' }, { files: "{locale}.*" }],
  [
    {
      "fr.xlf":
        '<xliff version="1.2"><file source-language="en"><body><trans-unit id="a"><source>A</source></trans-unit></body></file></xliff>',
    },
    {},
  ],
])("a folder that loads without .po files gives the same with them", (files, options) => {
  const { locales, de } = open(
    { ...files, "en.po": entry("a", "other"), "de.po": "broken" },
    options,
  );
  expect([locales.includes("de"), de("a")]).toEqual([false, "A"]);
});

test("beside originals in .po, a translation may be of any kind", () => {
  expect(open({ "en.po": entry("a", "A"), "de.json": '{"a": "Ä"}' }).de("a")).toBe("Ä");
});
