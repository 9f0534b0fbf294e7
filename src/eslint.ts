// The ESLint plug-in. It is the default export and the module itself, so that `import` and `require` both give it.
import type { Linter, Rule } from "eslint";
import { noBuiltTemplate } from "./lint/no-built-template";
import { validTemplate } from "./lint/valid-template";

declare const PACKAGE_VERSION: string;

export const meta: { readonly name: string; readonly version: string } = {
  name: "format-with",
  version: PACKAGE_VERSION,
};

export const rules: {
  readonly "valid-template": Rule.RuleModule;
  readonly "no-built-template": Rule.RuleModule;
} = { "valid-template": validTemplate, "no-built-template": noBuiltTemplate };

const recommended: Linter.Config = {
  name: "format-with/recommended",
  rules: { "format-with/valid-template": "error" },
};

const strict: Linter.Config = {
  name: "format-with/strict",
  rules: {
    "format-with/valid-template": ["error", { reportUnchecked: true }],
    "format-with/no-built-template": "error",
  },
};

export const configs: { readonly recommended: Linter.Config; readonly strict: Linter.Config } = {
  recommended,
  strict,
};

const plugin = { meta, rules, configs };
// ESLint refuses two objects under one name, so this must be the one that users import.
recommended.plugins = strict.plugins = { "format-with": plugin };

export default plugin;
