import { buildSync } from "esbuild";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { ARGS, compiled, compileIn, contentsOf, evaluate, toFiles } from "../support/compiled";
import { PASSES, projectWith, typeCheck } from "../support/compiler";
import { folderWith, node, ROOT } from "../support/helpers";
import { NEXT_MANIFEST } from "../support/next-project";
import { icuMessage, nested, ownMessage } from "../support/templates";

const i18next = nested(
  "text |{{a}}|{{a.b}}|{{count}}|{{n, number}}|{{s, shout}}|$t(part)|<br/>".split("|"),
  ["<link>@</link>"],
);

const plainIcu = icuMessage.filter((text) => text && !text.includes("'"));

/** The flags of `compile`, as the options of `withFormatWith`. */
function optionsOf(flags) {
  const pairs = Array.from(
    flags.join(" ").matchAll(/--(\S+)(?: (\w+))?/g),
    ([, flag, value = true]) => [
      flag.replace("-values", "").replace(/-(.)/, (_, letter) => letter.toUpperCase()),
      value,
    ],
  );
  return Object.fromEntries(pairs);
}

describe.each([
  ["native", ownMessage, []],
  ["native, escaped and in any case", ownMessage, ["--escape", "html", "--ignore-case"]],
  ["native, escaped", ownMessage, ["--escape", "html"]],
  ["native, strict and trimmed", ownMessage, ["--strict-values", "--trim-blocks"]],
  ["native, isolated", ownMessage, ["--isolate", "--escape", "csv"]],
  ["icu", plainIcu, ["--syntax", "icu"]],
  ["icu, strict and isolated", plainIcu, ["--syntax", "icu", "--strict-values", "--isolate"]],
  ["i18next", i18next, ["--syntax", "i18next"]],
  ["i18next, strict", i18next, ["--syntax", "i18next", "--strict-values"]],
])("%s", (name, text, flags) => {
  test("generated messages give what the run-time catalogue gives, and so do their shapes", () => {
    const suffixes = name.startsWith("i18next") ? ["", "_one", "_other", "_few", "_x"] : [""];
    // A catalogue does not fall back to an empty original, and a compiled message does.
    const sample = (seed) =>
      Object.fromEntries(
        fc
          .sample(text.filter(Boolean), { numRuns: 80, seed: fc.readConfigureGlobal().seed + seed })
          .map((each, index) => [
            `k${Math.floor(index / suffixes.length)}${suffixes[index % suffixes.length]}`,
            each,
          ]),
      );
    const en = { ...sample(0), part: name.startsWith("native") ? "(<s>)" : "(part)" };
    const messages = { en, pl: { ...sample(1), k1: "" }, "ar-EG": en };
    const files = {
      ...toFiles(messages),
      ...NEXT_MANIFEST,
      "app/page.tsx": "",
      "formatters.mjs": "export const shout = (value, { format }) => `${format(value)}!`;",
    };
    const cwd = folderWith(files);
    // Quoting can break a generated original, which is then left out.
    const broken = JSON.parse(
      compileIn(cwd, ...flags, "--formatters", "formatters.mjs", "--json").stdout,
    ).filter(({ locale, severity }) => locale === "en" && severity === "error");
    writeFileSync(
      join(cwd, "locales/en.json"),
      JSON.stringify({ ...en, ...Object.fromEntries(broken.map(({ key }) => [key, "x"])) }),
    );
    expect(compileIn(cwd, ...flags, "--formatters", "formatters.mjs").status).toBe(0);
    const { stdout, stderr } = node(
      [join(__dirname, "../support/compare-compiled.mjs"), ...flags],
      { cwd },
    );
    expect([stderr, JSON.parse(stdout)]).toMatchObject(["", { differences: [] }]);
    expect(JSON.parse(stdout).texts).toBeGreaterThan(3000);

    symlinkSync(join(ROOT, "node_modules/react"), join(cwd, "node_modules/react"), "junction");
    const options = JSON.stringify({ ...optionsOf(flags), formatters: "formatters.mjs" });
    const shapes = node([join(__dirname, "../support/compare-shapes.mjs"), options], { cwd });
    expect(JSON.parse(shapes.stdout).differences).toEqual([]);
    expect(JSON.parse(shapes.stdout).count).toBeGreaterThan(3000);
  });
});

