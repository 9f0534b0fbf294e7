// The plug-in as it is published, in real ESLint.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { checkTemplate } from "../src";
import { PASSES, projectWith, typeCheck } from "./support/compiler";
import { installedIn, node, ROOT } from "./support/helpers";

const IMPORT = `import { capture, compile, createFormatter, escapeTemplate, formatWith, toQuery, unformat } from "format-with";\n`;

/** Each line is one case. What must be marked stands between « and », and any words of its message after `//`. */
const CASES = String.raw`
formatWith("Hi «<»Name", data); // Unclosed <
formatWith("a -«>» b", data); // doubling: "opener"
formatWith("a -> b", data, { doubling: "opener" });
formatWith("Hi «<Name:uper>»!", data); // did you mean "upper"
formatWith("«<Name:Upper>»", data); // write upper
compile("On «<d:YYYY-MM-DD>»"); // yyyy for the year
unformat("«<n:N0 items>»", text, { onAmbiguous: "throw" }); // outside the placeholder
"\u00e9\n\x41\u{1F600}😀\" «<a:nope>»".formatWith(data); // Unknown format
formatWith("one " + "two «<a:nope>»" + 'three', data); // Unknown format
formatWith("<b>«{a:nope}»</b>", data, { delimiters: ["{", "}"], locale }); // Unknown format
formatWith("<a:twice> <a:sub(p, x)>", data, { formatters: { twice: (n) => n * 2 }, patterns: { p: /a/ } });
formatWith("<let a = b:sort(c)|reverse><a:json> <$today:plus(2 days)|iso> <n:money(EUR)>", data);
formatWith("«<let a = b:srot>»<a>", data); // did you mean "sort"
formatWith("<a:mine>", data, { customFormat() {} });
formatWith("<a", data, «{ delimiter: 1 }»); // did you mean "delimiters"
const kept = { delimiters: ["{", "}"] }; formatWith("a < «{b:nope}»", data, { ...kept, strict: true }); // Unknown format
const shared = "«<a:nope>»"; formatWith(shared, data); shared.formatWith(data); // Unknown format
const bound = createFormatter({ delimiters: ["{", "}"] }); bound.formatWith("a < «{b:nope}»", data); // Unknown format
const { compile: prepare } = createFormatter(kept); prepare("a < «{b:nope}»"); // Unknown format
import * as all from "format-with"; all.compile("«<a:nope>»"); // Unknown format
import { icu } from "format-with/syntaxes"; formatWith("{n, plural, other {# <}}", data, { syntax: icu });
formatWith("<a", data, options);
formatWith("<a", data, { ...options });
formatWith("<a", data, { delimiters });
formatWith("<a:twice>", data, { formatters });
formatWith("<a", ...rest);
formatWith(text, data);
createFormatter(options).formatWith("<a", data);
import { compile as theirs } from "handlebars"; theirs("<a");
import { local } from "./local.js"; local.formatWith("<a", data);
((compile) => compile("<a"))();
const circle = { fields: [circle, circle] }; formatWith("<a", data, circle);
formatWith(short ? "«<a:nope>»" : "<a>", data); // Unknown format
const late = {}; late.delimiters = ["{", "}"]; formatWith("a < b", data, late);
const filled = { formatters: {} }; filled.formatters.twice = twice; formatWith("<a:twice>", data, { ...filled });
const merged = {}; Object.assign(merged, other); formatWith("a < b", data, merged);
const first = {}; const second = first; second.doubling = "opener"; formatWith("a -> b", data, first);
const pair = ["<", ">"]; pair.splice(0, 2, "{", "}"); formatWith("a < b", data, { delimiters: pair });
const fewer = { delimiters: ["{", "}"] }; delete fewer.delimiters; formatWith("{", data, fewer);
const read = Object.freeze({ locale: "de" }); print(read.locale); formatWith("«<a:nope>»", data, read); // Unknown format
const TEXTS = { hi: "«<a:nope>»" }, loop = { a: loop.a, b: loop.b.c }; TEXTS.hi.formatWith(data); formatWith(loop.b, data); // Unknown format
capture("«<a:nope>»", data); // Unknown format
import { formatRows } from "format-with/node"; formatRows("«<a:nope>»\n", rows, { strict: true }); // Unknown format
toQuery("select 1 where a > {a} and b like '%s' || {b} {if c then[and {c}] else[or 1]}", data, { ...kept, marker: "?" });
toQuery("select 1 where a like '%«{q}»%'", data, kept); // in quotes
toQuery("select «$»1, {a}", data, kept); // a marker of its own
toQuery("select {a}", data, «{ ...kept, onMissing: "keep" }»); // other than "keep"
`.trim();

