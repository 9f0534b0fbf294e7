import { buildSync } from "esbuild";
import { fileURLToPath } from "node:url";
import { gzip } from "pako";

export const FOR_BROWSER = {
  bundle: true,
  minify: true,
  format: "esm",
  platform: "browser",
  charset: "utf8",
};

/** Node's own zlib varies by version and processor, which a ceiling must not. */
export const gzippedKilobytes = (text) => gzip(text, { level: 9 }).length / 1024;

/** A module bundled for a browser and minified, with its size once gzipped. */
export function bundleSize(contents) {
  const { text } = buildSync({
    ...FOR_BROWSER,
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    write: false,
  }).outputFiles[0];
  return { text, kilobytes: gzippedKilobytes(text) };
}
