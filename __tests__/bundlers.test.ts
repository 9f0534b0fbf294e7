// A server bundle must run where there is no node_modules.
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, installedIn, node, ROOT, run } from "./support/helpers";

const APP = `
  import { CatalogueError } from "format-with";
  import { loadCatalogue, readMessages } from "format-with/node";
  const catalogue = loadCatalogue("locales", { defaultLocale: "en" });
  const texts = ["en", "de", "fr"].map((tag) => catalogue.translator(tag)("hi", { n: 1.5 }));
  const faults = ["bad.json", "bad.yaml", "bad.resx"].map((file) => {
    try { readMessages(file) } catch (error) { return error instanceof CatalogueError && error.code }
  });
  console.log([...texts, ...faults].join("|"));`;

const FILES = {
  "locales/en.json": '{ /* note */ "hi": "Hi <n:N2>" }',
  "locales/de.yaml": "hi: Hallo <n:N2>",
  "locales/fr.resx": '<root><data name="hi"><value>Salut {n:N2}</value></data></root>',
  "bad.json": "{",
  "bad.yaml": "a: [",
  "bad.resx": "<root>",
};

const inRoot = (name) => JSON.stringify(require.resolve(name, { paths: [ROOT] }));

function expectToRun(project, built, output) {
  expect([built.status, built.stdout + built.stderr]).toEqual([0, ""]);
  const deployed = folderWith(FILES);
  cpSync(join(project, "out"), deployed, { recursive: true });
  expect(node([output], { cwd: deployed })).toEqual({
    status: 0,
    stdout: "Hi 1.50|Hallo 1,50|Salut 1,50|invalid-file|invalid-file|invalid-file\n",
    stderr: "",
  });
}

test.each([
  ["cjs", "app.cjs"],
  ["esm", "app.mjs"],
])("esbuild, as %s", (format, output) => {
  const cwd = installedIn({ "app.mjs": APP });
  const flags = ["--bundle", "--platform=node", `--format=${format}`, "--log-level=warning"];
  const esbuild = join(ROOT, "node_modules/.bin/esbuild");
  expectToRun(cwd, run(esbuild, ["app.mjs", ...flags, `--outfile=out/${output}`], { cwd }), output);
});

test.each([
  ["import", "app.mjs", APP],
  ["require", "app.cjs", APP.replace(/import (.*) from (".*")/g, "const $1 = require($2)")],
])("webpack, through %s", (_, entry, source) => {
  const cwd = installedIn({ [entry]: source });
  const script = `
    const output = { path: process.cwd() + "/out", filename: "app.cjs" };
    require(${inRoot("webpack")})({ mode: "production", target: "node", entry: "./${entry}", output }, (error, stats) => {
      if (error || stats.hasErrors() || stats.hasWarnings()) console.log(error ?? stats.toString());
    });`;
  expectToRun(cwd, node(["-e", script], { cwd }), "app.cjs");
});

describe("Vite's server build", () => {
  const build = (cwd) =>
    node(
      [
        join(ROOT, "node_modules/vite/bin/vite.js"),
        "build",
        "--ssr",
        "app.mjs",
        "--outDir",
        "out",
        "--logLevel",
        "warn",
      ],
      { cwd },
    );

  test("of a linked package, which it bundles unasked", () => {
    const cwd = folderWith({ "app.mjs": APP, "package.json": "{}" });
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(ROOT, join(cwd, "node_modules/format-with"), "junction");
    expectToRun(cwd, build(cwd), "app.mjs");
  });

  test("with every dependency bundled", () => {
    const cwd = installedIn({ "app.mjs": APP, "package.json": "{}" });
    writeFileSync(join(cwd, "vite.config.mjs"), "export default { ssr: { noExternal: true } };");
    expectToRun(cwd, build(cwd), "app.mjs");
  });
});

test("a resolver that asks for a browser's files, as Jest's jsdom does, gets CommonJS", () => {
  const cwd = installedIn({ ...FILES, "app.mjs": APP });
  const script =
    'require("node:module").createRequire(require.resolve("format-with/node")).resolve("#yaml")';
  expect(node(["--conditions=browser", "-p", script], { cwd }).stdout).toMatch(/yaml\.cjs$/m);
  expect(node(["--conditions=browser", "app.mjs"], { cwd }).stdout).toContain("Hallo 1,50");
});

test.each([
  ["development", true],
  ["production", false],
])("in a browser's %s build, errors have their codes and places", (mode, hasGuesses) => {
  const cwd = installedIn({
    "app.mjs": `import { formatWith } from "format-with";
      const errors = ["Hi <Nmae>", "Hi <Name"].map((text) => { try { formatWith(text, { Name: 1 }) } catch (error) { return error } });
      console.log(JSON.stringify(errors.map(({ code, column, message }) => [code, column, /did you mean|write <</.test(message)])));`,
  });
  const flags = ["--bundle", `--define:process.env.NODE_ENV="${mode}"`, "--outfile=out.js"];
  run(join(ROOT, "node_modules/.bin/esbuild"), ["app.mjs", ...flags], { cwd });
  expect(JSON.parse(node(["out.js"], { cwd }).stdout)).toEqual([
    ["missing-value", 4, hasGuesses],
    ["unclosed-placeholder", 4, hasGuesses],
  ]);
});