test("a translator's text stays text, under any key", () => {
  const nasty = '` ${x} */ </script> \u2028 \ud800 \\ \uffff "';
  const keys = ["default", "__proto__", "then", "constructor", "", nasty, "\ud801"];
  const en = Object.fromEntries(keys.map((key) => [key, `${nasty}${key}[x]`]));
  const cwd = compiled({ en, de: {} }, ["--delimiters", "[]"]);
  const script = `
    const { load } = await import("./out/index.mjs");
    const [plain, regional, direct] = [await load("de"), await load("de-AT").then((m) => m), await import("./out/en.mjs")];
    console.log(JSON.stringify([...[plain, regional].map((m) => ${JSON.stringify(keys)}.map((key) => m[key]({ x: 1 }))), direct.then({ x: 1 })]));`;
  const texts = keys.map((key) => `${nasty}${key}1`);
  expect(evaluate(cwd, script)).toEqual([texts, texts, texts[2]]);
  expect(Object.values(contentsOf(cwd)).join("")).not.toMatch(/<\/script|[\u2028\ud800]/);
  const project = projectWith({
    ...contentsOf(cwd),
    "a.mts": 'import { load } from "./index.mjs";\nload("en").then((m) => m.default({ x: 1 }));',
  });
  expect(typeCheck(project)).toEqual(PASSES);
});

test("load matches as a translator does, and keeps the reader's region", () => {
  const cwd = compiled({ en: { a: "<0:d>" }, de: { a: "<0:M>" } });
  const script = `
    const { load, locales } = await import("./out/index.mjs");
    const texts = await Promise.all([["fr", "de"], "en-GB", undefined].map(async (request) => (await load(request)).a("2026-03-01")));
    console.log(JSON.stringify([locales, texts]));`;
  expect(evaluate(cwd, script)).toEqual([
    ["de", "en"],
    ["1. März", "01/03/2026", "3/1/2026"],
  ]);
});

test("readers of several regions share a module, and each keeps its own locale", () => {
  const cwd = compiled({
    en: { price: "<n:C>", list: "<xs:list each[<.:d>]>", link: "<b><n></b>" },
    de: {},
  });
  const script = `
    const { load } = await import("./out/index.mjs");
    const [gb, ie, at] = await Promise.all(["en-GB", "en-IE", "de-AT"].map((tag) => load(tag)));
    const data = { n: 1.5, xs: ["2026-03-01", "2026-03-02"] };
    console.log(JSON.stringify([
      ...[gb, ie, gb].map((m) => m.price(data)),
      gb.price(data, { currency: "EUR" }), gb.price(data, { locale: "en-US" }), gb.price(data),
      gb.list(data), at.list(data), at.link(data, { tags: { b: (children) => ({ children }) } }),
    ]));`;
  expect(evaluate(cwd, script)).toEqual([
    ...["£1.50", "€1.50", "£1.50", "€1.50", "$1.50", "£1.50"],
    "01/03/2026 and 02/03/2026",
    "01.03.2026 and 02.03.2026",
    [{ children: ["1,5"] }],
  ]);
});

test("a date or a list with no format is an error, and the types say so first", () => {
  const cwd = compiled({
    en: {
      hi: "Hi <User.Name>",
      n: "<Count:plural other[<.>]> <Note:default(-)>",
      terms: "<link>x</link>",
      all: "<xs:list each[<.id>]> <@hi>",
    },
  });
  const script = `
    const m = await import("./out/en.mjs");
    console.log(JSON.stringify([new Date(), [1]].map((Name) => { try { m.hi({ User: { Name } }) } catch (error) { return [error.code, /:G.*:list/.test(error.message)] } })));`;
  expect(evaluate(cwd, script)).toEqual(Array(2).fill(["unprintable-value", true]));
  const source = `import * as m from "./en.mjs";
    m.hi({ User: { Name: "Ada", Age: 3 }, extra: 1 }) satisfies string;
    m.hi(new Map());
    m.n({ Count: 1n }, { locale: "de" });
    m.terms({}, { tags: { link: () => 5 } }) satisfies (string | number)[];
    m.all({ xs: new Set([{ id: 1 }]), User: { Name: "" } });
    ${["m.hi({ User: { Name: new Date() } })", "m.hi({ User: { Name: [1] } })", "m.hi({ User: {} })", "m.n()", "m.all({ xs: [] })", "m.gone()"].map((call) => `// @ts-expect-error\n${call};`).join("\n")}`;
  for (const compiler of ["typescript", "typescript-7"]) {
    expect(typeCheck(projectWith({ ...contentsOf(cwd), "a.mts": source }), compiler)).toEqual(
      PASSES,
    );
  }
});

test("a value that a compiled message cannot write is an error, under tags too", () => {
  const cwd = compiled({
    en: { plain: "<v>", padded: "<v,8>", price: "<v:C>", upper: "<v:upper>" },
  });
  const script = `
    const m = await import("./out/en.mjs");
    const money = { [Symbol.for("format-with.format")]: (_, { format }) => format(5, "N3") };
    const calls = [["plain", [1]], ["padded", [1]], ["padded", new Date()], ["price", new Date()], ["plain", money], ["upper", money]];
    console.log(JSON.stringify(calls.map(([key, v]) => { try { return m[key]({ v }, { tags: {} }) } catch (error) { return error.code + " " + error.message } })));`;
  expect(evaluate(cwd, script)).toEqual(
    [
      ...Array(3).fill(/^unprintable-value .*:G.*:list/),
      /^invalid-format .*use d for a date/,
      /^invalid-value .*"N3".*pass its text/,
      /^missing-feature .*"N3".*pass its text/,
    ].map((shape) => expect.stringMatching(shape)),
  );
});

