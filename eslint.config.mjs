import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { noImportCircle } from "./tools/no-import-circle.mjs";

/** Each layer may import only those before it. */
const LAYERS = [
  "base",
  "parse",
  "resolve",
  "locale",
  "values",
  "formats",
  "render",
  "guesses",
  "syntaxes",
  "options",
  "unformat",
  "check",
  "editor",
  "capture",
  "query",
  "typing",
  "catalogue",
  "react",
  "generate",
  "files",
  "tables",
  "lint",
  "exchange",
  "convert",
  "cli",
  "bundling",
  "next",
];
const NODE_ONLY = ["files", "tables", "lint", "cli", "exchange", "convert", "bundling", "next"];
const ENTRY_POINTS = [
  "index",
  "api",
  "core",
  "react",
  "react-server",
  "editor",
  "codemirror",
  "syntaxes",
  "register",
  "node",
  "eslint",
  "plugin",
  "next",
  "next-in-bundle",
  "convert",
];
const NODE_GLOBALS = ["process", "Buffer", "require", "global", "__dirname"];
const INTL = { name: "Intl", message: "Only src/locale asks Intl." };

const nodeImports = {
  regex: "^(?!\\.|get-east-asian-width$|@formatjs/icu-messageformat-parser$)",
  message: "Portable code imports no Node module or file library.",
};
const allButReact = { ...nodeImports, regex: "^(?!\\.|react$)" };
const importsOf = (names, message) => ({ regex: `^(\\.\\.?/)+(${names.join("|")})/`, message });
const restrict = (files, patterns) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});
const forbidGlobals = (files, names) => ({
  files,
  rules: { "no-restricted-globals": ["error", ...names] },
});
const entryImports = {
  regex: `^\\.\\./(\\.\\./)*(${ENTRY_POINTS.join("|")})$`,
  message: "Only users import an entry point.",
};

export default defineConfig(
  {
    ignores: [
      "dist",
      ".releases",
      "examples/*/messages",
      "examples/next/{.next,next-env.d.ts}",
      "__tests__/fixtures/version-*",
      "tools/conformance/dotnet",
    ],
  },
  js.configs.recommended,
  {
    rules: {
      "no-eval": "error",
      "no-new-func": "error",
      "no-control-regex": "off",
      curly: ["error", "multi-line"],
    },
  },
  {
    files: ["**/*.{js,cjs,mjs}"],
    ignores: ["examples/playground/{app,dom,notes,output,template-field}.mjs"],
    languageOptions: { globals: globals.node },
  },
  {
    files: ["examples/playground/{app,dom,notes,output,template-field}.mjs", "examples/**/*.jsx"],
    languageOptions: { globals: globals.browser, parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  {
    files: ["__tests__/**/*.{ts,tsx,mts}", "examples/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommended],
  },
  {
    // These cases are about `any` and about lines that must not compile.
    files: ["__tests__/fixtures/*.mts"],
    rules: {
      "@typescript-eslint/ban-ts-comment": "off",
      "@typescript-eslint/no-explicit-any": "off",
    },
  },
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { layout: { rules: { "no-import-circle": noImportCircle } } },
    rules: {
      "layout/no-import-circle": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  forbidGlobals(["src/**/*.ts"], [...NODE_GLOBALS, INTL]),
  forbidGlobals(["src/locale/**"], NODE_GLOBALS),
  forbidGlobals(
    NODE_ONLY.map((layer) => `src/${layer}/**`),
    [INTL],
  ),
  // A part that only `checkValues` turns on is `never` here, since this program does not set it.
  {
    files: ["src/typing/**"],
    rules: { "@typescript-eslint/no-redundant-type-constituents": "off" },
  },
  // Whether that line has an error depends on the user's program.
  { files: ["src/tables/format-rows.ts"], rules: { "@typescript-eslint/ban-ts-comment": "off" } },
  { files: ["src/files/libraries.ts"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  restrict(
    ["src/{index,api,core,syntaxes,register,editor,next-in-bundle}.ts"],
    [nodeImports, importsOf(NODE_ONLY, "This entry is portable.")],
  ),
  restrict(
    ["src/{react,react-server,codemirror}.ts"],
    [importsOf(NODE_ONLY, "This entry is portable.")],
  ),
  restrict(
    ["src/{node,eslint}.ts"],
    [importsOf(["cli"], "The library does not import the command line.")],
  ),
  LAYERS.map((layer, index) =>
    restrict(
      [`src/${layer}/**`],
      [
        entryImports,
        ...(layer === LAYERS.at(-1)
          ? []
          : [importsOf(LAYERS.slice(index + 1), "Imports point to earlier layers only.")]),
        ...(NODE_ONLY.includes(layer) ? [] : [layer === "react" ? allButReact : nodeImports]),
      ],
    ),
  ),
);
