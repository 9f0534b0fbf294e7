// A release's own tests, manual examples and typed programs, run on today's build.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { scratchFolder } from "../compiled-catalogue.mjs";
import { checkOut, RELEASES, ROOT } from "./releases.mjs";

/** The release's tree, with today's build behind each entry point. */
function layOut(release, folder) {
  checkOut(release, folder);
  const read = (root) => JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  for (const path of Object.keys(read(folder).exports).filter((each) => !/json$/.test(each))) {
    const target = read(ROOT).exports[path].require.default;
    writeFileSync(
      join(folder, `src/${path.slice(2) || "index"}.ts`),
      `export * from ".${target}";\n`,
    );
  }
  for (const name of ["dist", "package.json"]) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  const own = 'const own = require("./jest.config.js");';
  const untouched = '[...own.transformIgnorePatterns, "<rootDir>/dist/"]';
  writeFileSync(
    join(folder, "compat.config.js"),
    `${own}\nmodule.exports = { ...own, transformIgnorePatterns: ${untouched} };\n`,
  );
}

/** Tests that take their cases from other files, which may differ between releases. */
const READS_CASES = /readFileSync|dotnetSample|tools\/|examples\/|\.mjs"/;

/** Tests that start the command line, a compiler or a bundler, and so run on the build as they are. */
const USES_BUILD = /support\/compile[dr]"|\b(cli|CLI|installedIn|node)\b.* from "[./]+support\//;

/** Tests that build their own release's source, and so say nothing of today's build. */
const BUILDS_ITSELF = /"tools\/build\/run\.mjs"/;

function testFilesIn(root) {
  return readdirSync(join(root, "__tests__"), { recursive: true })
    .map((name) => `__tests__/${name.replaceAll("\\", "/")}`)
    .filter((name) => name.endsWith(".test.ts"));
}

/** Whether today's suite has all of this file, under any name, and runs it on the build. */
function isInTodaysSuite(text) {
  const hasIt = (file) => readFileSync(join(ROOT, file), "utf8").startsWith(text);
  return USES_BUILD.test(text) && testFilesIn(ROOT).some(hasIt);
}

/** Whether what tests read is as the release had it. The manual changes with every release. */
function hasSameInputs({ commit }) {
  const inputs = ["__tests__/fixtures", "__tests__/support", "examples"];
  const args = ["diff", "--quiet", "--diff-filter=MD", commit, "--", ...inputs];
  return spawnSync("git", args, { cwd: ROOT }).status === 0;
}

/** The test files that a later release or today's suite has too, to the letter, and that so run anyway; and those that are not about the build. */
function needNoRun(release, files, folder) {
  const later = RELEASES.slice(0, RELEASES.indexOf(release));
  const isUnchanged = hasSameInputs(release);
  return files.filter((file) => {
    const text = readFileSync(join(folder, file), "utf8");
    const textAt = ({ commit }) =>
      spawnSync("git", ["show", `${commit}:${file}`], { cwd: ROOT, encoding: "utf8" }).stdout;
    if (BUILDS_ITSELF.test(text)) return true;
    if (isUnchanged && !text.includes("README.md") && isInTodaysSuite(text)) return true;
    return !READS_CASES.test(text) && later.some((each) => textAt(each) === text);
  });
}

/** How many tests ran, and a difference for each that failed. */
export function runReleaseTests(release) {
  const folder = join(scratchFolder(), "format-with");
  mkdirSync(folder);
  layOut(release, folder);
  for (const file of needNoRun(release, testFilesIn(folder), folder)) rmSync(join(folder, file));
  const flags = "--config compat.config.js --json --outputFile results.json --maxWorkers 100%";
  spawnSync(process.execPath, ["node_modules/jest/bin/jest.js", ...flags.split(" ")], {
    cwd: folder,
    stdio: "ignore",
  });
  const { numTotalTests, testResults } = JSON.parse(readFileSync(join(folder, "results.json")));
  const failure = (file, title, messages) => ({
    case: { kind: "test", file: file.replace(/.*__tests__./, ""), title },
    before: "passes",
    after: stripVTControlCharacters(messages.join("\n")).replace(/^ +at .*\n?/gm, ""),
  });
  const differences = testResults.flatMap(({ name, status, message, assertionResults }) => {
    const failed = assertionResults.filter((each) => each.status === "failed");
    if (status === "failed" && !failed.length) return failure(name, "the whole file", [message]);
    return failed.map((each) => failure(name, each.fullName, each.failureMessages));
  });
  return { count: numTotalTests, differences };
}
