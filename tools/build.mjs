// Builds dist/. The portable code goes into one `core` file for each module system, and
// every entry point imports that, so they all share one set of classes and caches.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const require = createRequire(import.meta.url);
const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const ENTRIES = ["index", "register", "node"];

const toPosix = (path) => path.replaceAll("\\", "/");
const isCore = (path) => !/^(files\/|cli\/|(index|register|node)(\.ts)?$)/.test(toPosix(path));

const importCore = (extension) => ({
  name: "import-core",
  setup(plugin) {
    plugin.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
      kind !== "entry-point" && isCore(relative("src", resolve(resolveDir, path)))
        ? { path: `./core${extension}`, external: true }
        : undefined,
    );
  },
});

const coreSource = readdirSync("src", { recursive: true })
  .filter((path) => path.endsWith(".ts") && isCore(path))
  .sort()
  .map((path) => `export * from "./${toPosix(path)}";`)
  .join("\n");

// The width tables are published as ESM only, so they are built in, with their licence.
const widthLicence = readFileSync(
  require.resolve("get-east-asian-width").replace(/index\.js$/, "license"),
  "utf8",
);

rmSync("dist", { recursive: true, force: true });
for (const [format, extension] of [
  ["esm", ".mjs"],
  ["cjs", ".cjs"],
]) {
  const common = { bundle: true, format, target: "es2022", platform: "node", logLevel: "warning" };
  const entry = (source, name, banner = "") =>
    build({
      ...common,
      entryPoints: [source],
      outfile: join("dist", name + extension),
      packages: "external",
      plugins: [importCore(extension)],
      define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
      banner: { js: banner },
    });
  await build({
    ...common,
    stdin: { contents: coreSource, resolveDir: "src", loader: "ts" },
    outfile: `dist/core${extension}`,
    footer: { js: `/* Includes get-east-asian-width.\n\n${widthLicence}*/` },
  });
  await entry("src/index.ts", "index");
  await entry("src/register.ts", "register");
  // File readers load their libraries with require, on first use.
  const withRequire =
    'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);';
  await entry("src/node.ts", "node", format === "esm" ? withRequire : "");
  if (format === "cjs") await entry("src/cli/bin.ts", "cli", "#!/usr/bin/env node");
}
chmodSync("dist/cli.cjs", 0o755);

execFileSync(
  process.execPath,
  [require.resolve("typescript/bin/tsc"), "-p", "tools/tsconfig.build.json"],
  {
    stdio: "inherit",
  },
);
for (const name of ENTRIES)
  writeFileSync(`dist/${name}.d.mts`, `export * from "./types/${name}.js";\n`);
