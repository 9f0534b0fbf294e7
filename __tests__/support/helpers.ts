import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import manifest from "../../package.json";

export const ROOT = join(__dirname, "../..");
export const CLI = join(ROOT, "dist/cli.cjs");
export const braces = { delimiters: ["{", "}"] };

/** Asserts that `action` throws with this code, and returns the error. */
export function failure(code, action) {
  let error;
  try {
    action();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toMatchObject({ code });
  return error;
}

const folders = [];
afterAll(() => folders.forEach((path) => rmSync(path, { recursive: true, force: true })));

/** A temporary folder holding these files. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "format-with-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A project that holds a copy of the published files, beside links to their dependencies. */
export function installedIn(files) {
  const folder = folderWith(files);
  const modules = join(folder, "node_modules");
  for (const name of [...manifest.files, "package.json"]) {
    cpSync(join(ROOT, name), join(modules, "format-with", name), { recursive: true });
  }
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies })) {
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), join(modules, name), "junction");
  }
  return folder;
}

export function run(command, args, options = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd: ROOT,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
  return { status, stdout, stderr };
}

export const node = (args, options = {}) => run(process.execPath, args, options);

/** Runs the built command line in a folder that holds `files`. */
export const cli = (args, files = {}, input = undefined) =>
  node([CLI, ...args], { cwd: folderWith(files), input });

/** Real .NET's recorded answers, as `[question, text or null]`. */
export function dotnetSample() {
  const lines = readFileSync(join(__dirname, "../dotnet-sample.jsonl"), "utf8")
    .trimEnd()
    .split("\n");
  return lines.map((line) => {
    const [locale, timeZone, template, args, text] = JSON.parse(line);
    return [
      { locale, timeZone, template, args: args.map(([type, value]) => ({ type, value })) },
      text,
    ];
  });
}

/** Starts an example server on a free port, and gives its address. */
export async function startServer(script) {
  const server = spawn(process.execPath, [script], {
    cwd: ROOT,
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await once(server.stdout, "data");
  return { url: /http:\S+/.exec(line)[0], stop: () => server.kill() };
}
