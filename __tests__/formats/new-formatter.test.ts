// A formatter is a row and a function. This adds one to a copy of the source, and builds that.
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { evaluate, toFiles } from "../support/compiled";
import { folderWith, node, ROOT } from "../support/helpers";

const ROW = `
  percent: { feature: "intl", takes: "number", gives: "text", args: [["sign", "word"]], optional: 1, yields: true, heedsHandler: true, defers: true },`;
const FUNCTION = `
export const percent: BuiltInFor<"percent"> = ([style = "sign"]) => (value) =>
  Number(value) * 100 + (style === "sign" ? "%" : " percent");

export const intlFormatters: FormattersOf<"intl"> = {
  percent,`;

const cwd = folderWith(
  toFiles({ en: { share: "<n:percent(word)|upper>", shares: "<all:percent>" } }),
);

function rewrite(file, shape, text) {
  const path = join(cwd, "src/formats/formatters", file);
  writeFileSync(path, readFileSync(path, "utf8").replace(shape, text));
}

beforeAll(() => {
  for (const name of ["src", "tools/build", "package.json", "tsconfig.json"]) {
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
  }
  symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"), "junction");
  rewrite("table.ts", "const ROWS = {", `$&${ROW}`);
  rewrite("intl-numbers.ts", /export const intlFormatters.*/, FUNCTION);
  expect(node(["tools/build/run.mjs"], { cwd })).toMatchObject({ status: 0, stdout: "" });
});

const valueOf = (expression) =>
  evaluate(
    cwd,
    `import * as api from "./dist/index.mjs";
    import { complete } from "./dist/editor.mjs";
    const fields = { n: "number", at: "date" };
    const codes = (template) => api.checkTemplate(template, { fields }).map(({ code }) => code);
    const labels = (text) => complete(text, text.length, { fields }).items.map(({ label }) => label);
    console.log(JSON.stringify(${expression}));`,
  );

test("it renders a number, a numeral, a list and null", () => {
  const template = "<a:percent> <b:percent(word)> <c:percent> <d:percent|or(-)>";
  const data = '{ a: 0.5, b: "0.25", c: [1, 2], d: null }';
  expect(valueOf(`api.formatWith("${template}", ${data})`)).toBe("50% 25 percent 100%, 200% -");
});

test.each([
  ["<n:percent|upper>", []],
  ["<at:percent>", ["wrong-kind"]],
  ["<n:percent|plus(1)>", ["unknown-format"]],
  ["<n:percent(wrod)>", ["unknown-format"]],
  ["<n:percent(sign, word)>", ["unknown-format"]],
])("the check of %s gives %j", (template, codes) => {
  expect(valueOf(`codes("${template}")`)).toEqual(codes);
});

test("completion offers it for a number alone, and then its words", () => {
  expect(valueOf('["<n:perc", "<at:perc", "<n:percent("].map(labels)')).toEqual([
    ["percent"],
    [],
    ["sign", "word"],
  ]);
});

test("compile copies its function, and no other of its feature", () => {
  const command = "dist/cli.cjs compile locales --default-locale en --out out";
  expect(node(command.split(" "), { cwd }).status).toBe(0);
  const script = `import * as m from "./out/en.mjs";
    console.log(JSON.stringify([m.share({ n: 0.5 }), m.shares({ all: [1, 2] })]));`;
  expect(evaluate(cwd, script)).toEqual(["50 PERCENT", "100%, 200%"]);
  expect(readFileSync(join(cwd, "out/helpers.mjs"), "utf8")).not.toContain("BYTE_PREFIXES");
});
