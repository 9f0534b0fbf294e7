// An application of Next.js with the packed package, built and served.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { openPage } from "./browser";
import { folderWith, node, ROOT, run } from "./helpers";

const NEXT = "node_modules/next/dist/bin/next";
const WARNING = /⚠|⨯|warn|error|format-with:/i;
// The server and the browser are in different zones, as they are in life.
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", TZ: "UTC", NODE_ENV: undefined };
const timezoneId = "America/Los_Angeles";

export const cwd = folderWith({});

function copyExample() {
  const filter = (path) => !/[\\/]next[\\/](node_modules|\.next|messages)$/.test(path);
  cpSync(join(ROOT, "examples/next"), cwd, { recursive: true, filter });
}

export function install() {
  copyExample();
  expect(node(["install.mjs", ROOT], { cwd, env })).toMatchObject({ status: 0, stderr: "" });
}

/** Starts afresh from the example, less these paths, and lays these fixtures over it. */
export function layOut(without = [], ...fixtures) {
  const remove = (name) => rmSync(join(cwd, name), { recursive: true });
  readdirSync(cwd)
    .filter((name) => name !== "node_modules")
    .forEach(remove);
  copyExample();
  without.forEach(remove);
  for (const name of fixtures) {
    cpSync(join(__dirname, "../fixtures/next", name), cwd, { recursive: true });
  }
  // Where `CI` is set, Next warns unless it finds this folder.
  mkdirSync(join(cwd, ".next/cache"), { recursive: true });
}

/** Builds for production, and gives the code of the scripts that the English page loads. */
export function build(...flags) {
  const { status, stdout, stderr } = run(process.execPath, [NEXT, "build", ...flags], { cwd, env });
  expect({ status, said: stdout + stderr }).toEqual({
    status: 0,
    said: expect.not.stringMatching(WARNING),
  });
  const html = readFileSync(join(cwd, ".next/server/app/en.html"), "utf8");
  const scripts = [...new Set(html.match(/static\/(immutable\/)?chunks\/[^"\\]+\.js/g))];
  return scripts.map((path) => readFileSync(join(cwd, ".next", decodeURI(path)), "utf8")).join("");
}

/** Runs `drive` on a page of the running application, which must leave both consoles clean of all but `expected`. */
export async function serving(browser, [command, ...flags], drive, expected = /(?!)/) {
  const args = [NEXT, command, ...flags, "--hostname", "127.0.0.1", "--port", "0"];
  const server = spawn(process.execPath, args, { cwd, env });
  const ended = once(server, "exit");
  let said = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (said += text));
  const { page, faults } = await openPage(browser, { timezoneId });
  page.setDefaultTimeout(120_000);
  try {
    while (!said.includes("Ready") && server.exitCode === null) {
      await Promise.race([once(server.stdout, "data"), ended]);
    }
    await drive(page, /http:\/\/127[\d.:]+/.exec(said)[0]);
    const warnings = said.split("\n").filter((line) => WARNING.test(line));
    expect([...faults, ...warnings].filter((each) => !expected.test(each))).toEqual([]);
  } finally {
    await page.close();
    server.kill();
    await ended;
  }
}

export const textsOf = (page, ...selectors) =>
  Promise.all(selectors.map(async (each) => (await page.textContent(each)).replace(/\s/g, " ")));

export const hydrated = (page, selector) =>
  page.waitForFunction(
    (each) => Object.keys(document.querySelector(each) ?? {}).some((key) => /^__react/.test(key)),
    selector,
  );

/** A click before hydration does nothing. */
export async function click(page, selector) {
  await hydrated(page, selector);
  await page.click(selector);
}
