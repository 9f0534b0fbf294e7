// Runs every example in the README and docs/ against the built package.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import * as library from "../src";
import { PASSES, projectWith, typeCheck } from "./support/compiler";
import { CLI, installedIn, node, ROOT, run } from "./support/helpers";

const FILE = /^`([\w./[\]-]+)`:\n\n```\w+\n(.*?)^```/gms;
const env = { ...process.env, TZ: "UTC", NODE_ENV: undefined };

const pages = [
  "README.md",
  "CHANGELOG.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
].map((name) => [name, readFileSync(join(ROOT, name), "utf8")]);
const matches = (text, shape) => Array.from(text.matchAll(shape), (match) => match.slice(1));
const found = (shape) =>
  pages.flatMap(([name, text]) => matches(text, shape).map(([match]) => [name, match]));

/** A page that lists files runs in a project that holds them. */
function folderFor(text) {
  const files = matches(text, FILE);
  if (!files.length) return ROOT;
  const folder = installedIn(Object.fromEntries(files));
  for (const name of [".bin", "@types", "@electric-sql"]) {
    mkdirSync(join(folder, "node_modules", name));
  }
  symlinkSync(join(ROOT, "node_modules/typescript/bin/tsc"), join(folder, "node_modules/.bin/tsc"));
  symlinkSync(
    join(ROOT, "node_modules/eslint/bin/eslint.js"),
    join(folder, "node_modules/.bin/eslint"),
  );
  for (const name of [
    "react",
    "react-dom",
    "vite",
    "esbuild",
    "zod",
    "pino",
    "liquidjs",
    "handlebars",
    "typescript-eslint",
    "@types/node",
    "@electric-sql/pglite",
    ".bin/vite",
    ".bin/esbuild",
  ]) {
    symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name));
  }
  return folder;
}

function expectToRun(code, cwd = ROOT) {
  const imports = /from "format-with(\/core)?"/.test(code)
    ? ""
    : `import { ${Object.keys(library)} } from "format-with";`;
  const script = `import assert from "node:assert/strict";${imports}\n${code}`;
  expect(node(["--input-type=module", "-e", script], { cwd, env })).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
  });
}

function expectCode(code, cwd) {
  const checked = code
    .replace(/^(\S.*); \/\/ → (.*)$/gm, "assert.deepEqual($1, $2);")
    .replace(/^(\S.*); \/\/ throws (.*)$/gm, 'assert.throws(() => $1, { code: "$2" });');
  expect(checked).toContain("assert.");
  expect(checked).not.toMatch(/\/\/ (→|throws)/);
  expectToRun(checked, cwd);
}

function expectSession(text, cwd) {
  for (const exchange of text.split(/^\$ /m).slice(1)) {
    const [typed, output] = exchange.split(/\n(.*)/s, 2);
    const command = typed
      .replace("npx format-with", '"$0" "$1"')
      .replaceAll("npx ", "node_modules/.bin/");
    const { stdout } = run("sh", ["-c", `{ ${command}; } 2>&1`, process.execPath, CLI], {
      cwd,
      env,
    });
    expect(stdout).toBe(output);
  }
}

describe.each(pages)("%s", (_, text) => {
  const blocks = matches(text.replace(FILE, ""), /^```(js|console)\n(.*?)^```/gms);
  let folder;
  for (const [index, [language, content]] of blocks.entries()) {
    test(`${language} block ${index + 1}`, () => {
      folder ??= folderFor(text);
      (language === "js" ? expectCode : expectSession)(content, folder);
    });
  }
});

const TABLE = /^\| Template +\| Data +\| Result +\|\n.*\n((?:\|.*\n)+)/gm;

test.each(pages.filter(([, text]) => text.match(TABLE)))("%s: tables", (_, text) => {
  const rows = matches(text, TABLE)
    .flatMap(([table]) => table.trimEnd().split("\n"))
    .map((row) => matches(row, /`(.*?)`/g).map(([cell]) => cell.replaceAll("\\|", "|")));
  expectToRun(
    rows
      .map(
        ([template, data, result]) =>
          `assert.equal(formatWith(${JSON.stringify(template)}, ${data}), ${JSON.stringify(result)});`,
      )
      .join("\n"),
  );
});

