import manifest from "../package.json";
import { installedIn, node } from "./support/helpers";

const evaluate = (script, flags = [], options = {}) =>
  node([...flags, "-e", script], options).stdout.trim();

// Each of these names is a promise to users.
const EXPORTS =
  `CatalogueError FormatWithError LimitError MissingValueError TemplateSyntaxError ValueFormatError
  checkCatalogue checkTemplate compile compileMatcher createCatalogue createFormatter enumValue escapeTemplate formatSymbol
  formatWith parse trusted unformat untrustedLimits`.split(/\s+/);

test.each([
  ["import", (name) => `(await import("${name}"))`, ["--input-type=module"]],
  ["require", (name) => `require("${name}")`, []],
])("the published files work through %s, without eval", (_, load, flags) => {
  const cwd = installedIn({ "en.yaml": "a: <b", "de.json": "{" });
  const script = `
    const main = ${load("format-with")}, files = ${load("format-with/node")};
    ${load("format-with/register")};
    let shared;
    try { files.readMessages("de.json") } catch (error) { shared = error instanceof main.CatalogueError }
    console.log(JSON.stringify([Object.keys(main).sort(), Object.keys(files).sort(), shared, files.readMessages("en.yaml"),
      "<a:left(3,.)>".formatWith({ a: "日" }), Object.keys(String.prototype)]));`;
  const output = evaluate(script, [...flags, "--disallow-code-generation-from-strings"], { cwd });
  expect(JSON.parse(output)).toEqual([
    EXPORTS,
    ["loadCatalogue", "readMessages"],
    true,
    { a: "<b" },
    "日.",
    [],
  ]);
});

test.each([
  ["import", (name) => `(await import("${name}"))`, ["--input-type=module"]],
  ["require", (name) => `require("${name}")`, []],
])("core shares its classes with the full entry through %s", (_, load, flags) => {
  const script = `
    const main = ${load("format-with")}, core = ${load("format-with/core")};
    const shared = Object.keys(core).filter((name) => core[name] === main[name]);
    console.log(JSON.stringify([shared.sort(), Object.keys(core).filter((name) => !shared.includes(name)).sort()]));`;
  expect(JSON.parse(evaluate(script, flags))).toEqual([
    [...EXPORTS.filter((name) => name.endsWith("Error")), "trusted"],
    [
      "columns",
      "createCatalogue",
      "createFormatter",
      "dates",
      "durations",
      "fields",
      "intl",
      "logic",
      "numbers",
      "rich",
      "text",
    ],
  ]);
});

test("importing touches neither Intl nor String.prototype", () => {
  const script = `
    const touched = [];
    globalThis.Intl = new Proxy(Intl, { get: (target, name) => (touched.push(name), target[name]) });
    const { formatWith } = require("format-with");
    require("format-with/node");
    const onImport = touched.length;
    formatWith("<0:N1>", 1);
    console.log(onImport, touched.length > 0, "formatWith" in String.prototype);`;
  expect(evaluate(script)).toBe("0 true false");
});

test("a file library loads only when its kind of file is read", () => {
  const script = `
    const loaded = () => ${JSON.stringify(Object.keys(manifest.dependencies))}.filter((name) => require.cache[require.resolve(name)]);
    const { readMessages } = require("format-with/node");
    const before = loaded();
    readMessages("examples/locales/de.yaml");
    console.log(JSON.stringify([before, loaded()]));`;
  expect(evaluate(script)).toBe('[[],["yaml"]]');
});
