// What each way in adds to a browser bundle, held to a ceiling.
import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const FEATURES = ["numbers", "dates", "durations", "text", "columns", "intl"];

function measure(names, entry, ceiling = Infinity) {
  const contents = `export ${names} from "${entry}";`;
  const { text } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    charset: "utf8",
    write: false,
  }).outputFiles[0];
  const kilobytes = gzipSync(text, { level: 9 }).length / 1024;
  console.log(`${kilobytes.toFixed(2).padStart(6)} KB  ${names} from ${entry}`);
  if (kilobytes > ceiling) {
    console.error(`That is over its ceiling of ${ceiling} KB`);
    process.exitCode = 1;
  }
  return text;
}

console.log("Minified and gzipped:");
measure("{ createFormatter }", "format-with/core", 12);
measure("{ createCatalogue }", "format-with/core");
for (const feature of FEATURES) measure(`{ createFormatter, ${feature} }`, "format-with/core");
const main = measure("{ formatWith }", "format-with", 28);
const all = measure("*", "format-with");
// An error code from each part that must be shaken out.
for (const code of ["missing-message", "dropped-placeholder", "irreversible-template"]) {
  assert.ok(
    all.includes(code) && !main.includes(code),
    `${code} should be in the whole package only`,
  );
}
