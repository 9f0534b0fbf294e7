// A release's typed programs, compiled against today's declarations: its type cases under each
// compiler that is supported, and the TypeScript examples of its manual.
import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "../compiled-catalogue.mjs";
import { remembered } from "./answers.mjs";
import { checkOut, ROOT } from "./releases.mjs";

const TYPE_CASES = "__tests__/fixtures/type-cases.mts";
const COMPILERS = ["typescript-5.4", "typescript", "typescript-7"];
const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  declaration: true,
  target: "es2022",
  module: "node16",
  lib: ["es2022", "dom"],
  types: [],
};

/** A `ts` block, after the line that names its file where it has one. */
const EXAMPLE = /(?:^`([\w./-]+\.mts)`:\n\n)?^```ts\n(.*?)^```/gms;

function examplesIn(folder) {
  const pages = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".md"));
  const blocks = pages
    .sort()
    .flatMap((page) => [...readFileSync(join(folder, page), "utf8").matchAll(EXAMPLE)]);
  return Object.fromEntries(blocks.map(([, name, code], index) => [name ?? `${index}.mts`, code]));
}

/** The examples have a project to themselves, since what they register holds for all its files. */
function programsOf(release) {
  const folder = scratchFolder();
  checkOut(release, folder, [TYPE_CASES, "README.md", "docs"]);
  const cases = readFileSync(join(folder, TYPE_CASES), "utf8");
  return [
    ...COMPILERS.map((compiler) => ({ compiler, files: { "esm.mts": cases, "cjs.cts": cases } })),
    { compiler: "typescript", files: examplesIn(folder) },
  ];
}

/** What the compiler objects to, if anything. A program that releases share is compiled once. */
const objectionsTo = remembered((programAsJson) => {
  const { compiler, files } = JSON.parse(programAsJson);
  const cwd = scratchFolder();
  const tsconfig = JSON.stringify({ compilerOptions: COMPILER_OPTIONS });
  for (const [name, text] of Object.entries({ ...files, "tsconfig.json": tsconfig })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/format-with"), "junction");
  const tsc = join(ROOT, "node_modules", compiler, "bin/tsc");
  return new Promise((resolve) =>
    execFile(process.execPath, [tsc, "-p", "."], { cwd }, (error, stdout) =>
      resolve(error ? stdout || error.message : ""),
    ),
  );
});

/** How many files were compiled, and a difference for each program that no longer compiles. */
export async function compileReleasePrograms(release) {
  const programs = programsOf(release);
  const objections = await Promise.all(programs.map((each) => objectionsTo(JSON.stringify(each))));
  return {
    count: programs.flatMap(({ files }) => Object.keys(files)).length,
    differences: programs.flatMap(({ compiler }, index) =>
      objections[index]
        ? { case: { kind: "program", compiler }, before: "compiles", after: objections[index] }
        : [],
    ),
  };
}
