// An older release's answers, kept in a file so that the usual run need not build it. A record
// holds only what differs from the next release, so a new release changes none of the old records.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { remembered } from "./answers.mjs";
import { ROOT } from "./releases.mjs";

const REMEDY = "run npm run compat -- --all, and commit tools/compat/records";

const pathOf = (version) => join(ROOT, "tools/compat/records", `${version}.json`);

const hashOf = (text) => createHash("sha256").update(text).digest("base64url").slice(0, 10);

function spell(key, value) {
  if (key === "observe") return undefined;
  return typeof value === "function" || value instanceof RegExp ? `${value}` : value;
}

/** A case goes by its content, so that the cases of later releases may stand anywhere. */
const idOf = remembered((each) => hashOf(each.title ?? JSON.stringify(each, spell)));

const fingerprintOf = (cases) => hashOf(cases.map(idOf).join());

/** The members in which `older` differs from `newer`, with null for each that it lacks. */
function changesBetween(newer, older) {
  const keys = [...new Set([...Object.keys(older), ...Object.keys(newer)])];
  const changed = keys.filter((key) => older[key] !== newer[key]);
  return Object.fromEntries(changed.map((key) => [key, older[key] ?? null]));
}

function withChanges(newer, changes) {
  if (!changes) return newer;
  const members = Object.entries({ ...newer, ...changes });
  return Object.fromEntries(members.filter(([, value]) => value !== null));
}

export const readRecord = remembered((version) => {
  if (!existsSync(pathOf(version))) throw new Error(`Release ${version} has no record; ${REMEDY}`);
  return JSON.parse(readFileSync(pathOf(version), "utf8"));
});

/** Refuses a record that was made for other cases than these. */
export function requireFresh({ version }, cases) {
  if (readRecord(version).fingerprint !== fingerprintOf(cases)) {
    throw new Error(`The cases have changed since ${version} was recorded; ${REMEDY}`);
  }
}

/** `newer` are the answers of the next release. */
export function recordedAnswers({ version }, newer) {
  const { offers, demands, outcomes } = readRecord(version);
  return {
    facts: remembered(() => ({
      offers: withChanges(newer.facts().offers, offers),
      demands: withChanges(newer.facts().demands, demands),
    })),
    outcomesOf: remembered(async (each) =>
      withChanges(await newer.outcomesOf(each), outcomes[idOf(each)]),
    ),
  };
}

/** JSON with a line for each fact, case and text, so that a change shows in a diff. */
function toLines(value, depth = 2) {
  if (!depth || typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return `[\n${value.map((each) => toLines(each, 0)).join(",\n")}\n]`;
  const members = Object.entries(value).map(
    ([key, each]) => `${JSON.stringify(key)}:${toLines(each, depth - 1)}`,
  );
  return `{\n${members.join(",\n")}\n}`;
}

/** `texts` are those that this release wrote for `unformat`. Gives whether the file changed. */
export async function writeRecord({ version }, cases, own, newer, texts) {
  const outcomes = {};
  for (const each of cases) {
    const changes = changesBetween(await newer.outcomesOf(each), await own.outcomesOf(each));
    if (Object.keys(changes).length) outcomes[idOf(each)] = changes;
  }
  const text = `${toLines({
    fingerprint: fingerprintOf(cases),
    offers: changesBetween(newer.facts().offers, own.facts().offers),
    demands: changesBetween(newer.facts().demands, own.facts().demands),
    outcomes,
    ...(texts && { texts }),
  })}\n`;
  const isNew = !existsSync(pathOf(version)) || readFileSync(pathOf(version), "utf8") !== text;
  if (isNew) writeFileSync(pathOf(version), text);
  return isNew;
}
