// What each way in adds to a browser bundle, with ceilings that catch an accident.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bundleSize, gzippedKilobytes } from "./bundle-size.mjs";
import { compileCalls } from "./compiled-calls.mjs";
import { generate, sampleMessages, writeLocales } from "./compiled-catalogue.mjs";

const FEATURES = [
  "numbers",
  "dates",
  "durations",
  "text",
  "columns",
  "intl",
  "logic",
  "rich",
  "fields",
];

function measure(title, contents, ceiling = Infinity) {
  const { text, kilobytes } = bundleSize(contents);
  report(title, kilobytes, ceiling);
  return text;
}

function report(title, kilobytes, ceiling = Infinity) {
  console.log(`${kilobytes.toFixed(2).padStart(6)} KB  ${title}`);
  if (kilobytes > ceiling) {
    console.error(`That is over its ceiling of ${ceiling} KB`);
    process.exitCode = 1;
  }
}

function measureImport(names, entry, ceiling) {
  return measure(`${names} from ${entry}`, `export ${names} from "${entry}";`, ceiling);
}

console.log("Minified and gzipped:");
measureImport("{ createFormatter }", "format-with/core", 31);
measureImport("{ createCatalogue }", "format-with/core");
for (const feature of FEATURES) {
  measureImport(`{ createFormatter, ${feature} }`, "format-with/core");
}
const main = measureImport("{ formatWith }", "format-with", 56);
const all = measureImport("*", "format-with");
measureImport("*", "format-with/editor");
for (const syntax of ["icu", "i18next"]) measureImport(`{ ${syntax} }`, "format-with/syntaxes");
// An error code from each part that must be shaken out.
for (const code of [
  "missing-message",
  "dropped-placeholder",
  "irreversible-template",
  "unbalanced-tag",
]) {
  assert.ok(
    all.includes(code) && !main.includes(code),
    `${code} should be in the whole package only`,
  );
}
assert.ok(!/EXPECT_|formatParams/.test(all), "Other syntaxes should be in their own entry only");

const en = { ...sampleMessages(1000), list: "<Names:list>", date: "<At:D>" };
const module = JSON.stringify(join(generate("compile", writeLocales({ en }), "out"), "en.mjs"));
const using = (...keys) =>
  `import * as m from ${module}; export default [${keys.map((key) => `m["${key}"]`)}];`;
const pair = ["section.key1", "section.key2"];
measure("a plural and a nested message of 1,000, compiled", using(...pair), 5);
measure("the same and a price", using(...pair, "section.key3"), 10);
measure("the same and a list", using(...pair, "list"));
measure("the same and a date", using(...pair, "date"));

const CLIFFS = {
  "<a> and <b>": 3.95,
  "<Name> was <Results[0].Score:N1>": 5.65,
  "<a:list>": 7,
  "<if a over 3 then[many]>": 7,
  "<a,9:F2>": 8,
  "<a:D5>": 11.85,
  "<d:yyyy-MM-dd>": 14.05,
};
const single = generate("compile", writeLocales({ en: { ...Object.keys(CLIFFS) } }), "out");
for (const [index, [text, ceiling]] of Object.entries(CLIFFS).entries()) {
  const from = JSON.stringify(join(single, "en.mjs"));
  measure(`${text} alone, compiled`, `export { "${index}" as message } from ${from};`, ceiling);
}

const FORMATS = ["upper", "currency(EUR)", "date(long)", "C", "D3", "D"];
const alone = Object.fromEntries(FORMATS.map((format) => [format, `<Value:${format}>`]));
const out = generate("compile", writeLocales({ en: alone, de: alone, pl: alone }), "out");
for (const format of FORMATS) {
  const imported = (name) =>
    `export { ${JSON.stringify(format)} as message } from ${JSON.stringify(join(out, name))};`;
  measure(`${alone[format]} alone, from en.mjs`, imported("en.mjs"));
  measure("the same from all.mjs", imported("all.mjs"), format === "upper" ? 6 : Infinity);
}

const README_CALL = "Top result for <Name> was <Results[0].Score:N1>";
const PAGES = [
  [["Hi <Name>"]],
  [[README_CALL]],
  [[README_CALL, "<Total:C>"], 8],
  [[README_CALL, "<Total:C>", "<n:plural one[a] other[b]> <Names:list> <if n over 3 then[c]>"]],
  [["<At:date(long)>"]],
  [["<At:d>"]],
];
for (const [texts, ceiling] of PAGES) {
  const calls = texts.map((text) => `${JSON.stringify(text)}.formatWith(data)`);
  const bundle = await compileCalls(`export default (data) => [${calls}];`);
  report(`${texts.join("; ")}, by the plug-in`, gzippedKilobytes(readFileSync(bundle)), ceiling);
}
