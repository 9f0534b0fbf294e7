// Which calls the plug-in compiles, and that each gives what the engine gives.
import fc from "fast-check";
import { join } from "node:path";
import { checkTemplate } from "../../src";
import { bundle, bundleAndRun, ENGINE, packedIn } from "../support/bundling";
import { node } from "../support/helpers";
import { ownMessage } from "../support/templates";

const IMPORT = 'import { compile, createFormatter, formatWith } from "format-with";\n';
const REGISTER = 'import { setDefaults } from "format-with/register";\n';

/** What a program prints with the plug-in, which must be what it prints without. */
function sameAsEngine(source, options = { engine: false }, files = {}) {
  const cwd = packedIn({ "src/main.js": source, ...files });
  const built = bundleAndRun(cwd, "esbuild", options);
  expect(built.printed).toEqual(JSON.parse(node(["src/main.js"], { cwd }).stdout));
  return built;
}

test.each([
  ["no options", ""],
  ["strict", "strict: true, trimBlocks: true"],
  ["an escape", 'escape: "html", isolate: true'],
  [
    "options that the engine's loop heeds",
    'onMissing: "empty", ignoreCase: true, globals: { z: 1 }',
  ],
])(
  "generated templates give the engine's text, or its error's class and code: %s",
  (_, options) => {
    const parses = (text) => !checkTemplate(text).some(({ code }) => code === "syntax");
    const calls = fc
      .sample(ownMessage.filter(parses), 150)
      .map(
        (text) =>
          `[${JSON.stringify(text)}, (data, { locale, timeZone, currency }) => formatWith(${JSON.stringify(text)}, data, { formatters: { shout }, now, locale, timeZone, currency, ${options} })]`,
      );
    const cwd = packedIn({
      "src/main.js": `${IMPORT}const now = new Date(1e9), shout = (value, { format }) => format(value) + "!";\nexport default [${calls.join(",\n")}];`,
      "compare.js": `import * as errors from "format-with";
      import { samples } from ${JSON.stringify(join(__dirname, "../support/awkward-data.mjs"))};
      import compiled from "./out/main.mjs";
      import plain from "./src/main.js";
      function outcome(call, ...given) {
        try { return call(...given) } catch (error) { return \`throws \${error instanceof errors[error.name]} \${error.name} \${error.code} \` + (/not compiled in/.test(error.message) || "") }
      }
      const readers = [{}, { locale: "es", timeZone: "Asia/Tokyo", currency: "eur" }, { locale: "ar-EG" }];
      const results = plain.flatMap(([text, call], at) => readers.flatMap((reader) => samples.map((data, sample) =>
        ({ text, sample, ours: outcome(compiled[at][1], data, reader), theirs: outcome(call, data, reader) }))));
      // A value's own method may ask for a format that the call has no code for.
      const differences = results.filter(({ ours, theirs }) => ours !== theirs && !/^throws .* true$/.test(ours));
      console.log(JSON.stringify({ texts: results.filter(({ ours }) => !ours.startsWith("throws")).length, differences: differences.slice(0, 5) }));`,
    });
    expect(bundle(cwd, "esbuild", { engine: false })).toMatchObject({ status: 0, stdout: "" });
    const { stdout, stderr } = node(["compare.js"], { cwd });
    expect([stderr, JSON.parse(stdout)]).toMatchObject(["", { differences: [] }]);
    expect(JSON.parse(stdout).texts).toBeGreaterThan(4000);
  },
);

