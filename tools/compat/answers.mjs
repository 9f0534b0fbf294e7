// What a release answers: the facts of its public types, and the outcomes of each case.
import { factsOf } from "./public-types.mjs";

/** `make`, called once for each argument. */
export function remembered(make) {
  const known = new Map();
  return (key) => (known.has(key) ? known : known.set(key, make(key))).get(key);
}

/** The answers that a build gives when it is asked. */
export function liveAnswers(build) {
  return {
    facts: remembered(() => factsOf(build.folder)),
    outcomesOf: remembered((each) => each.observe(build)),
  };
}