test("a bundle holds no parser, and no message or format that it does not use", () => {
  const cwd = compiled({ en: { a: "first <x>", b: "second <x:D> <x:left(3)>", c: "<xs:list>" } });
  const contents = 'import * as m from "./out/en.mjs"; console.log(m.a({ x: 1 }));';
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: cwd },
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles;
  expect(node(["-e", text]).stdout).toBe("first 1\n");
  expect(text).not.toMatch(/second|DateTimeFormat|Segmenter|ListFormat/);
  expect(contentsOf(cwd)["helpers.mjs"]).not.toMatch(/unclosed-placeholder|^import /m);
});

test("a plain list brings no code for tests or includes", () => {
  const helpersFor = (a) => contentsOf(compiled({ en: { a, b: "x" } }))["helpers.mjs"];
  expect(helpersFor("<xs:list each[<.id>]>")).not.toMatch(/circular-message|of the same kind/);
  expect(helpersFor("<xs:list each[<.id:if then[x]>]>")).not.toContain("of the same kind");
  expect(helpersFor("<if a over 3 then[x]>")).not.toMatch(/Months and years|DateTimeFormat/);
  expect(helpersFor("<if a over b then[x]>")).toContain("Months and years");
  expect(helpersFor("<xs:list each[<@b>]>")).toContain("circular-message");
});

test("a broken translation falls back, and a broken original writes nothing", () => {
  const cwd = folderWith({
    ...toFiles({ en: { a: "A <x>", b: "B <x>" }, de: { a: "<x", b: "<y>" } }),
    "locales/fr.json": "{",
  });
  expect(compileIn(cwd)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/error syntax in a/),
  });
  const script =
    'console.warn = () => {}; const [de, fr] = [await import("./out/de.mjs"), await import("./out/fr.mjs")]; console.log(JSON.stringify([de.a, de.b, fr.a].map((m) => m({ x: 1 }))))';
  expect(evaluate(cwd, script)).toEqual(["A 1", "B 1", "A 1"]);
  const before = contentsOf(cwd);
  writeFileSync(join(cwd, "locales/en.json"), '{"a": "<x:uper>"}');
  expect([compileIn(cwd).status, contentsOf(cwd)]).toEqual([1, before]);
});

test("the output is the same each time, and other files are left alone", () => {
  const messages = { en: { a: "<x:C>" }, de: { a: "<x>" } };
  const cwd = compiled(messages);
  expect(contentsOf(compiled(messages))).toEqual(contentsOf(cwd));
  writeFileSync(join(cwd, "out/copy.mjs"), contentsOf(cwd)["de.mjs"]);
  expect(compileIn(cwd, "--files", "en.json").status).toBe(0);
  expect(Object.keys(contentsOf(cwd)).filter((name) => /^(de|copy)\./.test(name))).toEqual([
    "copy.mjs",
  ]);
  writeFileSync(join(cwd, "out/de.mjs"), "mine");
  expect([compileIn(cwd).status, contentsOf(cwd)["de.mjs"]]).toEqual([1, "mine"]);
});

test("--watch rewrites only what changed, and survives a broken save", async () => {
  const cwd = folderWith(toFiles({ en: { a: "A" }, de: { a: "B" } }));
  const watcher = spawn(process.execPath, [...ARGS, "--watch"], { cwd });
  const until = async (shape) => {
    for (let said = ""; !shape.test(said);) said += await once(watcher.stderr, "data");
  };
  try {
    await until(/changed/);
    const written = statSync(join(cwd, "out/en.mjs")).mtimeMs;
    writeFileSync(join(cwd, "locales/de.json"), '{"a": ');
    await until(/Nothing was written/);
    expect(contentsOf(cwd)["de.mjs"]).toContain('"B"');
    writeFileSync(join(cwd, "locales/de.json"), '{"a": "C"}');
    await until(/1 file changed/);
    expect([
      contentsOf(cwd)["de.mjs"].includes('"C"'),
      statSync(join(cwd, "out/en.mjs")).mtimeMs,
    ]).toEqual([true, written]);
  } finally {
    watcher.kill();
  }
});

test("trimBlocks is compiled in", () => {
  const en = { a: "<// note>\n<if x then[\nX\n]>\nend", b: " <if x then[X]>\nend" };
  const script = `
    import { a, b } from "./out/en.mjs";
    console.log(JSON.stringify([true, false].flatMap((x) => [a({ x }), b({ x })])));`;
  expect(evaluate(compiled({ en }, ["--trim-blocks"]), script)).toEqual([
    "X\nend",
    " X\nend",
    "end",
    "end",
  ]);
});
