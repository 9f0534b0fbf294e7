// The ESLint plug-in. It is the default export and the module itself, so that `import` and `require` both give it.
import type { Linter, Rule } from "eslint";
import { validTemplate } from "./lint/valid-template";

declare const PACKAGE_VERSION: string;

export const meta: { readonly name: string; readonly version: string } = {
  name: "format-with",
  version: PACKAGE_VERSION,
};

export const rules: { readonly "valid-template": Rule.RuleModule } = {
  "valid-template": validTemplate,
};

const recommended: Linter.Config = {
  name: "format-with/recommended",
  rules: { "format-with/valid-template": "error" },
};

export const configs: { readonly recommended: Linter.Config } = { recommended };

const plugin = { meta, rules, configs };
// ESLint refuses two objects under one name, so this must be the one that users import.
recommended.plugins = { "format-with": plugin };

export default plugin;
