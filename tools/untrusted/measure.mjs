// What the generated templates cost. All are screened in one process, and the dearest then run in
// a new process each, where no code is warm and the peak of memory shows.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { callsFor, runCall } from "./calls.mjs";
import { generateRecipes } from "./generate.mjs";

const MEGABYTE = 2 ** 20;
const RUN_AGAIN = 30;
export const BOUND = { cpu: 200, memory: 50 };

/** Of all threads, so the collector's and the compiler's work counts too. */
function cpuMilliseconds(call) {
  const start = process.cpuUsage();
  runCall(call);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / (call.messages ?? 1);
}

export function* screen(recipes) {
  for (const recipe of recipes) {
    for (const [name, call] of Object.entries(callsFor(recipe))) {
      const before = process.memoryUsage().heapUsed;
      const cpu = cpuMilliseconds(call);
      yield { recipe, name, cpu, memory: (process.memoryUsage().heapUsed - before) / MEGABYTE };
    }
  }
}

function measureHere({ recipe, name }) {
  // The first use of Intl loads its data, once for a process.
  const small = { ...recipe, blocks: [], length: 1, total: 0 };
  runCall(callsFor(small)[name]);
  const call = callsFor(recipe)[name];
  const before = process.memoryUsage().rss;
  const cpu = cpuMilliseconds(call);
  return { recipe, name, cpu, memory: (process.resourceUsage().maxRSS * 1024 - before) / MEGABYTE };
}

// A process starts with its parent's peak of memory, so a small one stands between.
const LAUNCHER = `child_process.execFileSync(process.execPath, process.argv.slice(1), { stdio: "inherit" })`;

export function measureApart({ recipe, name }) {
  const args = [fileURLToPath(import.meta.url), JSON.stringify({ recipe, name })];
  return JSON.parse(execFileSync(process.execPath, ["-e", LAUNCHER, ...args]));
}

/** How many calls ran, how many went over the bound, and the dearest of them in CPU time and in memory. */
export function measureUntrusted(seed) {
  const screened = [...screen(generateRecipes(seed))];
  const dearest = (results, cost) => results.toSorted((a, b) => b[cost] - a[cost]);
  const suspects = ["cpu", "memory"].flatMap((cost) => dearest(screened, cost).slice(0, RUN_AGAIN));
  const measured = [...new Set(suspects)].map(measureApart);
  return {
    count: screened.length,
    over: screened.filter(({ cpu, memory }) => cpu > BOUND.cpu || memory > BOUND.memory).length,
    slowest: dearest(measured, "cpu")[0],
    largest: dearest(measured, "memory")[0],
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(JSON.stringify(measureHere(JSON.parse(process.argv[2]))));
}
