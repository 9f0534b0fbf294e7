import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { folderWith, node, ROOT } from "./helpers";

export const COMPILERS = ["typescript-5.4", "typescript", "typescript-7"];

/** A project that has the built package as a dependency. */
export function projectWith(files) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    declaration: true,
    target: "es2022",
    module: "node16",
    lib: ["es2022", "dom"],
    types: [],
    noErrorTruncation: true,
  };
  const folder = folderWith({ "tsconfig.json": JSON.stringify({ compilerOptions }), ...files });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/format-with"), "junction");
  return folder;
}

export function typeCheck(folder, compiler = "typescript") {
  const { status, stdout, stderr } = node(
    [join(ROOT, "node_modules", compiler, "bin/tsc"), "-p", "."],
    { cwd: folder },
  );
  return { status, output: stdout + stderr };
}

export const PASSES = { status: 0, output: "" };

export const SAME = `type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`;
