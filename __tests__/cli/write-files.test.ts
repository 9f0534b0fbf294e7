// What the commands write: whole files or none, and only over their own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { CLI, folderWith, node, run } from "../support/helpers";

const FOLDER = ["locales", "--default-locale", "en"];
const COMPILE = [CLI, "compile", ...FOLDER, "--out", "out"];
const LOCALES = { "locales/en.json": '{"a": "English"}', "locales/de.json": '{"a": "Deutsch"}' };

const read = (cwd, path) => readFileSync(join(cwd, path), "utf8");
const types = (cwd, out) => node([CLI, "types", ...FOLDER, "--out", out], { cwd });

test.each(["locales/en.json", "app.ts", "link.d.ts"])("types leaves the user's %s alone", (out) => {
  const cwd = folderWith({ ...LOCALES, "app.ts": "export {};" });
  symlinkSync("locales/en.json", join(cwd, "link.d.ts"));
  const before = read(cwd, out);
  expect(types(cwd, out)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("nothing was written"),
  });
  expect(read(cwd, out)).toBe(before);
});

test.each([
  ["empty", () => ""],
  ["cut short", (text) => text.slice(0, 10)],
  [
    "under a licence, with Windows line ends",
    (text) => `\ufeff/* MIT */\n${text}`.replaceAll("\n", "\r\n"),
  ],
])("a generated file that is %s is written again", (_, spoil) => {
  const cwd = folderWith(LOCALES);
  const generate = () => [types(cwd, "m.d.ts").status, node(COMPILE, { cwd }).status];
  generate();
  const paths = ["m.d.ts", "out/de.mjs"];
  const texts = paths.map((path) => read(cwd, path));
  paths.forEach((path, index) => writeFileSync(join(cwd, path), spoil(texts[index])));
  expect([generate(), paths.map((path) => read(cwd, path))]).toEqual([[0, 0], texts]);
});

test("types writes through a link, keeps permissions, and writes to a device", () => {
  const cwd = folderWith({ ...LOCALES, "real.d.ts": "" });
  chmodSync(join(cwd, "real.d.ts"), 0o640);
  symlinkSync("real.d.ts", join(cwd, "link.d.ts"));
  expect([types(cwd, "link.d.ts").status, types(cwd, "/dev/null").status]).toEqual([0, 0]);
  expect(read(cwd, "real.d.ts")).toContain("English");
  expect(lstatSync(join(cwd, "real.d.ts")).mode & 0o777).toBe(0o640);
  expect(lstatSync(join(cwd, "link.d.ts")).isSymbolicLink()).toBe(true);
});

test("a write that fails changes no file, and leaves none behind", () => {
  const cwd = folderWith(LOCALES);
  node(COMPILE, { cwd });
  const contents = () =>
    readdirSync(join(cwd, "out")).map((name) => [name, read(cwd, `out/${name}`)]);
  const before = contents();
  writeFileSync(join(cwd, "locales/en.json"), JSON.stringify({ a: "new", b: "x".repeat(2e5) }));
  // The shell limits each file's size, as a full disk would.
  const limited = [
    "-c",
    'trap "" XFSZ; ulimit -f 200; exec "$@"',
    "sh",
    process.execPath,
    ...COMPILE,
  ];
  expect(run("sh", limited, { cwd }).status).toBe(1);
  expect(contents()).toEqual(before);
});

test("the draft of a run that was killed is cleared away, and the user's empty module stays", () => {
  const cwd = folderWith({
    ...LOCALES,
    "out/.de.mjs.format-with-99999999.tmp": "",
    "out/mine.mjs": "",
  });
  expect(node(COMPILE, { cwd }).status).toBe(0);
  expect(readdirSync(join(cwd, "out")).filter((name) => /tmp|mine/.test(name))).toEqual([
    "mine.mjs",
  ]);
});

/** `steps` gets a function that saves a file, and waits for the watcher to say something. */
async function watching(files, flags, steps) {
  const cwd = folderWith(files);
  const watcher = spawn(process.execPath, [...COMPILE, "--watch", ...flags], { cwd });
  const until = async (shape) => {
    for (let said = ""; !shape.test(said);) said += await once(watcher.stderr, "data");
  };
  try {
    await until(/changed/);
    await steps((path, text, shape) => (writeFileSync(join(cwd, path), text), until(shape)), cwd);
  } finally {
    watcher.kill();
  }
}

