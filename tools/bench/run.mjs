// Runs the benchmark, or the rows that are named. With --write, it also rewrites the figures and the chart in docs/.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildRelease, RELEASES } from "../compat/releases.mjs";
import { drawChart } from "./chart.mjs";
import { USES_EVAL } from "./contenders.mjs";
import { checks } from "./scale.mjs";
import { median } from "./timing.mjs";
import { times, workloads } from "./workloads.mjs";

const PROCESSES = 5;
const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const child = (args, env = process.env) =>
  JSON.parse(execFileSync(process.execPath, args, { env, stdio: ["ignore", "pipe", "inherit"] }));
const [lastRelease] = RELEASES;
const inLastRelease = { ...process.env, BENCH_BUILD: buildRelease(lastRelease) };
const named = process.argv.slice(2).filter((argument) => argument !== "--write");
const isWanted = (name) => !named.length || named.includes(name);
if (named.length && process.argv.includes("--write")) throw new Error("--write takes a whole run");
const figure = (number) =>
  (number >= 100 ? Math.round(number) : +number.toPrecision(number < 1 ? 2 : 3)).toLocaleString(
    "en-US",
  );
const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

const results = Object.entries(workloads)
  .filter(([name]) => isWanted(name))
  .map(([name, workload]) => {
    const ratioOf = (contender, runs, env) =>
      median(times(runs, () => child([here("duel.mjs"), name, contender], env).ratio));
    console.error(`Timing ${workload.title}`);
    const peers = workload.peers.map((peer) => ({
      name: peer,
      ratio: ratioOf(peer, 1),
      usesEval: USES_EVAL.includes(peer),
    }));
    const isNew = !existsSync(join(inLastRelease.BENCH_BUILD, "dist", workload.needs ?? ""));
    return {
      ...workload,
      ours: ratioOf(workload.ours ?? "format-with", PROCESSES),
      before: isNew ? undefined : ratioOf(workload.ours ?? "format-with", 1, inLastRelease),
      peers: peers.sort((a, b) => a.ratio - b.ratio),
    };
  });

const scale = Object.keys(checks)
  .filter(isWanted)
  .flatMap((name) => {
    console.error(`Measuring ${name}`);
    return child([
      "--expose-gc",
      ...(name === "hostile" ? ["--max-old-space-size=512"] : []),
      here("scale.mjs"),
      name,
    ]);
  });

const listed = (peers) => peers.map(({ name, ratio }) => `${name} ${figure(ratio)}`).join(", ");
const report = [
  `Node ${process.version} on ${availableParallelism()} virtual cores of an ${cpus()[0].model.trim()}.`,
  table(
    ["Work", "Beside", "Ours", lastRelease.version, "Peers without eval", "Peers with eval"],
    results.map(({ title, baseline, ours, before, peers }) => [
      title.replace(/<.*?>/g, "`$&`").replaceAll("|", "\\|"),
      baseline === "format-with" ? "our call by compile" : baseline,
      `**${figure(ours)}**`,
      before ? figure(before) : "",
      listed(peers.filter(({ usesEval }) => !usesEval)),
      listed(peers.filter(({ usesEval }) => usesEval)),
    ]),
  ),
  table(
    ["Scale", "Measured"],
    scale.map(({ what, value, unit }) => [what, `${figure(value)} ${unit}`]),
  ),
].join("\n\n");
console.log(report);

if (process.argv.includes("--write")) {
  const page = here("../../docs/performance.md");
  const marked = /(?<=<!-- figures -->\n\n).*(?=\n\n<!-- end of figures -->)/s;
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(marked, () => report),
  );
  writeFileSync(
    here("../../docs/performance.svg"),
    drawChart(
      results.filter(({ baseline, peers }) => baseline === "hand-written" && peers.length),
      figure,
    ),
  );
}
