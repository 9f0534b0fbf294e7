// Bundles `src/main.*` of the working folder into `out/main.mjs`, with the plug-in that is installed there:
// node bundle.mjs BUNDLER ENTRY OPTIONS. What the bundler refuses goes to standard output.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const require = createRequire(resolve("package.json"));
const [bundler, entry, given = "{}"] = process.argv.slice(2);
// `config` is for the bundler itself.
const { config: own = {}, ...options } = JSON.parse(given);
const { default: imported } = await import(
  pathToFileURL(resolve("node_modules/format-with/dist/plugin.mjs"))
);

function packWith(pack, plugin) {
  const config = {
    mode: "production",
    target: "node",
    entry: resolve(entry),
    devtool: "source-map",
    output: { path: resolve("out"), filename: "main.mjs", module: true, chunkFormat: "module" },
    experiments: { outputModule: true },
    plugins: [plugin],
    ...own,
  };
  return new Promise((done, fail) =>
    pack(config, (error, stats) =>
      error || stats.hasErrors() || stats.hasWarnings()
        ? fail(error ?? new Error(stats.toString("errors-warnings")))
        : done(),
    ),
  );
}

const BUNDLERS = {
  async vite() {
    const [{ build }, { default: vue }, { svelte }] = await Promise.all(
      ["vite", "@vitejs/plugin-vue", "@sveltejs/vite-plugin-svelte"].map((name) => import(name)),
    );
    const isComponent = /components/.test(entry);
    await build({
      logLevel: "silent",
      plugins: [
        ...(isComponent ? [vue(), svelte({ configFile: false })] : []),
        imported.vite(options),
      ],
      build: {
        ssr: isComponent,
        outDir: "out",
        sourcemap: true,
        modulePreload: false,
        rollupOptions: { input: entry, output: { entryFileNames: "main.mjs" } },
      },
    });
  },
  async esbuild() {
    const { build } = await import("esbuild");
    const plugins = [imported.esbuild(options)];
    await build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      format: "esm",
      charset: "utf8",
      outfile: "out/main.mjs",
      sourcemap: true,
      logLevel: "silent",
      plugins,
      ...own,
    });
  },
  async rollup() {
    const { rollup } = await import("rollup");
    // Rollup finds no package by itself.
    const packages = {
      name: "packages",
      resolveId: (id) =>
        id.startsWith("format-with") ? require.resolve(id).replace(/cjs$/, "mjs") : null,
    };
    const bundle = await rollup({ input: entry, plugins: [imported.rollup(options), packages] });
    await bundle.write({ dir: "out", entryFileNames: "main.mjs", sourcemap: true });
  },
  // Their configuration is most often CommonJS.
  webpack: async () =>
    packWith((await import("webpack")).default, require("format-with/plugin").webpack(options)),
  rspack: async () =>
    packWith((await import("@rspack/core")).rspack, require("format-with/plugin").rspack(options)),
};

try {
  await BUNDLERS[bundler]();
} catch (error) {
  console.log(error.message);
  process.exitCode = 1;
}