test("--watch keeps a locale whose file is emptied, and is not held by one that was always empty", () =>
  watching({ ...LOCALES, "locales/fr.json": "" }, [], async (save, cwd) => {
    await save("locales/de.json", "", /de\.json is empty\. Nothing was written/);
    expect(read(cwd, "out/de.mjs")).toContain("Deutsch");
    await save("locales/de.json", "{}", /1 file changed/);
    expect(read(cwd, "out/de.mjs")).toContain("English");
  }));

test.each([
  ["f.cjs", (name) => `module.exports = { ${name}: String };`],
  ["f.mjs", (name) => `export const ${name} = String;`],
])("--watch outlives a bad %s, and reads it again", (file, exporting) => {
  const files = { "locales/en.json": '{"a": "<x:one>"}', [file]: exporting("one") };
  return watching(files, ["--formatters", file], async (save, cwd) => {
    await save(file, "", /is empty/);
    await save(file, exporting("list"), /no block keyword/);
    await save(file, exporting("two"), /Unknown format "one"[^]*Nothing was written/);
    await save("locales/en.json", '{"a": "<x:two>"}', /changed/);
    expect(read(cwd, "out/en.mjs")).toContain('"two"');
  });
});

test("--watch outlives a formatters file that lacks a name given with --formatter", () => {
  const files = { ...LOCALES, "f.mjs": "export const one = String;" };
  return watching(files, ["--formatters", "f.mjs", "--formatter", "one"], async (save, cwd) => {
    await save("f.mjs", "", /need the code of "one"/);
    await save("f.mjs", files["f.mjs"], /0 files changed/);
    expect(read(cwd, "out/de.mjs")).toContain("Deutsch");
  });
});

test("a chain of 5,000 includes gets its types, and an error from compile", () => {
  const chain = Array.from({ length: 5000 }, (_, link) => [
    `k${link}`,
    link ? `<v${link}><@k${link - 1}>` : "end",
  ]);
  const cwd = folderWith({ "locales/en.json": JSON.stringify(Object.fromEntries(chain)) });
  expect(types(cwd, "m.d.ts").status).toBe(0);
  expect(read(cwd, "m.d.ts")).toContain('"k3": "<v3> <v2> <v1>"');
  expect(node(COMPILE, { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("a chain of 33 includes"),
  });
});

test("an emptied file of originals replaces no output", () => {
  const cwd = folderWith(LOCALES);
  const generate = () => [types(cwd, "m.d.ts").status, node(COMPILE, { cwd }).status];
  expect(generate()).toEqual([0, 0]);
  writeFileSync(join(cwd, "locales/en.json"), "");
  expect(generate()).toEqual([1, 1]);
  for (const path of ["m.d.ts", "out/en.mjs"]) expect(read(cwd, path)).toContain("English");
});

test("--watch recovers once a file that the formatters import is mended", () => {
  const files = { ...LOCALES, "f.mjs": 'export * from "./g.mjs";', "g.mjs": "" };
  return watching(files, ["--formatters", "f.mjs"], async (save, cwd) => {
    writeFileSync(join(cwd, "g.mjs"), "export {");
    await save("locales/de.json", '{"a": "Eins"}', /Cannot be imported/);
    writeFileSync(join(cwd, "g.mjs"), "");
    await save("locales/de.json", '{"a": "Zwei"}', /changed/);
    expect(read(cwd, "out/de.mjs")).toContain("Zwei");
  });
});

test("output to a file that cannot grow is an error", () => {
  const cwd = folderWith({ "t.txt": "x".repeat(20_000) });
  const script = 'ulimit -f 4; "$0" "$1" render --file t.txt > out.txt';
  expect(run("sh", ["-c", script, process.execPath, CLI], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("The output is cut short"),
  });
});

test.each(["SIGINT", "SIGTERM"])("%s while a file is written leaves no draft", (signal) => {
  const cwd = folderWith({
    "rows.csv": `n\n${Array.from({ length: 20_000 }, (_, n) => n).join("\n")}\n`,
    // The signal comes between a draft and its renaming.
    "interrupt.cjs": `
      const fs = require("node:fs"), { renameSync } = fs;
      fs.renameSync = (from, to) => (to.endsWith("/3.txt") && process.kill(process.pid, "${signal}"), renameSync(from, to));`,
  });
  const args = [CLI, "render", "<n>", "--each", "rows.csv", "--out", "out/<n>.txt"];
  expect(node(["-r", "./interrupt.cjs", ...args], { cwd }).status).toBeNull();
  const names = readdirSync(join(cwd, "out"));
  expect(names.filter((name) => !/^\d+\.txt$/.test(name))).toEqual([]);
  expect(names).toContain("3.txt");
  expect(names).not.toContain("19999.txt");
});
