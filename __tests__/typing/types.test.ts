import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "../../src";
import { COMPILERS, PASSES, projectWith, SAME, typeCheck } from "../support/compiler";
import { CLI, node } from "../support/helpers";

const cases = readFileSync(join(__dirname, "../fixtures/type-cases.mts"), "utf8");
const IMPORT = 'import { formatWith } from "format-with";\n';

test.each(COMPILERS)("what must pass passes and what must fail fails, under %s", (compiler) => {
  expect(typeCheck(projectWith({ "esm.mts": cases, "cjs.cts": cases }), compiler)).toEqual(PASSES);
});

test("the error names what is missing", () => {
  const { output } = typeCheck(
    projectWith({ "a.mts": `${IMPORT}formatWith("Hi <User.Name>", { User: {} });` }),
  );
  expect(output).toMatch(/Property 'Name' is missing|TemplateNeeds<"User\.Name">/);
});

test("a long template is checked, and one past the checker's reach loosens", () => {
  const template = (count) =>
    Array.from({ length: count }, (_, index) => `${"word ".repeat(6)}<p${index}.v:N2>`).join("");
  const data = (count) =>
    JSON.stringify(
      Object.fromEntries(Array.from({ length: count }, (_, index) => [`p${index}`, { v: 1 }])),
    );
  const extremes = [
    template(2000),
    `<${"a.".repeat(3000)}a>`,
    `<${" ".repeat(3000)}a>`,
    "<<".repeat(5000),
    `${"<a:select other[".repeat(300)}${"]>".repeat(300)}`,
  ];
  const source = `${IMPORT}
    formatWith("${template(50)}", ${data(50)});
    // @ts-expect-error
    formatWith("${template(50)}", ${data(49)});
    ${extremes.map((text) => `formatWith("${text}", {});`).join("\n")}`;
  expect(template(50).length).toBeGreaterThan(1980);
  expect(typeCheck(projectWith({ "a.mts": source }))).toEqual(PASSES);
});

