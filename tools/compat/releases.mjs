// The releases, each built from git history with its own lock file.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Newest first. Each is the last commit that went out under its version. */
export const RELEASES = [
  { version: "0.2.8", commit: "87b8737" },
  { version: "0.2.7", commit: "9ca857a" },
  { version: "0.2.6", commit: "1ecaad7" },
  { version: "0.2.5", commit: "ec8c4b1" },
  { version: "0.2.4", commit: "55831b6" },
  { version: "0.2.3", commit: "3888e9c" },
  { version: "0.2.2", commit: "a059fc6" },
  { version: "0.2.1", commit: "9dd1d20" },
  { version: "0.2.0", commit: "7ecb0a4" },
  { version: "0.1.0", commit: "ae0b86f" },
];

export const [NEWEST] = RELEASES;

export const isBefore = (one, other) => one.localeCompare(other, "en", { numeric: true }) < 0;

/** Writes a release's files into the folder: those under `paths`, or all. */
export function checkOut({ version, commit }, folder, paths = []) {
  const options = { cwd: ROOT, maxBuffer: 2 ** 28 };
  const archive = spawnSync("git", ["archive", commit, ...paths], options);
  if (archive.status !== 0) {
    throw new Error(
      `Release ${version} (${commit}) is not in this clone; run git fetch --unshallow\n${archive.stderr}`,
    );
  }
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-x", "-C", folder], { input: archive.stdout });
}

/** The folder of a release's build, which is made once and kept. */
export function buildRelease(release) {
  const folder = join(ROOT, ".releases", release.commit);
  if (existsSync(folder)) return folder;
  console.error(`Building ${release.version}`);
  // A build that is cut short must not pass for a whole one.
  const draft = `${folder}.partial`;
  checkOut(release, draft);
  for (const command of ["ci --ignore-scripts --no-audit", "run build"]) {
    execFileSync("npm", command.split(" "), { cwd: draft, stdio: "pipe" });
  }
  renameSync(draft, folder);
  return folder;
}

/** A built package's entry points. Those that it does not have are undefined. */
export function loadBuild(folder) {
  const require = createRequire(join(folder, "package.json"));
  const { exports, bin } = require("./package.json");
  const entry = (name) => exports[name] && require(exports[name].require.default);
  return {
    folder,
    main: entry("."),
    core: entry("./core"),
    node: entry("./node"),
    syntaxes: entry("./syntaxes"),
    cli: join(folder, bin["format-with"]),
  };
}
