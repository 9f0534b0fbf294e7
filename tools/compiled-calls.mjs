// Bundles a program with the built plug-in, for the size check and the benchmark.
import { build } from "esbuild";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { importBuild, inBuild } from "./bench/build.mjs";
import { FOR_BROWSER } from "./bundle-size.mjs";
import { scratchFolder } from "./compiled-catalogue.mjs";

/** A folder with these files, and with the package installed. */
export function projectOf(files) {
  const folder = scratchFolder();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(inBuild(".."), join(folder, "node_modules/format-with"), "junction");
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Gives the path of the bundle, which has no engine. */
export async function compileCalls(code) {
  const { default: plugin } = await importBuild("plugin.mjs");
  const folder = projectOf({ "main.js": `import "format-with/register";\n${code}` });
  const outfile = join(folder, "out.mjs");
  const plugins = [plugin.esbuild({ engine: false })];
  await build({ ...FOR_BROWSER, entryPoints: [join(folder, "main.js")], outfile, plugins });
  return outfile;
}
