import manifest from "../package.json";
import { installedIn, node } from "./support/helpers";

const evaluate = (script, flags = [], options = {}) =>
  node([...flags, "-e", script], options).stdout.trim();

// Each of these names is a promise to users.
const EXPORTS =
  `CatalogueError FormatWithError LimitError MissingValueError TemplateSyntaxError ValueFormatError
  capture checkCatalogue checkTemplate compile compileMatcher createCatalogue createFormatter directionOf enumValue escapeTemplate formatSymbol
  formatWith matchLocale parse toQuery trusted unformat untrustedLimits`.split(/\s+/);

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
    ["formatRows", "loadCatalogue", "readMessages"],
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
    const loaded = () => ${JSON.stringify(Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }))}.filter((name) => require.cache[require.resolve(name)]);
    const { readMessages } = require("format-with/node");
    const before = loaded();
    readMessages("examples/locales/de.yaml");
    console.log(JSON.stringify([before, loaded()]));`;
  expect(evaluate(script)).toBe('[[],["yaml"]]');
});

test("a server component is told what cannot reach the browser", () => {
  // As a bundler does, this leaves a "use client" file on the other side.
  const script = `
    const client = { $$typeof: Symbol.for("react.client.reference") };
    for (const name of require("node:fs").readdirSync("dist").filter((each) => /in-browser\\.cjs$/.test(each))) {
      const id = require.resolve("./dist/" + name);
      require.cache[id] = { id, loaded: true, exports: new Proxy({}, { get: () => client }) };
    }
    const ours = require("format-with/react");
    const translator = require("format-with").createCatalogue({ defaultLocale: "en", messages: { en: { a: "<b>A</b>" } } }).translator();
    const tags = { b: (children) => children.join("") + "!" };
    const outcomes = [
      () => ours.Message({ translator, id: "a", tags }).props.children,
      () => ours.Message({ id: "a" }).type === client,
      () => ours.Message({ id: "a", tags }),
      () => ours.TranslatorProvider({ translator }),
      () => ours.ReaderProvider({ reader: { locale: "en" }, tags }),
      () => ours.Message({ translator, id: "a", tags: client }),
      () => ours.Message({ of: undefined }),
      ours.useReader,
      ours.useTranslator,
    ].map((call) => { try { return call() } catch (error) { return error.code + " " + error.message } });
    JSON.stringify(outcomes)`;
  const { stdout, stderr } = node(["--conditions=react-server", "-p", script]);
  const refused = (remedy) => expect.stringMatching(new RegExp(`^invalid-option .*${remedy}`));
  expect([stderr, JSON.parse(stdout)]).toEqual([
    "",
    [
      "A!",
      true,
      ...["translator={t}", "<CatalogueProvider>", '"use client"'].map(refused),
      ...[
        "the server can call",
        "a compiled message",
        "reader={reader}",
        "catalogue.translator",
      ].map(refused),
    ],
  ]);
});
