// Projects that have the packed package, and their builds.
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import manifest from "../../package.json";
import { folderWith, node, ROOT, run } from "./helpers";

let tarball;

/** `linked` are other packages of ours that it needs. */
export function packedIn(files, linked = []) {
  if (!tarball) {
    const cwd = folderWith({});
    tarball = join(
      cwd,
      run("npm", ["pack", ROOT, "--ignore-scripts"], { cwd }).stdout.trim().split("\n").at(-1),
    );
  }
  const folder = folderWith({ "package.json": '{ "type": "module" }', ...files });
  const own = join(folder, "node_modules/format-with");
  mkdirSync(own, { recursive: true });
  expect(run("tar", ["-xzf", tarball, "-C", own, "--strip-components=1"]).status).toBe(0);
  for (const name of [
    ...Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }),
    ...linked,
  ]) {
    mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name), "junction");
  }
  return folder;
}

export function bundle(cwd, bundler, options = {}, entry = "src/main.js") {
  return node([join(__dirname, "bundle.mjs"), bundler, entry, JSON.stringify(options)], { cwd });
}

/** Builds it, runs it, and gives the bundle and what it printed. */
export function bundleAndRun(cwd, ...given) {
  expect(bundle(cwd, ...given)).toEqual({ status: 0, stdout: "", stderr: "" });
  const { stdout, stderr } = node(
    ["--enable-source-maps", "--disallow-code-generation-from-strings", "out/main.mjs"],
    { cwd },
  );
  expect(stderr).toBe("");
  return { text: readFileSync(join(cwd, "out/main.mjs"), "utf8"), printed: JSON.parse(stdout) };
}

/** Only the parser has this. */
export const ENGINE = /unclosed-placeholder/;
