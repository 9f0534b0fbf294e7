// One contender beside one workload's baseline, in a process of its own: node duel.mjs flat pupa
import assert from "node:assert/strict";
import { contenders } from "./contenders.mjs";
import { duel, milliseconds } from "./timing.mjs";
import { workloads } from "./workloads.mjs";

const [workloadName, contenderName] = process.argv.slice(2);
const workload = workloads[workloadName];
const cases = workload.cases();
const CALLS = 4000;
let checksum = 0;
let fresh = 0;

/** For each case, a function of the data and of a text to use if the template must be new. */
async function prepare(name, call) {
  const contender = await contenders[name]();
  const texts = cases.map(({ pieces }) => contender.spell(pieces));
  const toFunction = (text, index) => {
    if (call === "direct" && contender.direct) {
      return (data, unseen = text) => contender.direct(unseen, data);
    }
    return (contender[call] ?? contender.compiled)(text, `message${index}`);
  };
  return { texts, functions: await Promise.all(texts.map(toFunction)) };
}

function roundOf({ texts, functions }) {
  const data = Array.from({ length: CALLS }, (_, call) => {
    const variants = cases[call % cases.length].data;
    return variants[Math.floor(call / cases.length) % variants.length];
  });
  return () => {
    const unseen = workload.isFresh
      ? data.map((_, call) => [texts[call % texts.length], fresh++].join(" "))
      : [];
    const time = milliseconds(() => {
      for (let call = 0; call < CALLS; call++) {
        const render = functions[call % functions.length];
        const text = workload.isFresh ? render(data[call], unseen[call]) : render(data[call]);
        // Reading a character makes the engine really join the string.
        checksum ^= text.charCodeAt(text.length >> 1);
      }
    });
    return time / CALLS;
  };
}

const reference = await prepare("hand-written", "compiled");
const own = await prepare(contenderName, workload.call);
const baseline = await prepare(workload.baseline, workload.baselineCall ?? workload.call);
for (const [index, { data }] of cases.entries()) {
  for (const values of data) {
    for (const { functions } of [own, baseline]) {
      assert.equal(functions[index](values), reference.functions[index](values));
    }
  }
}
console.log(JSON.stringify({ ...duel(roundOf(own), roundOf(baseline)), checksum }));
