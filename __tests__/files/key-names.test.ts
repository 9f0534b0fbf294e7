// Folders that can be read in two ways, where a key answers to the name that each gives it.
import { loadCatalogue } from "../../src/node";
import { cli, failure, folderWith } from "../support/helpers";

const resx = (text) => `<root><data name="k"><value>${text}</value></data></root>`;

/** Each file has the one key `k`, whose text is the file's path. */
const filesAt = (paths) =>
  Object.fromEntries(
    paths
      .split(" ")
      .map((path) => [path, path.endsWith("resx") ? resx(path) : JSON.stringify({ k: path })]),
  );

function load(files, options = {}) {
  const errors = [];
  const onError = (error) => errors.push(error);
  return {
    errors,
    ...loadCatalogue(folderWith(files), { defaultLocale: "en", onError, ...options }),
  };
}

const run = (command, files, ...flags) =>
  cli([command, ".", "--default-locale", "en", ...flags], files);

test.each([
  [
    "en/order.json en/order-copy.json",
    "en",
    { k: "en/order.json", "order.k": "en/order.json", "order-copy.k": "en/order-copy.json" },
  ],
  [
    "en/common.json de/common.json de/legal.json",
    "de",
    { k: "de/common.json", "common.k": "de/common.json", "legal.k": "de/legal.json" },
  ],
  ["en.json de.json de/legal.json", "de", { k: "de.json", "legal.k": "de/legal.json" }],
  [
    "en/common.json fr/a.arb fr/b.arb",
    "fr",
    { k: "en/common.json", "common.k": "en/common.json", "a.k": "fr/a.arb" },
  ],
  ["en.json Fil.json", "fil", { k: "Fil.json" }],
  ["en/common.json Fil/common.json", "fil-PH", { k: "Fil/common.json" }],
  ["S.resx S.Fil.resx", "fil", { k: "S.Fil.resx", "S.k": "S.resx" }],
  ["S.resx S.zh-CHS.resx", "zh-CN", { k: "S.zh-CHS.resx", "S.k": "S.zh-CHS.resx" }],
  ["S.resx Car.resx", "en", { k: "S.resx", "S.k": "S.resx", "Car.k": "Car.resx" }],
])("%s gives %s every name", (paths, reader, texts) => {
  const t = load(filesAt(paths)).translator(reader);
  expect(Object.fromEntries(Object.keys(texts).map((key) => [key, t(key)]))).toEqual(texts);
  expect(run("check", filesAt(paths)).status).toBe(0);
});

test("the default locale's own file may look like a class's", () => {
  expect(load(filesAt("Fil.json de.json"), { defaultLocale: "fil" }).translator()("k")).toBe(
    "Fil.json",
  );
});

test("types declares both names, and check counts a message once", () => {
  const files = { ...filesAt("en/order.json en/order-copy.json"), "de/order.json": '{"k": "<x"}' };
  expect(
    run("types", files)
      .stdout.match(/^ {2}".*?"/gm)
      .sort(),
  ).toEqual(['  "k"', '  "order-copy.k"', '  "order.k"']);
  const problems = JSON.parse(run("check", files, "--json").stdout);
  expect(problems.filter(({ code }) => code === "syntax")).toMatchObject([{ key: "k" }]);
});

test("a second name never hides a first, and the clash is told", () => {
  const { translator, errors } = load({
    "en/common.json": '{"ok": "top", "common": {"ok": "nested"}}',
    "de/common.json": '{"ok": "oben"}',
    "de/legal.json": "{}",
  });
  expect(["en", "de"].map((reader) => translator(reader)("common.ok"))).toEqual([
    "nested",
    "nested",
  ]);
  expect(errors.map(({ message }) => message).join()).toContain('Not read as "common.ok"');
});

test("the faults of a stray file are warnings", () => {
  const files = {
    ...filesAt("en/a.json de/a.json"),
    "de/old.json": "{",
    "de/new.json": '{"k": "<x"}',
  };
  expect(load(files).errors.map(({ code }) => code)).toEqual(Array(3).fill("ignored-file"));
  expect(run("check", files)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("warning syntax in new.k"),
  });
});

test.each(["de.xlf", "app_de.arb"])(
  "a broken %s beside a program's own files is told, and stops only check",
  (name) => {
    const files = { ...filesAt("en.json"), [name]: "<{" };
    const { translator, errors } = load(files);
    expect([translator("de")("k"), errors]).toMatchObject([
      "en.json",
      [{ code: "invalid-file", file: expect.stringContaining(name) }],
    ]);
    expect(run("check", files).status).toBe(1);
    failure("invalid-file", () => load(files, { files: ["{locale}.*", "app_{locale}.arb"] }));
    failure("invalid-file", () => load({ "app_en.arb": '{"k": "x"}', [name]: "<{" }));
  },
);

test.each(["<b>Hallo</b> {name}", "Hallo <b>{name}</b> <b>"])(
  "under braces, the translation %s passes check with a warning",
  (k) => {
    const files = { "en.json": '{"k": "Hi {name}"}', "de.json": JSON.stringify({ k }) };
    expect(run("check", files, "--delimiters", "{}")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("warning unknown-tag"),
    });
  },
);

test.each([
  "en.json en-US-backup.json",
  "en.json de.json de-2024.json",
  "S.resx S.de.resx S.de.old.resx",
  "en/a.json en/a(1).json",
])("in %s, the copy is named", (paths) => {
  const file = expect.stringContaining(paths.split(" ").at(-1));
  expect(load(filesAt(paths)).errors).toMatchObject([{ code: "ignored-file", file }]);
});
