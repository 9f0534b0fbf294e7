import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { compileIn, toFiles } from "../support/compiled";
import { COMPILERS, PASSES, projectWith, typeCheck } from "../support/compiler";
import { CLI, node, ROOT } from "../support/helpers";

const en = {
  hi: "Hi <User.Name>",
  plain: "Hello",
  terms: '<a href="<Url>">terms</a><br>',
  bold: "<b>bold</b>",
  wrap: "(<children>)",
};
const refused = (...lines) => lines.map((line) => `// @ts-expect-error\n${line};`).join("\n");
const COMMON = `
  import { createElement, type ReactNode } from "react";
  import { CatalogueProvider, Message, ReaderProvider, useReader, useTranslator, type Reader } from "format-with/react";
  const User = { Name: "Ada" };
  declare const children: ReactNode;`;

function check(compiler, source) {
  const cwd = projectWith({
    ...toFiles({ en }),
    "package.json": '{ "type": "module" }',
    "a.tsx": `${COMMON}\n${source}`,
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        module: "node16",
        jsx: "react-jsx",
        types: [],
      },
      files: ["a.tsx"],
    }),
  });
  symlinkSync(join(ROOT, "node_modules/@types"), join(cwd, "node_modules/@types"), "junction");
  compileIn(cwd);
  node([CLI, "types", "locales", "--default-locale", "en", "--out", "messages.d.ts"], { cwd });
  return typeCheck(cwd, compiler);
}

test.each(COMPILERS)("registered messages check Message and the hook, under %s", (compiler) => {
  const source = `
    import type { Messages } from "./messages.js";
    declare module "format-with" { interface Register { messages: Messages } }
    import "format-with";
    declare const key: string;
    <Message id="hi" data={{ User }} />;
    <Message id="plain" />;
    <Message id={key} />;
    <Message id="terms" data={{ Url: "/" }} tags={{ a: (inside, { href }) => <a href={href}>{inside}</a> }} />;
    <Message id="bold" />;
    <CatalogueProvider locale="de" defaultLocale="en" messages={{ en: {} }} currency="EUR" tags={{ b: (inside) => <b>{inside}</b> }} />;
    createElement(Message, { id: "plain" });
    useTranslator()("hi", { User });
    <p>{useTranslator().rich("terms", { Url: "/" }, { a: (inside, { href }) => <a href={href}>{inside}</a>, br: () => <br /> })}</p>;
    ${refused(
      '<Message id="gone" />',
      '<Message id="hi" />',
      '<Message id="hi" data={{ User: {} }} />',
      '<Message id="terms" data={{}} />',
      'useTranslator()("gone")',
      'useTranslator()("hi", {})',
      '<CatalogueProvider defaultLocale="en" messages={{}} />',
    )}`;
  expect(check(compiler, source)).toEqual(PASSES);
});

test.each(COMPILERS.slice(1))("compiled messages need a reader and tags, under %s", (compiler) => {
  const source = `
    import * as m from "./out/all.mjs";
    import * as en from "./out/en.mjs";
    import { load } from "./out/index.mjs";
    const reader: Reader = useReader();
    m.hi({ User }, reader) satisfies string;
    <p>{m.bold({}, { ...reader, tags: { b: (inside) => <b>{inside}</b> } })}</p>;
    load("de", { timeZone: "UTC", currency: "EUR" }).then((loaded) => <Message of={loaded.plain} />);
    <ReaderProvider reader={reader}><Message of={m.plain} /></ReaderProvider>;
    <Message of={m.hi} data={{ User, extra: 1 }} reader={reader} />;
    <Message of={m.wrap} data={{ children }} />;
    <Message of={m.terms} data={{ Url: "/" }} tags={{ a: (inside, { href }) => <a href={href}>{inside}</a> }} />;
    ${refused(
      "m.hi({ User })",
      "m.plain({}, {})",
      "m.bold({}, reader)",
      "en.bold()",
      "en.bold({}, { tags: { i: () => 1 } })",
      "<Message of={m.hi} />",
      "<Message of={m.hi} data={{ User: {} }} />",
      "<Message of={m.terms} data={{}} />",
      '<ReaderProvider reader={{ timeZone: "UTC" }} />',
      'load("de", { timezone: "UTC" })',
    )}`;
  expect(check(compiler, source)).toEqual(PASSES);
});