test("it follows imports, constants and createFormatter, and evaluates each argument once and in order", () => {
  const { text, printed } = sameAsEngine(`${IMPORT}import "format-with/register";
    import * as all from "format-with";
    import { formatWith as fill } from "format-with";
    const order = [], note = (value) => (order.push(value), value), _fw_call0 = "mine";
    const LEAD = "Hi", HI = \`\${LEAD} <a>\`, braces = { delimiters: ["{", "}"] };
    const german = createFormatter({ ...braces, locale: note("de") });
    const { formatWith: strictly } = createFormatter({ strict: true });
    const codeOf = (call) => { try { return call() } catch (error) { return error.code } };
    function minified(a) {return"<a>".formatWith({a})}
    console.log(JSON.stringify([
      fill(HI + "!", { a: note(1) }, { locale: note("fr"), currency: note("EUR") }), all.formatWith("none",), HI.formatWith({ a: _fw_call0 }),
      german.formatWith("{a:N1} <", { a: 1234.5 }), german.formatWith("{a:N1}", { a: 1.5 }, { locale: "en" }), createFormatter(braces).formatWith("{0}", [2]),
      codeOf(() => strictly("<a>", { a: null })), codeOf(() => formatWith("a", {}, { timeZone: "Mars" })), minified(3),
      (note(false) ? "a <0>" : "b <0>").formatWith(note(4)), formatWith(note(true) ? HI : "no", { a: formatWith("<0:D2>", 5) }),
      german.formatWith(order.length ? "{0}" : "", 1.5), String.raw\`<0:hh\\:mm>\`.formatWith("PT1H"), (formatWith)(("<a>"), ({ a: 6 })),
      formatWith("<d> <xs> <n>", { d: new Date(-4e12), xs: [1.5, [new Date(0)]], n: null }, { locale: "de", timeZone: "Europe/Amsterdam" }),
      formatWith("<a:twice> <b>", { a: 2 }, { formatters: { twice: (n) => n * 2 }, onMissing: () => "?" }),
      order,
    ]));`);
  expect(printed.at(-1)).toEqual(["de", 1, "fr", "EUR", false, 4, true]);
  expect(text).not.toMatch(ENGINE);
});

test("it leaves alone what is not ours, or is not known, and a formatter that has other uses still works", () => {
  const { text } = sameAsEngine(
    `${IMPORT}${REGISTER}import { theirs } from "theirs";
    setDefaults({ locale: "de" });
    const other = { formatWith: (text) => text }, late = {}, shared = createFormatter({ locale: "fr" });
    late.delimiters = ["{", "}"];
    globalThis.unknown = "<0>";
    console.log(JSON.stringify([
      other.formatWith("<a"), ((formatWith) => formatWith("<a"))(String), compile("<0>").formatWith(1.5), unknown.formatWith(1.5), "<0>".formatWith(1.5),
      formatWith("< {0}", [1], late), formatWith(...["<0>", 1]), shared.formatWith("<0>", 1.5), shared.compile("<0>").formatWith(1.5), theirs(),
    ]));`,
    {},
    {
      "node_modules/theirs/package.json": '{ "type": "module", "main": "index.js" }',
      "node_modules/theirs/index.js":
        'export const theirs = () => (globalThis.never ? "<a".formatWith() : "<0>".formatWith(2.5));',
    },
  );
  expect(text).toMatch(ENGINE);
});

test("an object that may change through a part of it, or through a copy, is not taken as it was written", () => {
  const { printed } = sameAsEngine(
    `${IMPORT}import { change } from "./change.js";
    const config = { shop: { escape: "html" } }, { shop } = config;
    const braces = { delimiters: ["{", "}"] }, copy = { ...braces };
    export const texts = Object.freeze({ cart: { title: "old <0>" } });
    shop.escape = "url";
    copy.delimiters[0] = "[";
    change(texts);
    console.log(JSON.stringify([formatWith("<0>", "&", config.shop), formatWith("[0}", 1, braces), formatWith(texts.cart.title, 1)]));`,
    {},
    { "src/change.js": 'export const change = (texts) => (texts.cart.title = "new <0>");' },
  );
  expect(printed).toEqual(["%26", "1", "new 1"]);
});

test("a call works in a circle of imports, and with options that are named elsewhere", () => {
  const { printed } = sameAsEngine(
    `import { createFormatter, formatWith, untrustedLimits } from "format-with";
    import { early } from "./early.js";
    export function late() { return formatWith("<0>", 1) }
    function missing() { return "?" }
    const places = 2, codeOf = (call) => { try { return call() } catch (error) { return error.code } };
    console.log(JSON.stringify([
      early, formatWith(\`<0:N\${places}> <a>\`, [1], { limits: untrustedLimits, onMissing: missing }),
      formatWith("<0:or(none)>", [new Date("0001-01-01")], { timeZone: "Europe/Berlin" }),
      codeOf(() => { const bad = createFormatter({ locale: String(5) }); return () => bad.formatWith("a") }),
    ]));`,
    { engine: false },
    { "src/early.js": 'import { late } from "./main.js"; export const early = late();' },
  );
  expect(printed).toEqual(["1", "1.00 ?", "1/1/0001 12:54:00 AM", "invalid-option"]);
});

