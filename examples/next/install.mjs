// Installs this example's packages from its lock file, and then format-with as `npm pack` makes it.
// next-intl is among them only for the benchmark, which compares sizes. The German and Polish messages are model-written.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

const here = fileURLToPath(new URL(".", import.meta.url));
const source = process.argv[2] ?? fileURLToPath(new URL("../..", import.meta.url));
const npm = (command) =>
  execSync(`npm ${command} --ignore-scripts --no-audit --no-fund --loglevel error`, {
    cwd: here,
    encoding: "utf8",
  });

npm("ci");
const tarball = npm(`pack "${source}"`).trim().split("\n").at(-1);
npm(`install --no-save ./${tarball}`);
rmSync(new URL(tarball, import.meta.url));
