// Prints the time of one build of the working folder, with the import of the plug-in: node timed-build.mjs BUNDLER [plugin]
import assert from "node:assert/strict";
import { promisify } from "node:util";
import { importBuild } from "./build.mjs";

const BUILDS = {
  async vite(plugins) {
    const { build } = await import("vite");
    await build({ logLevel: "error", plugins, build: { rollupOptions: { input: "main.js" } } });
  },
  async webpack(plugins) {
    const { default: webpack } = await import("webpack");
    const stats = await promisify(webpack)({ mode: "production", entry: "./main.js", plugins });
    assert.ok(!stats.hasErrors());
  },
};

const [bundler, hasPlugin] = process.argv.slice(2);
const start = performance.now();
await BUILDS[bundler](
  hasPlugin ? [(await importBuild("plugin.mjs"))[bundler]({ engine: false })] : [],
);
console.log(performance.now() - start);
