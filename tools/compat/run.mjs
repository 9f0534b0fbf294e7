// Holds today's build to every release: the newest by its build, and the others by their records.
// `--all` builds and asks each, and renews the records. Other arguments narrow the run to some
// versions or some parts:
//   npm run compat -- --all 0.2.1 cases
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ACCEPTED } from "./accepted.mjs";
import { liveAnswers } from "./answers.mjs";
import { compareAnswers } from "./compare.mjs";
import { liveHistory, newestAlone, recordedHistory, USUAL_SEED } from "./history.mjs";
import { show } from "./outcome.mjs";
import { PLANTED } from "./planted.mjs";
import { compileReleasePrograms } from "./programs.mjs";
import { comparePublicTypes } from "./public-types.mjs";
import { runReleaseTests } from "./release-tests.mjs";
import { isBefore, loadBuild, NEWEST, ROOT } from "./releases.mjs";

const MOST_SHOWN = 15;

// A host's own zone must not decide what is compared, and one with summer time shows more than UTC.
process.env.TZ = "America/New_York";
const seed = Number(process.env.FUZZ_SEED ?? USUAL_SEED);
const asksAll = process.argv.includes("--all");
const words = process.argv.slice(2).filter((word) => word !== "--all");

function chooseHistory() {
  if (asksAll) return liveHistory(seed);
  return seed === USUAL_SEED ? recordedHistory() : newestAlone(seed);
}

const history = chooseHistory();
const todaysBuild = loadBuild(ROOT);
const today = liveAnswers(todaysBuild);

/** Each gives a count and the differences, or nothing where it is not for this release. */
const PARTS = {
  types: (release) => comparePublicTypes(history.answersOf(release).facts(), today.facts()),
  cases: (release) => compareAnswers(history.casesOf(release), history.answersOf(release), today),
  programs: compileReleasePrograms,
  tests: (release) => history.isLive(release) && runReleaseTests(release),
};

const versions = history.releases.map(({ version }) => version);
const known = [...versions, ...Object.keys(PARTS)];
if (!words.every((word) => known.includes(word))) {
  console.error(`Give any of --all, ${known.join(", ")}`);
  process.exit(2);
}
const chosen = (names) =>
  names.some((name) => words.includes(name)) ? names.filter((name) => words.includes(name)) : names;
const parts = chosen(Object.keys(PARTS));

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
let hasCompared = false;

async function holdTo(release, part) {
  const result = await PARTS[part](release);
  if (!result) return;
  hasCompared = true;
  const { count, differences } = result;
  const excuses = differences.map((difference) => excuseFor(difference, release));
  const breaks = differences.filter((_, index) => !excuses[index]);
  for (const excuse of excuses) used.add(excuse);
  console.log(
    `${release.version} ${part}: ${count.toLocaleString("en-US")} held, ${differences.length - breaks.length} listed differences, ${breaks.length} breaks`,
  );
  if (!count) fail("  Nothing was compared");
  if (breaks.length) fail(breaks.slice(0, MOST_SHOWN).map(describe).join("\n"));
}

async function catchPlanted(name, [kind, spoil]) {
  const ofKind = history.casesOf(NEWEST).filter((each) => each.kind === kind);
  const some = ofKind.filter((_, index) => index % 10 === 0);
  const { differences } = await compareAnswers(some, today, liveAnswers(spoil(todaysBuild)));
  if (differences.some((each) => !excuseFor(each, NEWEST))) {
    console.log(`Caught when planted: ${name}`);
  } else fail(`Missed when planted: ${name}`);
}

function checkAcceptedList() {
  const sections = readFileSync(join(ROOT, "CHANGELOG.md"), "utf8").split(/^## /m);
  // Some entries are for an older release's own tests, which only the whole run has.
  const hasSeenAll = asksAll && !words.length && seed === USUAL_SEED;
  for (const entry of ACCEPTED) {
    const section = sections.find((text) => text.startsWith(`${entry.version}\n`)) ?? "";
    if (!section.replace(/\s+/g, " ").includes(entry.changelog)) {
      fail(`The changelog of ${entry.version} must say: ${entry.changelog}`);
    }
    if (hasSeenAll && !used.has(entry)) {
      fail(`No difference needs this entry, so add a case or drop it: ${entry.changelog}`);
    }
  }
}

for (const release of history.releases) {
  if (!chosen(versions).includes(release.version)) continue;
  for (const part of parts) await holdTo(release, part);
  if (parts.includes("cases") && (await history.record?.(release))) {
    console.log(`${release.version} has a new record in tools/compat/records; commit it`);
  }
}
if (!hasCompared) fail("Nothing was compared. An older release's tests run only with --all");
if (parts.includes("cases")) {
  for (const [name, planted] of Object.entries(PLANTED)) await catchPlanted(name, planted);
}
checkAcceptedList();
