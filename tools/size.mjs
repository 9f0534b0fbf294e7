// What `import { formatWith }` adds to a browser bundle, held to a ceiling.
import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const CEILING_KB = 22;

function bundle(names) {
  const stdin = {
    contents: `export ${names} from "format-with";`,
    resolveDir: fileURLToPath(new URL(".", import.meta.url)),
  };
  const { text } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    charset: "utf8",
    write: false,
  }).outputFiles[0];
  const kilobytes = gzipSync(text, { level: 9 }).length / 1024;
  console.log(`import ${names}: ${kilobytes.toFixed(1)} KB minified and gzipped`);
  return { text, kilobytes };
}

const main = bundle("{ formatWith }");
const all = bundle("*");
// An error code from each part that must be shaken out.
for (const code of ["missing-message", "dropped-placeholder", "irreversible-template"]) {
  assert.ok(
    all.text.includes(code) && !main.text.includes(code),
    `${code} should be in the whole package only`,
  );
}
assert.ok(main.kilobytes <= CEILING_KB, `formatWith is over its ceiling of ${CEILING_KB} KB`);
