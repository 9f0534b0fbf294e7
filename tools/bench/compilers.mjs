// The contenders that turn messages into modules ahead of time. Each gives the path of its module.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compileCalls } from "../compiled-calls.mjs";
import { generate, scratchFolder, writeLocales } from "../compiled-catalogue.mjs";

const require = createRequire(import.meta.url);

/** A project that has the peers installed. */
function projectWith(files) {
  const folder = scratchFolder();
  symlinkSync(
    fileURLToPath(new URL("node_modules", import.meta.url)),
    join(folder, "node_modules"),
    "junction",
  );
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(join(folder, name, ".."), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Paraglide writes a plural as a table of whole sentences. */
function toParaglide(text) {
  const [, before, name, after] = /^(.*)\{(\w+), plural, .*\}\}(.*)$/.exec(text) ?? [];
  if (!name) return text;
  const forms = {
    [`${name}=0,form=*`]: "no files",
    [`${name}=*,form=one`]: "one file",
    [`${name}=*,form=*`]: `{${name}} files`,
  };
  const match = Object.fromEntries(
    Object.entries(forms).map(([when, words]) => [when, before + words + after]),
  );
  return [
    {
      declarations: [`input ${name}`, `local form = ${name}: plural`],
      selectors: [name, "form"],
      match,
    },
  ];
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

export const compilers = {
  ours: async (messages) =>
    join(generate("compile", writeLocales({ en: messages }), "out"), "en.mjs"),

  oursByLoad: async (messages) => join(await compilers.ours(messages), "../index.mjs"),

  oursByPlugin: (messages) =>
    compileCalls(
      Object.entries(messages)
        .map(
          ([key, text]) =>
            `export const ${key} = (data) => ${JSON.stringify(text)}.formatWith(data);`,
        )
        .join("\n"),
    ),

  async messageformat(messages) {
    const MessageFormat = require("@messageformat/core");
    const code = require("@messageformat/core/compile-module")(new MessageFormat("en"), messages);
    return join(projectWith({ "en.mjs": code }), "en.mjs");
  },

  async lingui(messages) {
    const { compileMessage } = await import("@lingui/message-utils/compileMessage");
    const code = `import { setupI18n } from "@lingui/core";
      export default setupI18n({ locale: "en", messages: { en: ${JSON.stringify(mapValues(messages, (text) => compileMessage(text)))} } });`;
    return join(projectWith({ "en.mjs": code }), "en.mjs");
  },

  async paraglide(messages) {
    const settings = {
      baseLocale: "en",
      locales: ["en"],
      telemetry: "off",
      modules: ["./plugin.js"],
      "plugin.inlang.messageFormat": { pathPattern: "./{locale}.json" },
    };
    const folder = projectWith({
      "project.inlang/settings.json": JSON.stringify(settings),
      "plugin.js": readFileSync(
        new URL("node_modules/@inlang/plugin-message-format/dist/index.js", import.meta.url),
      ),
      "en.json": JSON.stringify(mapValues(messages, toParaglide)),
      "package.json": '{ "type": "module", "sideEffects": false }',
    });
    const { compile } = await import("@inlang/paraglide-js");
    await compile({
      project: join(folder, "project.inlang"),
      outdir: join(folder, "out"),
      strategy: ["baseLocale"],
    });
    return join(folder, "out/messages.js");
  },
};