test("the type-level reader finds the parser's placeholders", () => {
  const path = fc.constantFrom(
    "a",
    " first name ",
    "a . b",
    "a[0].c",
    '[ "x>y" ]',
    "k['q']",
    "名前",
    "0",
    ".",
    ".d",
    "a[key]",
  );
  const format = fc.constantFrom(
    "",
    ",5",
    " , -5 :N2",
    ":HH:mm",
    ':replace("«", "»")|upper',
    ":0' it'",
    ":listing",
  );
  const { template } = fc.letrec((tie) => ({
    template: fc
      .array(
        fc.oneof(
          { maxDepth: 3 },
          fc.constantFrom("text", "««", "a »» ", "[a]", "it's: ", '«"]"»'),
          tie("value"),
          tie("block"),
        ),
        { maxLength: 4 },
      )
      .map((pieces) => pieces.join(" ")),
    value: fc.tuple(path, format).map((parts) => `«${parts.join("")}»`),
    block: fc
      .tuple(
        path,
        fc.constantFrom(
          ":plural(F1) =0[@] other[@]",
          ',9:select "a]"[@]\n null[] other[@] ',
          ':list(")»") each[@]',
          ":list",
        ),
        tie("template"),
      )
      .map(([subject, head, body]) => `«${subject}${head.replaceAll("@", () => body)}»`),
  }));
  const samples = fc.sample(
    fc.tuple(template, fc.constantFrom(["<", ">"], ["{", "}"], ["{{", "}}"], ["${", "}"])),
    300,
  );
  const lines = samples.map(([marked, delimiters], index) => {
    const text = marked.replace(/[«»]/g, (mark) => delimiters[+(mark === "»")]);
    const paths = compile(text, { delimiters }).placeholders.map((placeholder) =>
      JSON.stringify(placeholder.path),
    );
    return `const t${index}: Same<Paths<ReadTemplate<${JSON.stringify(text)}, ${JSON.stringify(delimiters)}>>, ${paths.join("|") || "never"}> = true;`;
  });
  const source = `import type { ReadTemplate } from "./node_modules/format-with/dist/types/typing/read-template";
    type Paths<Uses> = Uses extends { path: infer Path } ? Path : Uses;
    ${SAME}\n${lines.join("\n")}`;
  const { status, output } = typeCheck(projectWith({ "a.cts": source }));
  const withLines = output.replace(/^a\.cts\((\d+).*/gm, (_, line) => source.split("\n")[line - 1]);
  expect({ status, output: withLines }).toEqual(PASSES);
});

test("format-with types writes what loadCatalogue takes", () => {
  const messages = {
    hi: 'Hi {user["a<b"]} */ @deprecated from {app}',
    cart: { items: "{n:plural one[{who}] other[{.}]} {xs:list each[{.id}]} {note:default(x)}" },
    plain: "line\nbreak",
  };
  const folder = projectWith({
    "locales/en.json": JSON.stringify(messages),
    "a.mts": `import { loadCatalogue } from "format-with/node";
      import type { Messages } from "./messages.js";
      const t = loadCatalogue<Messages>("locales", { defaultLocale: "en", delimiters: ["{", "}"] }).translator("de");
      t("plain");
      t("hi", { user: { "a<b": 1 } });
      t("cart.items", { n: 1, who: "x", xs: [{ id: 1 }] });
      // @ts-expect-error
      t("cart.items", { n: 1, who: "x", xs: [{ key: 1 }] });
      // @ts-expect-error
      t("hi", { user: {} });
      // @ts-expect-error
      t("gone");`,
  });
  const args = [
    "types",
    "locales",
    "--default-locale",
    "en",
    "--delimiters",
    "{}",
    "--global",
    "app",
    "--out",
    "messages.d.ts",
  ];
  expect(node([CLI, ...args], { cwd: folder })).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(readFileSync(join(folder, "messages.d.ts"), "utf8")).toContain("   * line\n   * break\n");
  expect(typeCheck(folder)).toEqual(PASSES);
});

test.each(COMPILERS)("i18next's calls have types, under %s", (compiler) => {
  const source = `
    import { createCatalogue, type Catalogue, type Translator } from "format-with";
    import { loadCatalogue } from "format-with/node";
    import { i18next, icu, type MessageTree } from "format-with/syntaxes";
    interface Messages { hi: "<name>" }
    const options = { defaultLocale: "en", messages: { en: { hi: "Hi {{name}}" } } };
    const catalogue = loadCatalogue<Messages>("locales", { defaultLocale: "en", syntax: "i18next" });
    const t = catalogue.translator("en");
    catalogue satisfies Catalogue;
    t satisfies Translator;
    t("hi", { name: "Ada", lng: "de" }) satisfies string;
    t("hi", { replace: { name: "Ada" } }) satisfies string;
    t("gone", { defaultValue: "Hi {{name}}", name: "Ada" }) satisfies string;
    t("gone", "Default") satisfies string;
    t("title", { ns: "shop" }) satisfies string;
    t(["gone", "hi"], { name: "Ada" }) satisfies string;
    t("steps", { joinArrays: ", " }) satisfies string;
    t("menu", { returnObjects: true }) satisfies MessageTree;
    t<string[]>("steps", { returnObjects: true }).map((step) => step.length);
    t.rich(["gone", "hi"], { name: "Ada" }, {});
    createCatalogue({ ...options, syntax: i18next }).translator()(["hi"]);
    createCatalogue<Messages>({ ...options, syntax: i18next }).translator()(["hi"]);
    loadCatalogue("locales", { defaultLocale: "en", syntax: i18next }).translator()(["hi"]);
    ["hi"].map(loadCatalogue("locales", { defaultLocale: "en", syntax: i18next }).translator()) satisfies string[];
    ${[
      't("gone")',
      't("hi", {})',
      't("menu", { returnObjects: true }).trim()',
      'createCatalogue({ ...options, syntax: icu }).translator()(["hi"])',
      'createCatalogue(options).translator()(["hi"])',
    ]
      .map((call) => `// @ts-expect-error\n${call};`)
      .join("\n")}`;
  expect(typeCheck(projectWith({ "a.mts": source }), compiler)).toEqual(PASSES);
});
