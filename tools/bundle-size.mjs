import { buildSync } from "esbuild";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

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
  return { text, kilobytes: gzipSync(text, { level: 9 }).length / 1024 };
}
