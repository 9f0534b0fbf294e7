import { buildSync } from "esbuild";
import { fileURLToPath } from "node:url";
import { gzip } from "pako";

/** A module bundled for a browser and minified, with its size once gzipped. */
export function bundleSize(contents) {
  const { text } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    charset: "utf8",
    write: false,
  }).outputFiles[0];
  // Node's own zlib varies by version and processor, which a ceiling must not.
  return { text, kilobytes: gzip(text, { level: 9 }).length / 1024 };
}