/** Cases with backticks, which stand here as ´. */
const QUOTED = String.raw`
formatWith(String.raw´<t:hh\:mm> \n «<a:nope>»´, data); // Unknown format
String.raw´<t:hh\:mm>´.formatWith(data);
const WIDTH = 9, LEAD = "a"; formatWith(´#{LEAD} <a,#{-WIDTH}> «<a:nope>»´, data); // Unknown format
`;

const STRICT = String.raw`
formatWith(´Hi #{«name»} <a>´, data); // becomes part of the template
formatWith("Hi " + «user.name» + " <a>", data); // becomes part of the template
´Hi #{«name»} <a>´.formatWith(data); // becomes part of the template
const built = String.raw´#{«name»} <a>´; compile(built); capture(built.trim(), ...rest); // becomes part of the template
let grown = "<a>"; if (x) grown += «name»; formatWith(grown, data); // becomes part of the template
formatWith(["<a>", «name»].join(" "), data); // becomes part of the template
formatWith("X <a>".replace("X", «name»), data); // becomes part of the template
toQuery(x ? "select 1" : ´select #{«column»}´, data); // becomes part of the SQL
log("info", ´#{«name»} <a>´, data); // becomes part of the template
log("info", "«<a:nope>»", data); // Unknown format
log("a > b", "<a>", data); query("select {a} > 1", data);
query("select '«{a}»'", data); // in quotes
const HEAD = "Hi <a>"; formatWith(´#{HEAD} <b>´ + "!", data); formatWith("<0>", [´#{name}´]); "<0>".formatWith("a" + name);
formatWith(«escapeTemplate(name) + "<a>"», data); // not checked
formatWith(«text», data); // not checked
«text».formatWith(data); // not checked
formatWith("<a>", data, «options»); // these options are not known
import { logs, card } from "./local.js"; «logs».formatWith("<a>", data); card.formatWith(data); // list "logs.formatWith"
logs.formatWith("Hi " + «name», data); card.formatWith("Hi " + name); // becomes part of the template
import { query as run } from "./local.js"; run(´select '#{«escapeTemplate(name)»}'´, data); // becomes part of the SQL
import * as local from "./local.js"; local.log("info", "a" + «name», data); // becomes part of the template
const sms = compile("<a>"); sms.formatWith(data); compile("<a>").formatWith(data);
function log(level, template, data) { return capture(template, data); }
`;

const withBackticks = (cases) => cases.replaceAll("´", "`").replaceAll("#{", "${").trimEnd();

const unmarked = (text) => text.replace(/[«»]/g, "");

function expectedIn(source) {
  return source.split("\n").flatMap((line, index) => {
    const words = /\/\/ (.*)/.exec(line)?.[1];
    const [column, endColumn] = [line.indexOf("«") + 1, line.indexOf("»")];
    return words
      ? { line: index + 1, column, endColumn, message: expect.stringContaining(words) }
      : [];
  });
}

function lint(version, files) {
  const folder = installedIn(files);
  symlinkSync(
    join(ROOT, "node_modules/typescript-eslint"),
    join(folder, "node_modules/typescript-eslint"),
    "junction",
  );
  const command = [join(ROOT, "node_modules", version, "bin/eslint.js"), "--format", "json", "src"];
  const { stdout, stderr } = node(command, { cwd: folder });
  expect(stderr).toBe("");
  return JSON.parse(stdout).map(({ messages }) => messages);
}

