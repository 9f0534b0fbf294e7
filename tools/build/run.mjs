// Builds dist/. Entry points import shared chunks, so they have one set of classes and caches.
import { build, transform } from "esbuild";
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { compact } from "./compact.mjs";
import { toHelpers, toSharedModule } from "./helpers.mjs";
import { requireShortenable, SHORTENED } from "./short-names.mjs";
import { compactWidths } from "./widths.mjs";

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
const require = createRequire(import.meta.url);
const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => path !== "./package.json")
  .map((path) => path.slice(2) || "index");
/** Each stays a file of its own. A bundler draws the line between server and browser by file, and takes a client file whole. */
const REACT_FILES = {
  "react-server": "src/react-server.ts",
  "react-in-browser": "src/react/client.ts",
  "react-catalogue-in-browser": "src/react/catalogue.ts",
  "react-lazy-in-browser": "src/react/lazy-catalogue.ts",
  "react-translator-in-browser": "src/react/translator.ts",
  "react-syntax-in-browser": "src/react/with-syntax.ts",
  "react-on-server": "src/react/server.ts",
  "react-catalogue-on-server": "src/react/server-catalogue.ts",
};
/** Of each pair, the field `browser` of package.json puts the second in place of the first. */
const BROWSER_PAIRS = {
  "react-syntax-loader": "src/react/syntax-loader.ts",
  "react-syntax-loader-in-browser": "src/react/syntax-loader-in-browser.ts",
  guesses: "src/guesses/usual.ts",
  "guesses-in-browser": "src/guesses/usual-in-browser.ts",
};
const FILES_APART = { ...REACT_FILES, ...BROWSER_PAIRS };
const COMMON = { target: "es2022", platform: "node", logLevel: "warning" };

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Each output's text by its path, with the licences of the packages that are built into it. */
async function bundle(options) {
  const { outputFiles, metafile, mangleCache } = await build({
    ...COMMON,
    bundle: true,
    legalComments: "inline",
    write: false,
    metafile: true,
    ...options,
  });
  if (mangleCache) requireShortenable(mangleCache, outputFiles.map(({ text }) => text).join());
  return outputFiles.map(({ path, text }) => {
    const { inputs } = metafile.outputs[relative(".", path).replaceAll("\\", "/")];
    const folders = Object.keys(inputs).flatMap(
      (input) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
    );
    const licences = [...new Set(folders)].map((folder) => {
      const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
      const name = folder.split("node_modules/").at(-1);
      return `/* Includes ${name}.\n\n${readFileSync(join(folder, file), "utf8")}*/\n`;
    });
    // Notices stay in our files, as ordinary comments.
    return [path, text.replaceAll("/*!", "/*") + licences.join("")];
  });
}