test("the page for authors gives what it says, and passes the check", () => {
  const text = readFileSync(join(ROOT, "docs/authors.md"), "utf8");
  const rows = matches(text, /^\| Write +\| Get +\|\n.*\n((?:\|.*\n)+)/gm)
    .flatMap(([table]) => matches(table, /^\| `(.*)` +\| (.*?) +\|$/gm))
    .map(([template, result]) => [template.replaceAll("\\|", "|"), result]);
  const blocks = matches(text, /^Write:\n\n```text\n(.*?)```\n\nGet:\n\n```text\n(.*?)```/gms);
  const options = {
    delimiters: ["{{", "}}"],
    doubling: "opener",
    trimBlocks: true,
    templates: { footer: "Example Shop", button: "{{label}}: {{amount:C}}" },
    now: new Date("2026-03-11T12:00"),
  };
  const order = {
    customer: { name: "Ada Lovelace", nickname: "", country: "GB", vip: true },
    ...{
      total: 120.5,
      cents: 12050,
      code: "USD",
      tags: "sale, gift",
      postage: 4,
      points: 1250,
      discount: 0.2,
      parcels: 2,
      paid: false,
      delivery: "express",
    },
    due: "2026-03-14T18:20",
    wait: "PT1H30M",
    lines: [
      { name: "blue pen", qty: 2, price: 10.25 },
      { name: "desk lamp", qty: 1, price: 100 },
    ],
  };
  const examples = [...rows, ...blocks];
  expect(examples.length).toBeGreaterThan(40);
  expect(
    examples.map(([template]) => [template, library.formatWith(template, order, options)]),
  ).toEqual(examples);
  const kinds = {
    text: "customer.name customer.country delivery tags lines[].name",
    currency: "code",
    number: "total postage discount lines[].price",
    integer: "cents points parcels lines[].qty",
    boolean: "customer.vip paid",
    date: "due",
    duration: "wait",
  };
  const described = Object.entries(kinds).flatMap(([kind, paths]) =>
    paths.split(" ").map((path) => [path, { kind }]),
  );
  const nickname = ["customer.nickname", { kind: "text", optional: true }];
  for (const fields of [undefined, Object.fromEntries([...described, nickname])]) {
    const check = ([template]) => library.checkTemplate(template, { ...options, fields });
    expect(examples.flatMap(check)).toEqual([]);
  }
});

const TYPESCRIPT = /^```ts\n(.*?)^```/gms;
const modulesOf = (text) => matches(text, FILE).filter(([name]) => name.endsWith(".mts"));
/** Such a page may add to `Register`, which would hold for the other pages too. */
const isProject = (text) => modulesOf(text).length && text.includes("`tsconfig.json`:");

test("the TypeScript examples compile as they say", () => {
  const texts = pages.map(([, text]) => text).filter((text) => !isProject(text));
  const named = texts.flatMap(modulesOf);
  const files = texts
    .flatMap((text) => matches(text, TYPESCRIPT))
    .map(([code], index) => [
      named.find(([, content]) => content === code)?.[0] ?? `${index}.mts`,
      code,
    ]);
  expect(typeCheck(projectWith(Object.fromEntries(files)))).toEqual(PASSES);
});

test.each(pages.filter(([, text]) => modulesOf(text).length))(
  "%s: its TypeScript files compile with no others",
  (_, text) => {
    const folder = isProject(text)
      ? folderFor(text)
      : projectWith(Object.fromEntries(modulesOf(text)));
    const unnamed = isProject(text) ? matches(text.replace(FILE, ""), TYPESCRIPT) : [];
    for (const [index, [code]] of unnamed.entries()) {
      writeFileSync(join(folder, `${index}.mts`), code);
    }
    expect(typeCheck(folder)).toEqual(PASSES);
  },
);

test.each([
  ["src/errors.ts", /^ {2}\| "([a-z-]+)"/gm, "docs/errors.md"],
  ["src/check/problem.ts", /^ {2}"?([a-z-]+)"?: "(?:error|warning)",/gm, "docs/checks.md"],
])("every code of %s is in the manual", (source, shape, page) => {
  const codes = matches(readFileSync(join(ROOT, source), "utf8"), shape).flat();
  const text = readFileSync(join(ROOT, page), "utf8");
  expect(codes.length).toBeGreaterThan(10);
  expect(codes.filter((code) => !text.includes(`\`${code}\``))).toEqual([]);
});

test("the Next.js guide has the files of the example, which the browser test builds", () => {
  const listed = matches(readFileSync(join(ROOT, "docs/guide-next.md"), "utf8"), FILE).filter(
    ([name]) => name !== "package.json",
  );
  expect(listed).toHaveLength(8);
  for (const [name, code] of listed) {
    expect(code).toBe(readFileSync(join(ROOT, "examples/next", name), "utf8"));
  }
});

test("every local link leads somewhere", () => {
  const broken = found(/\]\((?!https?:)([^) ]+)\)/g).filter(([name, link]) => {
    const [file, anchor] = link.split("#");
    const path = file ? join(ROOT, dirname(name), file) : join(ROOT, name);
    return (
      !existsSync(path) ||
      (anchor &&
        !new RegExp(`^#+ ${anchor.replaceAll("-", " ")}$`, "im").test(readFileSync(path, "utf8")))
    );
  });
  expect(broken).toEqual([]);
});
