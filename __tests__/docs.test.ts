// Runs every example in the README and docs/ against the built package.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as library from "../src";
import { PASSES, projectWith, typeCheck } from "./support/compiler";
import { node, ROOT, run } from "./support/helpers";

const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
].map((name) => [name, readFileSync(join(ROOT, name), "utf8")]);
const found = (shape) =>
  pages.flatMap(([name, text]) => Array.from(text.matchAll(shape), (match) => [name, match[1]]));
const blocks = (language) => found(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"));

function expectToRun(code) {
  const imports = /from "format-with(\/core)?"/.test(code)
    ? ""
    : `import { ${Object.keys(library)} } from "format-with";`;
  const script = `import assert from "node:assert/strict";${imports}\n${code}`;
  expect(
    node(["--input-type=module", "-e", script], { env: { ...process.env, TZ: "UTC" } }),
  ).toEqual({ status: 0, stdout: "", stderr: "" });
}

test.each(blocks("js"))("%s: code block %#", (_, code) => {
  const checked = code
    .replace(/^(\S.*); \/\/ → (.*)$/gm, "assert.deepEqual($1, $2);")
    .replace(/^(\S.*); \/\/ throws (.*)$/gm, 'assert.throws(() => $1, { code: "$2" });');
  expect(checked).toContain("assert.");
  expect(checked).not.toMatch(/\/\/ (→|throws)/);
  expectToRun(checked);
});

test.each(found(/^\| Template +\| Data +\| Result +\|\n.*\n((?:\|.*\n)+)/gm))(
  "%s: table %#",
  (_, table) => {
    const rows = table
      .trimEnd()
      .split("\n")
      .map((row) =>
        Array.from(row.matchAll(/`(.*?)`/g), ([, cell]) => cell.replaceAll("\\|", "|")),
      );
    expectToRun(
      rows
        .map(
          ([template, data, text]) =>
            `assert.equal(formatWith(${JSON.stringify(template)}, ${data}), ${JSON.stringify(text)});`,
        )
        .join("\n"),
    );
  },
);

const sessions = blocks("console").flatMap(([name, text]) =>
  text
    .split(/^\$ /m)
    .slice(1)
    .map((session) => [name, ...session.split(/\n(.*)/s, 2)]),
);

test.each(sessions)("%s: %s", (_, command, output) => {
  expect(
    run("sh", [
      "-c",
      `{ ${command.replace("npx format-with", '"$0" dist/cli.cjs')}; } 2>&1`,
      process.execPath,
    ]).stdout,
  ).toBe(output);
});

test("the TypeScript examples compile as they say", () => {
  expect(
    typeCheck(
      projectWith(
        Object.fromEntries(blocks("ts").map(([, code], index) => [`${index}.mts`, code])),
      ),
    ),
  ).toEqual(PASSES);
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
