// Texts for `unformat`: what the oldest release that can writes, as it is and slightly spoilt.
import { createRandom } from "../../random.mjs";
import { outcomeOf, failed } from "../outcome.mjs";
import { dataFor, GENERATIONS, times } from "./calls.mjs";
import { formatsOf } from "./formats.mjs";
import { delimit, pickOptions } from "./options.mjs";
import { namesOf } from "./values.mjs";

const VALUES = { number: namesOf("number"), date: namesOf("date", "wall"), text: namesOf("text") };
const BLOCKS = [
  ["number", "plural =0[none] one[«.» file] other[«.» files]"],
  ["text", 'select Ada[she] "n/a"[nobody] other[«.»]'],
  ["text", "select other[«.»]"],
];
const LATER_BLOCKS = [
  ["number", "if(over 1) then[many] else[few]"],
  ["text", "if then[set]"],
];
const SPOILERS = [
  (text) => text,
  (text) => text,
  (text) => text.replace(/\d/, "0$&"),
  (text) => text.replace(/\s/, " "),
  (text) => text.toUpperCase(),
  (text) => text.slice(1),
];

/** No match is no result, so a later release may find one. */
function matched(action) {
  const outcome = outcomeOf(action);
  return outcome === "undefined" ? failed("no match") : outcome;
}

function observe({ main }) {
  const { template, text, options } = this;
  const all = () => [...main.compileMatcher(template, options).matchAll(`${text}\n${text}`)];
  return {
    unformat: matched(() => main.unformat(template, text, options)),
    matchAll: matched(() => (all().length ? all() : undefined)),
  };
}

/** A case without its text, and `writeWith`, which gives the text that a build makes for it. */
function generateDraft(random, since) {
  const { below, pick } = random;
  const uses = times(1 + below(2), () => {
    const [kind, block] = pick(since === "0.1.0" || below(2) ? BLOCKS : LATER_BLOCKS);
    const other = pick(Object.keys(VALUES));
    return below(4)
      ? { value: pick(VALUES[other]), format: below(6) ? pick(formatsOf(since, other)) : "" }
      : { value: pick(VALUES[kind]), format: block };
  });
  const options = { ...pickOptions(random, since), ...(!below(6) && { onAmbiguous: "throw" }) };
  const placeholders = uses.map(
    ({ format }, index) =>
      `«v${index}${pick(["", "", "", ",14", ",-14"])}${format && `:${format}`}»`,
  );
  const template = delimit(`at ${placeholders.join(pick([" | ", ","]))}.`, options);
  const forWriting = Object.fromEntries(
    Object.entries(options).filter(([name]) => name !== "onAmbiguous"),
  );
  const spoil = pick(SPOILERS);
  function writeWith(build) {
    try {
      return spoil(build.main.formatWith(template, dataFor({ uses }, build), forWriting));
    } catch {
      // These values do not suit these formats, so there is no text to read.
      return null;
    }
  }
  return { writeWith, details: { kind: "unformat", since, template, uses, options, observe } };
}

/** `textsOf(version, writeAll)` gives what `writeAll(build)` makes with that release's build. */
export function unformatCases(seed, textsOf) {
  const random = createRandom(seed);
  return GENERATIONS.flatMap((since) => {
    const drafts = times(5000, () => generateDraft(random, since));
    const texts = textsOf(since, (build) => drafts.map(({ writeWith }) => writeWith(build)));
    return drafts.flatMap(({ details }, index) =>
      typeof texts[index] === "string" ? { ...details, text: texts[index] } : [],
    );
  });
}