test("another library's method of that name is not replaced in silence", () => {
  const cwd = packedIn({
    "src/main.js": `String.prototype.formatWith = () => "theirs";
    try { "{0}".formatWith(1) } catch ({ code, message }) { console.log(JSON.stringify([code, message])) }`,
  });
  expect(bundleAndRun(cwd, "esbuild").printed).toEqual([
    "invalid-option",
    expect.stringMatching(/"exclude".*not ours/),
  ]);
});

test("it reads node_modules when it is told to", () => {
  const cwd = packedIn({
    "src/main.js": 'import { text } from "theirs"; console.log(JSON.stringify(text));',
    "node_modules/theirs/index.js": `${IMPORT}export const text = formatWith("<0>", 1);`,
  });
  expect(bundleAndRun(cwd, "esbuild").text).toMatch(ENGINE);
  expect(bundleAndRun(cwd, "esbuild", { exclude: [] }).text).not.toMatch(ENGINE);
  expect(
    bundleAndRun(cwd, "esbuild", { include: ["src/**", "**/node_modules/theirs/**"] }).text,
  ).not.toMatch(ENGINE);
});

test.each([true, false])(
  "defaults that disagree are an error, and never another text; engine: %p",
  (engine) => {
    const cwd = packedIn({
      "src/main.js": `${IMPORT}${REGISTER}
      const attempt = () => { try { return "{0:N1}".formatWith(1.5) } catch (error) { return error.code + /plug-in has.*/.exec(error.message) } };
      const braces = { delimiters: ["{", "}"] };
      const given = [{ ...braces, strict: false, doubling: "both" }, { ...braces, locale: "de" }, { ...braces, escape: "url" }];
      console.log(JSON.stringify([attempt(), ...given.map((each) => (setDefaults(each), attempt())), formatWith("<0>", 1.5)]));`,
    });
    expect(
      bundleAndRun(cwd, "esbuild", { engine, defaults: { delimiters: ["{", "}"] } }).printed,
    ).toEqual([
      "invalid-optionplug-in has {delimiters: {,}} and setDefaults {}",
      "1.5",
      "1,5",
      expect.stringMatching(/^invalid-option.*escape: url/),
      "1.5",
    ]);
  },
);

test("without the engine, each call that cannot be compiled fails the build with its reason", () => {
  const reasons = {
    "formatWith(text, data);": /:12: .*template is not known/,
    "`Hi ${name}`.formatWith(data);": /:1: .*pass any values as data/,
    'formatWith("a", data, options);': /:23: .*options are not known/,
    'formatWith("a", data, { delimiters });': /option delimiters is not known/,
    'formatWith("a", data, { fields: ["a"] });': /option fields needs the engine/,
    'formatWith("a", data, { strikt: true });': /Unknown option "strikt"/,
    'export const open = { strict: true }; formatWith("a", data, open);': /as const or frozen/,
    'import * as core from "format-with/core"; core.createFormatter().formatWith("a");':
      /it is from format-with\/core/,
    "setDefaults({ strict: true });": /setDefaults is given \{strict: true\}/,
  };
  const fine =
    'export const shut = Object.freeze({ strict: true }); formatWith("a", data, shut); unknown.formatWith(data);';
  const cwd = packedIn({
    "src/main.js": IMPORT + REGISTER + [...Object.keys(reasons), fine].join("\n"),
    "src/old.cjs": '"a".formatWith();',
  });
  const lines = bundle(cwd, "esbuild", { engine: false }).stdout.match(
    /src\/main\.js:\d+:\d+: (This|setD).*/g,
  );
  expect(lines).toEqual(Object.values(reasons).map((reason) => expect.stringMatching(reason)));
  expect(bundle(cwd, "esbuild", { engine: false }, "src/old.cjs").stdout).toMatch(/is CommonJS/);
});

test("a wrong option of the plug-in's is named", () => {
  const cwd = packedIn({ "src/main.js": "" });
  expect(bundle(cwd, "rollup", { engin: false }).stdout).toMatch(/"engin".*did you mean "engine"/);
  expect(bundle(cwd, "rollup", { messages: { folder: "a", out: "b" } }).stdout).toMatch(
    /messages.defaultLocale/,
  );
});
