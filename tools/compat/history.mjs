// Where a run gets each release's answers: from its build, or from its record.
import { liveAnswers, remembered } from "./answers.mjs";
import { casesFor, generateCases } from "./compare.mjs";
import { readRecord, recordedAnswers, requireFresh, writeRecord } from "./records.mjs";
import { buildRelease, loadBuild, NEWEST, RELEASES } from "./releases.mjs";

/** The seed of the cases that the records answer. */
export const USUAL_SEED = 2026;

const buildOf = remembered((release) => loadBuild(buildRelease(release)));
const liveAnswersOf = remembered((release) => liveAnswers(buildOf(release)));
const nextAfter = (release) => RELEASES[RELEASES.indexOf(release) - 1];

/** Each release is built and asked. `record` then keeps its answers for the usual runs. */
export function liveHistory(seed) {
  const texts = {};
  function textsOf(version, writeAll) {
    texts[version] = writeAll(buildOf(RELEASES.find((each) => each.version === version)));
    return texts[version];
  }
  const allCases = remembered(() => generateCases(seed, textsOf));
  const casesOf = (release) => casesFor(release, allCases());
  async function record(release) {
    if (seed !== USUAL_SEED || release === NEWEST) return false;
    const [own, newer] = [release, nextAfter(release)].map(liveAnswersOf);
    return writeRecord(release, casesOf(release), own, newer, texts[release.version]);
  }
  return { releases: RELEASES, isLive: () => true, casesOf, answersOf: liveAnswersOf, record };
}

/** The newest release is built and asked, and the others answer from their records. */
export function recordedHistory() {
  const allCases = remembered(() =>
    generateCases(USUAL_SEED, (version) => readRecord(version).texts),
  );
  const isLive = (release) => release === NEWEST;
  function casesOf(release) {
    const cases = casesFor(release, allCases());
    if (!isLive(release)) requireFresh(release, cases);
    return cases;
  }
  const answersOf = remembered((release) =>
    isLive(release)
      ? liveAnswersOf(release)
      : recordedAnswers(release, answersOf(nextAfter(release))),
  );
  return { releases: RELEASES, isLive, casesOf, answersOf };
}

/** No record answers the cases of another seed, so the newest release alone is asked. */
export function newestAlone(seed) {
  const casesOf = remembered(() => generateCases(seed, (_, writeAll) => writeAll(buildOf(NEWEST))));
  return { releases: [NEWEST], isLive: () => true, casesOf, answersOf: liveAnswersOf };
}
