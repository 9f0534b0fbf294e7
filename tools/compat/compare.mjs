// Puts the same seeded cases to a release and to today's build.
import { availableParallelism } from "node:os";
import { callCases } from "./cases/calls.mjs";
import { catalogueCases } from "./cases/catalogues.mjs";
import { commandCases } from "./cases/commands.mjs";
import { unformatCases } from "./cases/unformat.mjs";
import { failed, isError, isMended } from "./outcome.mjs";
import { isBefore } from "./releases.mjs";

/**
 * A case is plain data about itself, and `observe(build)`, which gives an outcome for each thing
 * that it looks at. `since` is the first release that has all that it uses.
 */
export function generateCases(seed, textsOf) {
  return [
    ...callCases(seed),
    ...unformatCases(seed, textsOf),
    ...catalogueCases(seed),
    ...commandCases(seed),
  ];
}

export const casesFor = ({ version }, cases) =>
  cases.filter(({ since }) => !isBefore(version, since));

/** An error may become a result. Any other change is a difference. */
async function differencesIn(each, released, today) {
  const [was, is] = [await released.outcomesOf(each), await today.outcomesOf(each)];
  const differences = Object.entries(was).flatMap(([what, before]) => {
    const after = is[what] ?? failed("absent");
    const isAllowed = before === after || isMended(before, after) || (isError(before) && !is[what]);
    return isAllowed ? [] : { case: each, what, before, after };
  });
  return { count: Object.keys(was).length, differences };
}

/** `released` and `today` are answers, as `answers.mjs` makes them. */
export async function compareAnswers(cases, released, today) {
  const results = [];
  const queue = cases.entries();
  async function work() {
    for (const [index, each] of queue) results[index] = await differencesIn(each, released, today);
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return {
    count: results.reduce((sum, { count }) => sum + count, 0),
    differences: results.flatMap(({ differences }) => differences),
  };
}
