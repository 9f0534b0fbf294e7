// Compares our output with real .NET's. `--record` rewrites the sample that the tests use.
import { writeFileSync } from "node:fs";
import * as library from "../../dist/index.mjs";
import { answer } from "./answer.cjs";
import { EXACT_LOCALES, generateCases, OTHER_LOCALES } from "./cases.mjs";
import { dotnetTexts } from "./dotnet.mjs";
import { findSlips } from "./slips.mjs";
import { traceDifferences } from "./trace.mjs";

const CASES = 120_000;
const SAMPLE = new URL("../../__tests__/dotnet-sample.jsonl", import.meta.url);

const questions = generateCases(CASES);
const answered = dotnetTexts(questions).map((theirs, index) => ({
  question: questions[index],
  theirs,
  ours: answer(library, questions[index]),
}));
const slips = findSlips(answered);
const results = answered.filter((result) => !slips.has(result));
const agrees = ({ ours, theirs }) => ours === theirs;
const isExact = ({ question }) => EXACT_LOCALES.includes(question.locale);
const share = (some) => some.filter(agrees).length / some.length;
const score = (some) =>
  `${some.filter(agrees).length} of ${some.length} (${(share(some) * 100).toFixed(2)}%)`;
const exact = results.filter(isExact);
const others = results.filter((result) => !isExact(result));

console.log(`Node ${process.version}, ICU ${process.versions.icu}`);
const table = {};
for (const group of [...new Set(questions.map((question) => question.group)).add("all")]) {
  const inGroup = ({ question }) => group === "all" || question.group === group;
  table[group] = {
    [EXACT_LOCALES.join(", ")]: score(exact.filter(inGroup)),
    [`${OTHER_LOCALES.length} other locales`]: score(others.filter(inGroup)),
  };
}
console.table(table);
console.log(`${slips.size} more questions are slips, which .NET prints and we refuse`);

const differences = results.filter((result) => !agrees(result));
const causes = traceDifferences(differences);
const counts = new Map();
for (const [index, { question }] of differences.entries()) {
  const label = `${question.locale}: ${causes[index].join(" + ") || "UNEXPLAINED"}`;
  counts.set(label, counts.get(label) ?? { count: 0, example: differences[index] });
  counts.get(label).count++;
}
for (const [label, { count, example }] of [...counts].sort()) {
  console.log(
    `${label} (${count}): ${example.question.template} .NET ${JSON.stringify(example.theirs)}, ours ${JSON.stringify(example.ours)}`,
  );
}
const unexplained = differences.filter((_, index) => !causes[index].length);
for (const difference of unexplained.slice(0, 20)) console.log(JSON.stringify(difference));
console.log(
  `${differences.length} differences, ${unexplained.length} not explained by locale data`,
);

if (process.argv.includes("--record")) {
  // Locales whose data is the same in .NET's ICU and in ours, so that the sample outlasts both.
  const stable = ["de-DE", "fr-FR", "ru-RU", "pl-PL", "ja-JP", "pt-BR"];
  const sample = [
    ...exact.slice(0, 900),
    ...others.filter(({ question }) => stable.includes(question.locale)).slice(0, 300),
  ];
  const toLine = ({ question: { locale, timeZone, template, args }, theirs }) =>
    `${JSON.stringify([locale, timeZone, template, args.map(({ type, value }) => [type, value]), theirs])}\n`;
  writeFileSync(SAMPLE, sample.map(toLine).join(""));
}
process.exitCode = share(exact) === 1 && share(others) >= 0.95 && !unexplained.length ? 0 : 1;