/** Both module systems, from one split of the code. */
async function buildEntries() {
  const keepLibrariesApart = {
    name: "keep-libraries-apart",
    setup(plugin) {
      plugin.onResolve({ filter: /\/libraries$/ }, () => ({
        path: "./libraries.cjs",
        external: true,
      }));
    },
  };
  const keepFilesApart = {
    name: "keep-files-apart",
    setup(plugin) {
      plugin.onResolve({ filter: /^\.\.?\// }, ({ path, resolveDir, kind }) => {
        const isIt = ([, file]) =>
          resolve(file) === resolve(resolveDir, path.replace(/(\.js)?$/, ".ts"));
        const [name] = (kind !== "entry-point" && Object.entries(FILES_APART).find(isIt)) || [];
        return name && { path: `./${name}.mjs`, external: true };
      });
    },
  };
  const outputs = await bundle({
    entryPoints: {
      ...FILES_APART,
      ...Object.fromEntries(ENTRIES.map((name) => [name, `src/${name}.ts`])),
      cli: "src/cli/bin.ts",
      "next-in-bundle": "src/next-in-bundle.ts",
      "next-loader": "src/next/loader.ts",
    },
    format: "esm",
    splitting: true,
    // Named constants become their values, which a user's minifier would not do across chunks.
    minifySyntax: true,
    mangleProps: SHORTENED,
    // Tests pollute `Object.prototype` under these names, where an absent member of ours would find them.
    mangleCache: { a: false, b: false, c: false, n: false },
    outdir: "dist",
    outExtension: { ".js": ".mjs" },
    // A library that is published as ESM only is a development dependency, and so is built in.
    external: Object.keys({
      ...manifest.dependencies,
      ...manifest.optionalDependencies,
      ...manifest.peerDependencies,
    }),
    plugins: [keepLibrariesApart, keepFilesApart, compactWidths],
    define: {
      PACKAGE_VERSION: JSON.stringify(manifest.version),
      DIST_FOLDER: "import.meta.dirname",
    },
  });
  for (const [path, text] of outputs) {
    // Chunks have no side effects, and a bundler warns of an import that is only for those.
    const whole = text.replace(/^import "\.\/chunk-.*\n/gm, "");
    const isChunk = /chunk-\w+\.mjs$/.test(path);
    const licences = whole.match(/^\/\* Includes .*/ms)?.[0] ?? "";
    const esm = isChunk ? `${await compact(whole.replace(licences, ""))}\n${licences}` : whole;
    const { code } = await transform(esm, {
      ...COMMON,
      format: "cjs",
      define: { "import.meta.dirname": "__dirname" },
    });
    // A chunk's exports never change, and a call through their getters can take twice as long.
    const settled = isChunk ? "module.exports = { ...module.exports };\n" : "";
    // ESLint tells plug-ins apart by identity, so `require` must give the default export itself.
    const asDefault = / as default\b/.test(esm)
      ? 'module.exports = Object.defineProperty(module.exports.default, "default", { value: module.exports.default });\n'
      : "";
    const cjs =
      code.replace(/((?:require|import)\("\.\/(?:chunk|react|guesses)[\w-]*)\.mjs/g, "$1.cjs") +
      settled +
      asDefault +
      licences;
    const isCommand = path.endsWith("cli.mjs");
    if (!isCommand) write(path, esm);
    write(path.replace(/mjs$/, "cjs"), isCommand ? `#!/usr/bin/env node\n${cjs}` : cjs);
  }
  chmodSync("dist/cli.cjs", 0o755);
}

const LIBRARIES = {
  "#jsonc": "jsonc-parser",
  "#po": "pofile-ts",
  "#xml": "@rgrove/parse-xml",
  "#yaml": "yaml",
};
/** The rest of this library compiles messages to code, which a page that forbids `eval` must not find here. */
const ONLY = { "#po": ["createItem", "parsePo", "stringifyPo"] };

/**
 * Node loads the file parsers from node_modules. A bundler gets self-contained copies instead: the
 * published ones call `require` in ways that fail once they are bundled. So does Jest's jsdom, which
 * would get YAML's ES module. Bun's bundler cannot be told from Node, so all get the copy for JSON.
 */
async function buildLibraries() {
  const outputs = [
    await bundle({
      entryPoints: ["src/files/libraries.ts"],
      outfile: "dist/libraries.cjs",
      external: ["#*"],
    }),
  ];
  for (const [alias, name] of Object.entries(LIBRARIES)) {
    const names = ONLY[alias] ?? Object.keys(require(name)).filter((each) => each !== "default");
    const stdin = { contents: `export { ${names} } from "${name}";`, resolveDir: "." };
    const portable = {
      platform: "browser",
      mainFields: ["module", "main"],
      minifyWhitespace: true,
    };
    for (const outfile of Object.values(manifest.imports[alias]).filter((to) => to !== name)) {
      const format = outfile.endsWith(".mjs") ? "esm" : "cjs";
      outputs.push(await bundle({ stdin, outfile, format, ...portable }));
    }
  }
  for (const [path, text] of outputs.flat()) write(path, text);
}

async function buildHelpers() {
  const withOwnErrors = {
    name: "with-own-errors",
    setup: (plugin) =>
      plugin.onResolve({ filter: /\/error-base$/ }, () => ({
        path: resolve("src/generate/helpers/error-base.ts"),
      })),
  };
  const [[, text]] = await bundle({
    entryPoints: ["src/generate/helpers/index.ts"],
    outfile: "dist/helpers.mjs",
    format: "esm",
    plugins: [compactWidths, withOwnErrors],
  });
  const helpers = toHelpers(text);
  write("dist/helpers.json", JSON.stringify(helpers));
  const licences = text.match(/^\/\* Includes .*/ms)?.[0] ?? "";
  write("dist/helpers.mjs", toSharedModule(helpers) + licences);
  write(
    "dist/register.alone.mjs",
    'import { setDefaultsAlone as setDefaults } from "./helpers.mjs";\nif (!("formatWith" in String.prototype)) setDefaults();\nexport { setDefaults };\n',
  );
}

function buildTypes() {
  const tsc = require.resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", "tools/build/tsconfig.json"], { stdio: "inherit" });
  for (const name of ENTRIES) {
    const from = `"./types/${name}.js"`;
    // Those declarations are CommonJS, whose default import is the whole module.
    const byDefault = /^export default /m.test(readFileSync(`dist/types/${name}.d.ts`, "utf8"))
      ? `import whole from ${from};\ndeclare const main: typeof whole.default;\nexport default main;\n`
      : "";
    write(`dist/${name}.d.mts`, `export * from ${from};\n${byDefault}`);
  }
}

rmSync("dist", { recursive: true, force: true });
await buildEntries();
await buildLibraries();
await buildHelpers();
buildTypes();
