// Holds today's build to every release. Arguments narrow the run to some versions or some parts:
//   npm run compat -- 0.2.1 cases
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ACCEPTED } from "./accepted.mjs";
import { compareBuilds, generateCases } from "./compare.mjs";
import { show } from "./outcome.mjs";
import { PLANTED } from "./planted.mjs";
import { comparePublicTypes } from "./public-types.mjs";
import { runReleaseTests } from "./release-tests.mjs";
import { buildRelease, isBefore, loadBuild, RELEASES, ROOT } from "./releases.mjs";

const USUAL_SEED = 2026;
const MOST_SHOWN = 15;

// A host's own zone must not decide what is compared, and one with summer time shows more than UTC.
process.env.TZ = "America/New_York";
const seed = Number(process.env.FUZZ_SEED ?? USUAL_SEED);
const today = loadBuild(ROOT);
let cases;

const PARTS = {
  types: (_, released) => comparePublicTypes(released, today),
  cases: (release, released) =>
    compareBuilds((cases ??= generateCases(seed)), release, released, today),
  tests: runReleaseTests,
};

const words = process.argv.slice(2);
const versions = RELEASES.map(({ version }) => version);
const known = [...versions, ...Object.keys(PARTS)];
if (!words.every((word) => known.includes(word))) {
  console.error(`Give any of ${known.join(", ")}`);
  process.exit(2);
}
const chosen = (names) =>
  names.some((name) => words.includes(name)) ? names.filter((name) => words.includes(name)) : names;

function fail(message) {
  console.log(message);
  process.exitCode = 1;
}

/** The entry of the list that allows a difference. A change excuses only the releases before it. */
function excuseFor(difference, { version }) {
  return ACCEPTED.find((entry) => isBefore(version, entry.version) && entry.covers(difference));
}

function describe({ case: each, what = "", before, after }) {
  const cut = (text) => (text.length > 900 ? `${text.slice(0, 900)}…` : text);
  return `  ${cut(show(each))}\n    ${what}\n    was ${cut(before)}\n    is  ${cut(after)}`;
}

const used = new Set();
for (const release of RELEASES.filter(({ version }) => chosen(versions).includes(version))) {
  const released = loadBuild(buildRelease(release));
  for (const part of chosen(Object.keys(PARTS))) {
    const { count, differences } = await PARTS[part](release, released);
    const excuses = differences.map((difference) => excuseFor(difference, release));
    const breaks = differences.filter((_, index) => !excuses[index]);
    for (const excuse of excuses) used.add(excuse);
    console.log(
      `${release.version} ${part}: ${count.toLocaleString("en-US")} held, ${differences.length - breaks.length} listed differences, ${breaks.length} breaks`,
    );
    if (!count) fail("  Nothing was compared");
    if (breaks.length) fail(breaks.slice(0, MOST_SHOWN).map(describe).join("\n"));
  }
}

for (const [name, [kind, spoil]] of cases ? Object.entries(PLANTED) : []) {
  const [newest] = RELEASES;
  const some = cases.filter((each) => each.kind === kind).filter((_, index) => index % 10 === 0);
  const { differences } = await compareBuilds(some, newest, today, spoil(today));
  if (differences.some((each) => !excuseFor(each, newest))) {
    console.log(`Caught when planted: ${name}`);
  } else fail(`Missed when planted: ${name}`);
}

const sections = readFileSync(join(ROOT, "CHANGELOG.md"), "utf8").split(/^## /m);
for (const entry of ACCEPTED) {
  const section = sections.find((text) => text.startsWith(`${entry.version}\n`)) ?? "";
  if (!section.replace(/\s+/g, " ").includes(entry.changelog)) {
    fail(`The changelog of ${entry.version} must say: ${entry.changelog}`);
  }
  if (!words.length && seed === USUAL_SEED && !used.has(entry)) {
    fail(`No difference needs this entry, so add a case or drop it: ${entry.changelog}`);
  }
}