describe.each(["eslint-9", "eslint"])("%s", (version) => {
  test("marks the place inside the string, and says nothing where it cannot know the options", () => {
    const [messages, inGlobals] = lint(version, {
      "eslint.config.mjs": `import plugin from "format-with/eslint"; export default [plugin.configs.recommended];`,
      "src/a.mjs": unmarked(IMPORT + CASES + withBackticks(QUOTED)),
      "src/b.mjs": `compile("a > b"); unformat("<"); capture("<"); createFormatter().formatWith("<"); formatWith("<");`,
    });
    expect(messages).toMatchObject(expectedIn(IMPORT + CASES + withBackticks(QUOTED)));
    expect(inGlobals).toMatchObject([{ column: 95 }]);
    expect(messages[0]).toMatchObject({
      ruleId: "format-with/valid-template",
      severity: 2,
      message: checkTemplate("Hi <Name")[0].message,
    });
  });

  test("strict reports a template that is built, and a call that it cannot check", () => {
    const source = IMPORT + withBackticks(STRICT);
    const functions = { log: { argument: 1 }, query: { delimiters: ["{", "}"], marker: "?" } };
    const [messages] = lint(version, {
      "eslint.config.mjs": `import plugin from "format-with/eslint";
        export default [plugin.configs.strict, { rules: { "format-with/valid-template": ["error", { reportUnchecked: true, functions: ${JSON.stringify(functions)} }] } }];`,
      "src/a.mjs": unmarked(source),
    });
    expect(messages).toMatchObject(expectedIn(source));
  });

  test("strict has both rules with no more set-up, and recommended has neither report", () => {
    const source = `${IMPORT}formatWith("a" + name, data); formatWith(text, data);`;
    const [strict, recommended] = lint(version, {
      "eslint.config.mjs": `import plugin from "format-with/eslint";
        export default [plugin.configs.recommended, { ...plugin.configs.strict, files: ["**/a.mjs"] }];`,
      "src/a.mjs": source,
      "src/b.mjs": source,
    });
    expect(strict.map(({ ruleId }) => ruleId)).toEqual([
      "format-with/no-built-template",
      "format-with/valid-template",
    ]);
    expect(recommended).toEqual([]);
  });

  test("takes defaults for the method alone, and functions of one's own", () => {
    const source = `${IMPORT}import { log, mail } from "./formats.js";
      "a < «{b:nope}»".formatWith(data); // Unknown format
      formatWith('{"a": "<a>"}', data);
      log("a -> «<b:nope>»", data, other); // Unknown format
      mail.formatWith("a < «{{b:nope}}»", data, { strict: true }); // Unknown format
      mail.formatWith("{{", data, options);`;
    const options = {
      defaults: { delimiters: ["{", "}"] },
      functions: { log: { doubling: "opener" }, "mail.formatWith": { delimiters: ["{{", "}}"] } },
    };
    const [messages] = lint(version, {
      "eslint.config.mjs": `import plugin from "format-with/eslint";
        export default [plugin.configs.recommended, { rules: { "format-with/valid-template": ["error", ${JSON.stringify(options)}] } }];`,
      "src/a.mjs": unmarked(source),
    });
    expect(messages).toMatchObject(expectedIn(source));
  });

  test("takes options of its own, CommonJS, TypeScript, CRLF and setDefaults", () => {
    const sources = {
      "src/a.cjs": `const { formatWith } = require("format-with");\nformatWith("a < {b:twice} «{b:nope}»", {}); // Unknown format`,
      "src/b.ts": `import { formatWith } from "format-with";\r\nconst o = { delimiters: ["[[", "]]"] } as const;\r\nformatWith(\`{\r\n«[[b:nope]]»\`, {}, o!); // Unknown format`,
      "src/c.mjs": `import { setDefaults } from "format-with/register";\nsetDefaults({ delimiters: ["%", "%"] });\n"{ «%a:nope%»".formatWith({}); // Unknown format`,
    };
    const found = lint(version, {
      "eslint.config.cjs": `const plugin = require("format-with/eslint");
        module.exports = [
          plugin.configs.recommended,
          { files: ["**/*.ts"], languageOptions: { parser: require("typescript-eslint").parser } },
          { plugins: { "format-with": plugin }, rules: { "format-with/valid-template": ["warn", { delimiters: ["{", "}"], formatters: ["twice"] }] } },
        ];`,
      ...Object.fromEntries(Object.entries(sources).map(([name, text]) => [name, unmarked(text)])),
    });
    expect(found).toMatchObject(Object.values(sources).map(expectedIn));
  });
});

test("its types fit a config", () => {
  const source = `import { defineConfig } from "eslint/config";
    import plugin from "format-with/eslint";
    defineConfig(plugin.configs.recommended, { plugins: { "format-with": plugin } });`;
  const folder = projectWith({ "a.mts": source, "b.cts": source });
  symlinkSync(join(ROOT, "node_modules/eslint"), join(folder, "node_modules/eslint"), "junction");
  expect(typeCheck(folder)).toEqual(PASSES);
});
